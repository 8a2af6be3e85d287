import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startStandIn } from '../../src/practice/stand-in.js';
import { createTestDatabase, query } from '../support/database.js';
import { botSettings, runCli, spawnCli } from '../support/run-cli.js';

const BOOK = '/reserve book 4 for Ana at 7:15 tomorrow';

async function database() {
  const created = await createTestDatabase();
  onTestFinished(() => created.drop());
  return created.url;
}

async function standIn(options = {}) {
  const slack = await startStandIn(options);
  onTestFinished(() => slack.close());
  return slack;
}

test('say books in the practice restaurant, apart from real ones, and queries a repeat', async () => {
  const DATABASE_URL = await database();
  const { status, stdout } = await runCli(['say'], { DATABASE_URL }, `${BOOK}\n\n${BOOK}\n`);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^Booked: Ana, party of 4\n.*7:15 PM.*\n(ANNA-\d{5})[^]*already booked.*\1/,
  );
  expect(await query(DATABASE_URL, 'SELECT 1 FROM public.restaurants')).toEqual([]);
});

test('with no credentials the practice room opens, say works beside it, and Ctrl-C stops its Postgres', async () => {
  const DATA_DIR = mkdtempSync(join(tmpdir(), 'hoststand-room-'));
  const room = spawnCli([], { DATA_DIR, PORT: '0' });
  onTestFinished(async () => {
    room.child.kill('SIGINT');
    await room.ended;
    rmSync(DATA_DIR, { recursive: true });
  });
  const [url, port] = await room.printed(/http:\/\/127\.0\.0\.1:(\d+)/);
  expect(await (await fetch(url)).text()).toContain('This is not Slack');
  expect((await runCli(['say', '/reserve list tomorrow'], { DATA_DIR })).stdout).toContain(
    '(sample)',
  );
  expect(await runCli([], { DATA_DIR, PORT: port })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/already in use\. Set PORT/),
  });

  const isRunning = () =>
    readdirSync(DATA_DIR, { recursive: true }).some((path) =>
      String(path).endsWith('postmaster.pid'),
    );
  expect(isRunning()).toBe(true);
  room.child.kill('SIGINT');
  expect((await room.ended).status).toBe(0);
  expect(isRunning()).toBe(false);
});

test.each([
  [{ SLACK_BOT_TOKEN: 'xoxb-1' }, /SLACK_APP_TOKEN.*SLACK_SIGNING_SECRET.*missing/],
  [{ SLACK_APP_TOKEN: 'xapp-1' }, /SLACK_BOT_TOKEN is missing/],
  [{ PORT: 'eighty' }, /PORT must be a number/],
])('%o ends with what to mend', async (env, message) => {
  const result = await runCli([], { SLACK_API_URL: 'http://127.0.0.1:1/api/', ...env });
  expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});

test('a token that Slack refuses ends the bot, and is not printed', async () => {
  const settings = {
    ...botSettings(await standIn(), await database()),
    SLACK_BOT_TOKEN: 'xoxb-wrong',
  };
  const { status, stdout, stderr } = await runCli([], settings);
  expect(status).toBe(1);
  expect(stderr).toContain('Slack refused SLACK_BOT_TOKEN (invalid_auth)');
  expect(stdout + stderr).not.toContain('xoxb-wrong');
});

test('a mistyped command gets a suggestion', async () => {
  expect(await runCli(['docter'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('hoststand doctor'),
  });
});

test('doctor passes a sound set-up, and names each fault of another', async () => {
  const slack = await standIn();
  const sound = await runCli(['doctor'], {
    ...botSettings(slack, await database()),
    SLACK_APP_TOKEN: slack.appToken,
  });
  expect(sound).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/every scope[^]*Socket Mode/),
  });

  const narrow = await standIn({ scopes: ['commands', 'chat:write'] });
  const faulty = await runCli(
    ['doctor'],
    botSettings(narrow, 'postgresql://me:secret@127.0.0.1:1/book'),
  );
  expect(faulty.status).toBe(1);
  expect(faulty.stdout).toMatch(/FIX +Database: .*DATABASE_URL[^]*FIX +Slack: .*users:read/);
  expect(faulty.stdout).not.toContain('secret@');
});
