import { onTestFinished } from 'vitest';
import { requestTable } from '../../src/booking/online/request-table.js';
import { startJobs } from '../../src/jobs/start-jobs.js';
import { createLog } from '../../src/log.js';
import { buttonsOf, textOf } from '../../src/practice/stand-in.js';
import { feedHandlers } from '../../src/slack/feed/feed-handlers.js';
import { createClient } from '../../src/slack/transport/create-client.js';
import { openSingleWorkspace } from '../../src/slack/workspaces/workspace.js';
import { codeIn, openWorkspace } from '../support/workspace.js';

export const DINNER = '/inventory add 17:00-22:00 size 8 parties 3';
export const FEED = '/restaurant feed';
export const MINUTE = 60_000;

/** A workspace with dinner and a feed, and ways to look at what jobs have posted. */
export async function openFeed({ setUp = [DINNER, FEED], ...options } = {}) {
  const w = await openWorkspace({ setUp, ...options });
  const feed = (match: string | RegExp = '') =>
    w.slack
      .messagesIn(w.channel)
      .map((message) => ({ message, text: textOf(message), buttons: buttonsOf(message) }))
      .filter(({ text }) => !text.includes('will appear here') && text.match(match));
  return Object.assign(w, {
    feed,
    book: async (phrase: string) => codeIn(await w.reserve(`book ${phrase}`)),
    async runAt(wall: string) {
      w.setTime(wall);
      await w.runJobs();
    },
    async runAfter(ms: number) {
      w.advance(ms);
      await w.runJobs();
    },
    async queued() {
      return (await w.database.pool.query('SELECT data, state FROM public_jobs.job')).rows;
    },
    /** A guest asks for Sunday at 19:00 on the request page. */
    async request(name = 'Ana') {
      await w.manager.command('/restaurant set page on');
      const { id: restaurantId } = await w.prisma.restaurant.findFirstOrThrow();
      const email = `${name.toLowerCase()}@example.com`;
      const party = { name, email, size: 2, day: '2026-12-20', minute: 19 * 60 };
      await requestTable(w.app.deps, { restaurantId, visitor: name, formKey: name }, party);
      return w.prisma.booking.findFirstOrThrow({ where: { name } });
    },
    /** The jobs of another process on the same database. */
    async otherJobs(database = w.database) {
      const log = createLog('silent');
      const client = createClient({ botToken: w.slack.botToken, apiUrl: w.slack.apiUrl }, log);
      const { workspaces } = await openSingleWorkspace(client, w.clock);
      const needs = { database, clock: w.clock, log, slackHandlers: feedHandlers(workspaces) };
      const jobs = await startJobs({ ...needs, mail: undefined, publicUrl: undefined });
      onTestFinished(() => jobs.stop());
      return jobs;
    },
  });
}
