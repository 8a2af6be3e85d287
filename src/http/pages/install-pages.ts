import type { IncomingMessage, ServerResponse } from 'node:http';
import { Router, type RequestHandler } from 'express';
import { Refusal } from '../../domain/refusal.js';
import type { Log } from '../../log.js';
import { html, type Html } from './html.js';
import { layout } from './views/layout.js';

/** Makes the installer, given how to draw the "Add to Slack" page around its link. */
export type InstallerFactory = (drawOffer: (slackUrl: string) => string) => Installer;

interface Installer {
  offer(request: IncomingMessage, response: ServerResponse): Promise<void>;
  finish(
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<{ name: string; slackUrl: string }>;
}

function page(root: string, title: string, content: Html): string {
  return layout({ root, title, masthead: html`<h1>${title}</h1>` }, content).text;
}

function drawOffer(root: string, slackUrl: string): string {
  return page(
    root,
    'Hoststand for Slack',
    html`<p>
        Your restaurant's reservation book, run from Slack. Type
        <strong>/reserve book 4 for Ana at 7:15 tomorrow</strong>, and it is booked if there is
        room.
      </p>
      <p><a class="button" href="${slackUrl}">Add to Slack</a></p>
      <p class="hint">
        Hoststand sees its commands, its DMs and the messages that you send to it. It does not read
        your channels.
      </p>`,
  );
}

/** The "Add to Slack" page, and the page that Slack returns to. */
export function createInstallPages(create: InstallerFactory, root: string, log: Log): Router {
  const installer = create((slackUrl) => drawOffer(root, slackUrl));
  const router = Router();
  router.get('/slack/install', (request, response) => installer.offer(request, response));
  router.get('/slack/oauth_redirect', finishInstall(installer, root, log));
  return router;
}

function finishInstall(installer: Installer, root: string, log: Log): RequestHandler {
  return async (request, response) => {
    try {
      const { name, slackUrl } = await installer.finish(request, response);
      const content = html`<p>Hoststand is now in ${name}. Its DM to you has the first steps.</p>
        <p><a class="button" href="${slackUrl}">Open Slack</a></p>`;
      response.send(page(root, 'Hoststand is installed', content));
    } catch (err) {
      const { message, code, kind } =
        err instanceof Refusal
          ? err
          : new Refusal('notSaved', 'The installation was not saved. Start again in a moment.');
      log.warn({ err }, 'not installed');
      const content = html`<p>${message} (code ${code})</p>
        <p><a class="button" href="${root}/slack/install">Start again</a></p>`;
      const status = kind === 'installNotAllowed' ? 403 : kind === 'installIncomplete' ? 400 : 503;
      response.status(status).send(page(root, 'Hoststand was not installed', content));
    }
  };
}
