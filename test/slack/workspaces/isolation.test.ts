import { expect, onTestFinished, test } from 'vitest';
import { startApp } from '../../../src/cli/start-app.js';
import { createLog } from '../../../src/log.js';
import { textOf } from '../../../src/practice/stand-in.js';
import { codeIn, openWorkspace } from '../../support/workspace.js';

const setUp = ['/inventory add 17:00-22:00 size 4 parties 3', '/restaurant feed'];
const feedOf = ({ slack, channel }) => slack.messagesIn(channel).map(textOf).join('\n');
const book = async ({ host }, name) => codeIn(await host.command(`/reserve 4 for ${name} at 7`));

async function openTwo() {
  const first = await openWorkspace({ oauth: true, setUp });
  const second = first.addWorkspace('T2');
  await second.install();
  for (const line of setUp) await second.manager.command(line);
  return { ...first, first, second };
}

test('books, people and rate limits are apart, though every id is the same', async () => {
  const { first, second, runJobs, advance } = await openTwo();
  const [ana, bo] = [await book(first, 'Ana'), await book(second, 'Bo')];
  expect((await second.host.command(`/reserve cancel ${ana}`)).text).toContain('code 1200');
  await runJobs();
  expect(feedOf(first)).not.toContain(bo);
  expect(feedOf(second)).not.toContain(ana);

  first.slack.faults.failNext('chat.update', { status: 429, retryAfter: 60 });
  await first.reserve(`cancel ${ana}`);
  await runJobs();
  await second.host.command(`/reserve cancel ${bo}`);
  await runJobs();
  expect(feedOf(second)).toContain('Cancelled');
  expect(feedOf(first)).not.toContain('Cancelled');
  advance(61_000);
  await runJobs();
  expect(feedOf(first)).toContain('Cancelled');

  second.host.user.role = 'guest';
  expect((await first.reserve('today')).text).not.toContain('code 1400');
  expect((await second.host.command('/reserve today')).text).toContain('code 1400');
});

test('uninstalling drops the token and the jobs, and the book is there on return', async () => {
  const { first, second, prisma, runJobs, advance } = await openTwo();
  const [ana, bo] = [await book(first, 'Ana'), await book(second, 'Bo')];
  const tokenOf = async (workspaceId) =>
    (await prisma.installation.findUniqueOrThrow({ where: { workspaceId } })).token;
  await second.host.event({ type: 'tokens_revoked', tokens: { oauth: [second.host.user.id] } });
  expect(await tokenOf('T2')).not.toBeNull();

  await second.manager.command('/restaurant page open');
  const { slug } = await prisma.restaurant.findFirstOrThrow({ where: { workspaceId: 'T2' } });
  const pageStatus = async () => (await fetch(`${first.app.url}/r/${slug}`)).status;
  second.slack.revokeToken();
  const news = await second.host.event({ type: 'app_uninstalled' });
  expect(await tokenOf('T2')).toBeNull();
  expect(await pageStatus()).toBe(404);
  const calls = second.slack.calls.length;
  await runJobs();
  expect(second.slack.calls).toHaveLength(calls);
  expect(feedOf(first)).toContain(ana);

  advance(60_000);
  await second.install();
  expect(textOf(second.manager.dms.at(-1))).toContain('your book was kept');
  expect(await pageStatus()).toBe(200);
  await second.host.redeliver(news, { retryNum: 2 });
  await runJobs();
  expect(feedOf(second)).not.toContain(bo);
  expect((await second.host.mention('today')).text).toContain(bo);

  await second.host.event({ type: 'tokens_revoked', tokens: { bot: [second.slack.bot.id] } });
  expect(await tokenOf('T2')).toBeNull();
});

test('a process that missed the news learns from Slack of a new token, or of none', async () => {
  const { first, second, settings, database, clock, prisma, runJobs } = await openTwo();
  const other = await startApp({ config: settings, database, clock, log: createLog('silent') });
  onTestFinished(() => other.stop());
  second.slack.revokeToken();
  expect((await second.install({ returnTo: other.url })).status).toBe(200);
  expect((await second.host.dm('4 for Bo at 7')).text).toContain('Booked');

  second.slack.revokeToken();
  const ana = await book(first, 'Ana');
  await runJobs();
  expect(feedOf(first)).toContain(ana);
  expect(await prisma.installation.findMany({ where: { token: null } })).toMatchObject([
    { workspaceId: 'T2' },
  ]);
});

test('a known workspace needs no look-up, and one that fails is answered', async () => {
  const { reserve, addWorkspace, database, restart, host } = await openTwo();
  await restart();
  await database.pool.query('ALTER TABLE installations RENAME TO gone');
  const offer = await reserve('4 for Ana at 7:10');
  expect((await addWorkspace('T3').host.command('/reserve today')).text).toContain('code 1501');
  await database.pool.query('ALTER TABLE gone RENAME TO installations');

  host.user.namedTeamId = 'T0SIBLING';
  expect((await host.press(offer, '7:15 PM')).text).toContain('Booked');
});

test('a press and a form in a workspace that has lost the app say so', async () => {
  const { host, reserve } = await openWorkspace({ oauth: true, setUp });
  const offer = await reserve('4 for Ana at 7:10');
  await host.press(await reserve('4 for Ana tomorrow'), 'Open the form');
  await host.event({ type: 'app_uninstalled' });
  expect((await host.submit({ Time: '7:00 PM' })).text).toMatch(/code 1410.*Name: Ana/s);
  expect((await host.press(offer, '7:15 PM')).text).toContain('code 1410');
});
