import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { choosePort } from '../../../src/db/embedded/choose-port.js';
import { textOf } from '../../../src/practice/stand-in.js';
import { lacksPooler, startPooler } from '../../support/pooler.js';
import { startPostgres } from './start-postgres.js';
import { startSlack } from './start-slack.js';
import { SupervisedBot } from './supervised-bot.js';
import { insist } from './wait.js';

/** `places` are the largest parties that each seating takes; `tables` are seats. */
const RESTAURANTS = [
  { name: 'Counter', places: { 4: 2, 6: 1 }, tables: [] },
  { name: 'Terrace', places: { 6: 2 }, tables: [2, 2, 4, 4, 4, 6] },
];

export type Rig = Awaited<ReturnType<typeof openRig>>;
export type Place = Rig['restaurants'][number];

export interface RigOptions {
  ackTimeoutMs: number;
  /** One is served with a bot token. Two install the app, and have a restaurant each. */
  workspaces: number;
}

/**
 * Postgres, Slack and two processes, with the restaurants set up as a manager would. The second
 * process goes through PgBouncer in transaction mode, where that is installed.
 */
export async function openRig({ ackTimeoutMs, workspaces }: RigOptions) {
  const dataDir = mkdtempSync(join(tmpdir(), 'hoststand-faults-'));
  const [postgres, slack] = await Promise.all([
    startPostgres(dataDir),
    startSlack(ackTimeoutMs, workspaces),
  ]);
  let pooler = lacksPooler() ? undefined : await startPooler(postgres.url);
  const urls = [postgres.url, pooler?.url ?? postgres.url];
  const port = await choosePort(0);
  const ports = [port, await choosePort(port + 1)];
  const bots = ports.map((own, index) => new SupervisedBot(slack, urls[index], own));
  slack.transport.deliverTo(bots.map(({ url }) => url));

  function close() {
    process.off('exit', close);
    for (const bot of bots) void bot.stop('SIGKILL');
    slack.close();
    void pooler?.stop();
    postgres.killNow();
    rmSync(dataDir, { recursive: true, force: true, maxRetries: 5 });
  }
  process.on('exit', close);

  const pooling = pooler && {
    kill: () => pooler!.stop(),
    async start() {
      pooler = await startPooler(postgres.url, 'transaction', Number(new URL(urls[1]).port));
    },
  };

  async function manage(team, channel, line: string) {
    const { person, inbox } = team.newHost(channel, 'admin');
    await person.command(line);
    const answer = textOf(await insist(`an answer to ${line}`, () => inbox[0], 20));
    if (/code \d{3,4}\b/.test(answer)) throw new Error(`${line}: ${answer}`);
    return answer;
  }

  async function setUp(restaurant: (typeof RESTAURANTS)[number], team = slack.teams[0]) {
    if (workspaces > 1) await team.install(bots[0].url);
    const { name, places, tables } = restaurant;
    const [desk, feed] = ['desk', 'feed'].map((use) =>
      team.workspace.addChannel({ name: `${name.toLowerCase()}-${use}` }),
    );
    await manage(team, desk, `/restaurant add ${name}`);
    for (const [size, parties] of Object.entries(places)) {
      await manage(team, desk, `/inventory add 18:00-20:00 size ${size} parties ${parties}`);
    }
    for (const [index, seats] of tables.entries()) {
      await manage(team, desk, `/inventory table add T${index + 1} seats ${seats} group floor`);
    }
    await manage(team, feed, `/restaurant tie ${name}`);
    await manage(team, feed, '/restaurant feed');
    for (const setting of ['guest-changes', 'auto-confirm']) {
      await manage(team, desk, `/restaurant set ${setting} on`);
    }
    const [key] = /hs_\w{20,}/.exec(await manage(team, desk, '/restaurant key'))!;
    return { ...restaurant, team, desk, feed, key, newHost: (role?) => team.newHost(desk, role) };
  }

  try {
    await Promise.all(bots.map((bot) => bot.start()));
    const restaurants = [await setUp(RESTAURANTS[0]), await setUp(RESTAURANTS[1], slack.teams[1])];
    return { postgres, pooler: pooling, slack, bots, restaurants, close };
  } catch (error) {
    close();
    throw error;
  }
}
