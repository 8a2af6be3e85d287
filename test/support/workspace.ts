import { Writable } from 'node:stream';
import { expect, onTestFinished } from 'vitest';
import { startApp } from '../../src/cli/start-app.js';
import { openDatabase } from '../../src/db/open-database.js';
import { nearestInstant } from '../../src/domain/zone.js';
import { createLog } from '../../src/log.js';
import { startStandIn } from '../../src/practice/stand-in.js';
import { createTestDatabase } from './database.js';
import { runCli } from './run-cli.js';

export const ZONE = 'America/New_York';
export const CODE = /\b[A-Z]{4}-\d{5}\b/;

/** `2026-12-18T15:00` on the restaurant's wall clock. */
export function instant(wall: string, zone = ZONE) {
  const minute = Number(wall.slice(11, 13)) * 60 + Number(wall.slice(14, 16));
  return nearestInstant({ date: wall.slice(0, 10), minute }, zone);
}

/** The first booking code in a reply. */
export function codeIn({ text }: { text: string }) {
  expect(text).toMatch(CODE);
  return CODE.exec(text)![0];
}

/**
 * The whole product on a database of its own, in a stand-in workspace, for one test. The clock
 * starts on Friday 18 December 2026 at 15:00 in New York. `setUp` lines are typed by the manager,
 * after the file `backup`, if any, is restored. `reach` gives another address for the database.
 * With `oauth` the app is given no token, and the manager installs it.
 * The test fails if the app sends anything that Slack would reject.
 */
export async function openWorkspace({
  setUp = [],
  now = '2026-12-18T15:00',
  config = {},
  socket = false,
  oauth = false,
  backup = '',
  reach = async (url: string) => url,
} = {}) {
  let time = instant(now);
  const clock = () => time;
  const [testDatabase, slack] = await Promise.all([
    createTestDatabase({ empty: backup !== '' }),
    // A busy machine must not fail a test. delivery.test.ts shows that an ack waits for nothing.
    startStandIn({ clock, ackTimeoutMs: 30_000 }),
  ]);
  if (backup) {
    expect(await runCli(['restore', backup], { DATABASE_URL: testDatabase.url })).toMatchObject({
      status: 0,
    });
  }
  const reachedUrl = await reach(testDatabase.url);
  const database = await openDatabase({ url: reachedUrl });
  const logs: string[] = [];
  const log = createLog(
    'debug',
    new Writable({
      write(line, _encoding, done) {
        logs.push(String(line));
        done();
      },
    }),
  );
  const settings = {
    ...(oauth
      ? {
          SLACK_CLIENT_ID: slack.clientId,
          SLACK_CLIENT_SECRET: slack.clientSecret,
          ENCRYPTION_KEY: 'a sample key, which is long enough for tests',
        }
      : { SLACK_BOT_TOKEN: slack.botToken }),
    SLACK_API_URL: slack.apiUrl,
    ...(socket
      ? { SLACK_APP_TOKEN: slack.appToken }
      : { SLACK_SIGNING_SECRET: slack.signingSecret }),
    HOST: '127.0.0.1',
    PORT: 0,
    ...config,
  };
  async function start() {
    const app = await startApp({ config: settings, database, log, clock });
    if (!socket) slack.deliverTo(app.url);
    slack.settleWith(() => app.idle());
    return app;
  }

  const channel = slack.addChannel({ name: 'front-desk', botIsMember: true });
  const person = (name, role) => slack.as(slack.addUser({ name, role, tz: ZONE }), channel);
  const workspace = {
    slack,
    channel,
    database,
    databaseUrl: testDatabase.url,
    reachedUrl,
    prisma: database.prisma,
    settings,
    logs,
    clock,
    app: await start(),
    manager: person('manager', 'admin'),
    host: person('host', 'member'),
    /** Another person in the channel: `member`, `admin`, `guest`, `outsider` or `bot`. */
    person,
    /** Sets the clock to a wall time such as `2026-12-18T19:15`. */
    setTime: (wall: string) => void (time = instant(wall)),
    advance: (ms: number) => void (time += ms),
    runJobs: () => workspace.app.jobs.runDue(),
    /** The host types `/reserve …`. */
    reserve: (text: string) => workspace.host.command(`/reserve ${text}`),
    /** Another workspace on the same Slack, whose people have the same ids. It has not installed the app. */
    addWorkspace(teamId: string, options = {}) {
      const other = slack.addWorkspace({ teamId, teamName: `Sample ${teamId}`, ...options });
      const desk = other.addChannel({ name: 'front-desk' });
      const join = (name, role) => other.as(other.addUser({ name, role, tz: ZONE }), desk);
      const manager = join('manager', 'admin');
      const install = (choices?) => other.install(manager.user, workspace.app.url, choices);
      return { slack: other, channel: desk, manager, host: join('host', 'member'), install };
    },
    async restart() {
      await workspace.app.stop();
      workspace.app = await start();
    },
  };
  onTestFinished(async () => {
    await workspace.app.stop();
    await Promise.all([database.close(), slack.close()]);
    await testDatabase.drop();
    expect(slack.violations).toEqual([]);
  });

  if (oauth) {
    const { status } = await slack.install(workspace.manager.user, workspace.app.url);
    expect(status).toBe(200);
  }
  for (const line of setUp) {
    expect((await workspace.manager.command(line)).text, line).not.toMatch(/code \d{3}/);
  }
  return workspace;
}
