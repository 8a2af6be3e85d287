import { expect, test } from 'vitest';
import { textOf } from '../../../src/practice/stand-in.js';
import { runCli } from '../../support/run-cli.js';
import { codeIn, openWorkspace } from '../../support/workspace.js';

const ADD = '/inventory add 17:00-22:00 size 4 parties 3';

test('a workspace installs the app, follows the welcome, and its token is never in clear', async () => {
  const { addWorkspace, app, database, prisma, logs, restart } = await openWorkspace({
    oauth: true,
    config: { PUBLIC_URL: 'https://book.example.com/tables' },
  });
  const { slack, manager, host, install } = addWorkspace('T2', { teamName: 'Fish <b>& Chips' });
  expect((await host.command('/reserve today')).text).toMatch(
    /book\.example\.com\/tables\/slack\/install.*code 1410/,
  );
  const { status, page } = await install();
  expect(status).toBe(200);
  expect(page).toContain('Fish &lt;b&gt;&amp; Chips');

  slack.deliverTo(`${app.url}/tables/slack/events`);
  const steps = textOf(manager.dms.at(-1)).match(/^\/\w+ .*/gm);
  expect(steps).toHaveLength(2);
  await manager.command(steps[0]);
  const code = codeIn(await host.command(steps[1]));
  await restart();
  expect((await host.mention('tomorrow')).text).toContain(code);
  expect(await prisma.restaurant.findMany()).toMatchObject([
    { workspaceId: 'T2', name: 'Fish <b>& Chips' },
  ]);

  const { rows } = await database.pool.query('SELECT i::text FROM installations i');
  expect(rows).toHaveLength(2);
  const written = JSON.stringify([rows, logs, page]);
  for (const secret of [slack.botToken, slack.clientSecret]) expect(written).not.toContain(secret);
});

test('an install that does not finish stores nothing, and says what to do', async () => {
  const { addWorkspace, prisma, app, database } = await openWorkspace({ oauth: true });
  const { slack, install } = addWorkspace('T2');
  const fails = async (status, words, choices?) =>
    expect(await install(choices)).toEqual({ status, page: expect.stringMatching(words) });

  await fails(400, /You cancelled.*code 1412.*Start again/s, { cancel: true });
  await fails(400, /another browser/, { dropCookie: true });
  slack.faults.failNext('oauth.v2.access', { error: 'bad_client_secret' });
  await fails(400, /bad_client_secret.*SLACK_CLIENT_SECRET/);
  slack.faults.failNext('oauth.v2.access', { status: 500 });
  await fails(503, /Slack did not answer/);
  await database.pool.query('ALTER TABLE installations RENAME TO gone');
  await fails(503, /not saved/);
  await database.pool.query('ALTER TABLE gone RENAME TO installations');
  expect((await fetch(`${app.url}/slack/oauth_redirect`)).status).toBe(400);
  expect(await prisma.installation.count()).toBe(1);

  slack.faults.failNext('chat.postMessage', { status: 500 });
  expect((await install()).status).toBe(200);
});

test('only the workspaces and organisations that the operator names are served', async () => {
  const { addWorkspace, settings, restart, prisma } = await openWorkspace({
    oauth: true,
    config: { SLACK_ALLOWED_WORKSPACES: ['T0STANDIN', 'E1'] },
  });
  const stranger = addWorkspace('T2');
  expect(await stranger.install()).toEqual({
    status: 403,
    page: expect.stringMatching(/add T2 to SLACK_ALLOWED_WORKSPACES.*code 1411/),
  });
  expect(stranger.slack.calls.at(-1)).toEqual({
    method: 'apps.uninstall',
    args: expect.anything(),
  });
  expect(await prisma.installation.count()).toBe(1);

  const branch = addWorkspace('T3', { enterpriseId: 'E1' });
  expect((await branch.install()).status).toBe(200);
  settings.SLACK_ALLOWED_WORKSPACES = ['T0STANDIN'];
  await restart();
  expect((await branch.manager.command(ADD)).text).toContain('code 1410');
});

test('the key can be changed, and a wrong one is reported and loses nothing', async () => {
  const { settings, restart, reserve, databaseUrl, runJobs, advance, slack, channel } =
    await openWorkspace({ oauth: true, setUp: [ADD, '/restaurant feed'] });
  const code = codeIn(await reserve('4 for Ana at 7'));
  const oldKey = settings.ENCRYPTION_KEY;
  settings.ENCRYPTION_KEY = 'another sample key, which is also long enough';
  await restart();
  expect((await reserve('today')).text).toMatch(/ENCRYPTION_KEY.*code 1413/);
  await runJobs();
  const doctor = await runCli(['doctor'], { ...settings, PORT: '0', DATABASE_URL: databaseUrl });
  expect(doctor.stdout).toMatch(/FIX +Slack: .*T0STANDIN.*OLD_ENCRYPTION_KEY/);

  settings.OLD_ENCRYPTION_KEY = oldKey;
  await restart();
  delete settings.OLD_ENCRYPTION_KEY;
  await restart();
  expect((await reserve('today')).text).toContain(code);
  advance(60_000);
  await runJobs();
  expect(slack.messagesIn(channel).map(textOf).join()).toContain(code);
});

test('in Socket Mode too, a workspace installs the app and books', async () => {
  const { reserve } = await openWorkspace({ oauth: true, socket: true, setUp: [ADD] });
  expect((await reserve('4 for Ana at 7')).text).toContain('Booked');
});

test('with one token there is no install page, and a press counts in that workspace', async () => {
  const { app, reserve, host } = await openWorkspace({ setUp: [ADD] });
  expect((await fetch(`${app.url}/slack/install`)).status).toBe(404);
  const offer = await reserve('4 for Ana at 7:10');
  host.user.namedTeamId = 'T0SIBLING';
  expect((await host.press(offer, '7:15 PM')).text).toContain('Booked');
});
