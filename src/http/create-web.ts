import type { RequestListener } from 'node:http';
import express, { type RequestHandler } from 'express';
import helmet from 'helmet';
import type { Deps } from '../booking/deps.js';
import type { Log } from '../log.js';
import { answerInJson, createApi, unknownRoute } from './api/create-api.js';
import { createEditor } from './floor-plan/create-editor.js';
import { createPages } from './pages/create-pages.js';
import { createInstallPages, type InstallerFactory } from './pages/install-pages.js';
import { createTwilioWebhooks, type WebhookSettings } from './twilio-webhooks.js';

export interface WebNeeds {
  deps: Deps;

  log: Log;
  publicUrl: string | undefined;
  /** Express's `trust proxy`: a number of hops, or addresses and subnets. */
  trustProxy: number | string | undefined;
  /** Given where workspaces install the app for themselves. */
  installer?: InstallerFactory;
  texts?: WebhookSettings | undefined;
}

/** The API and the guests' pages. */
export function createWeb({
  deps,
  log,
  publicUrl,
  trustProxy,
  installer,
  texts,
}: WebNeeds): RequestListener {
  const address = publicUrl ? new URL(publicUrl) : undefined;
  const root = address?.pathname.replace(/\/+$/, '') ?? '';
  const app = express();
  app.set('trust proxy', trustProxy ?? false).set('etag', false);
  app.use(secureHeaders(address), (_request, response, next) => {
    response.set('cache-control', 'no-store');
    next();
  });
  if (!trustProxy) app.use(warnOfProxy(log));

  const routers = [
    createApi(deps, publicUrl),
    createPages({ deps, log, root, origin: address?.origin }),
    createEditor({ deps, log, root }),
  ];
  if (installer) routers.push(createInstallPages(installer, root, log));
  if (texts) routers.push(createTwilioWebhooks(deps, texts));
  app.use(routers);
  // A proxy may pass PUBLIC_URL's path on, or take it off.
  if (root) app.use(root.replace(/[^\w/]/g, '\\$&'), routers);
  app.use(unknownRoute, answerInJson(log));
  return app;
}

function secureHeaders(address: URL | undefined): RequestHandler {
  const [own, none] = [["'self'"], ["'none'"]];
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: none,
        scriptSrc: own,
        styleSrc: own,
        imgSrc: own,
        connectSrc: own,
        formAction: own,
        baseUri: none,
        frameAncestors: none,
      },
    },
    referrerPolicy: { policy: 'no-referrer' },
    // The restaurant's other subdomains are not ours to decide for.
    strictTransportSecurity: address?.protocol === 'https:' && { includeSubDomains: false },
    xFrameOptions: { action: 'deny' },
  });
}

function warnOfProxy(log: Log): RequestHandler {
  let warned = false;
  return (request, _response, next) => {
    if (!warned && request.get('x-forwarded-for')) {
      warned = true;
      log.warn('behind a proxy, all guests share one rate limit until TRUST_PROXY is set');
    }
    next();
  };
}
