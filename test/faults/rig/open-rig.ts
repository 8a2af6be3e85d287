import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { choosePort } from '../../../src/db/embedded/choose-port.js';
import { textOf } from '../../../src/practice/stand-in.js';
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

/** Postgres, Slack and two processes, with the restaurants set up as a manager would. */
export async function openRig(ackTimeoutMs: number) {
  const dataDir = mkdtempSync(join(tmpdir(), 'hoststand-faults-'));
  const [postgres, slack] = await Promise.all([startPostgres(dataDir), startSlack(ackTimeoutMs)]);
  const port = await choosePort(0);
  const ports = [port, await choosePort(port + 1)];
  const bots = ports.map((own) => new SupervisedBot(slack, postgres.url, own));
  slack.transport.deliverTo(bots.map(({ url }) => url));

  function close() {
    process.off('exit', close);
    for (const bot of bots) void bot.stop('SIGKILL');
    slack.close();
    postgres.killNow();
    rmSync(dataDir, { recursive: true, force: true, maxRetries: 5 });
  }
  process.on('exit', close);

  async function manage(channel, line: string) {
    const { person, inbox } = slack.newHost(channel, 'admin');
    await person.command(line);
    const answer = textOf(await insist(`an answer to ${line}`, () => inbox[0], 20));
    if (/code \d{3,4}\b/.test(answer)) throw new Error(`${line}: ${answer}`);
    return answer;
  }

  async function setUp(restaurant: (typeof RESTAURANTS)[number]) {
    const { name, places, tables } = restaurant;
    const [desk, feed] = ['desk', 'feed'].map((use) =>
      slack.workspace.addChannel({ name: `${name.toLowerCase()}-${use}` }),
    );
    await manage(desk, `/restaurant add ${name}`);
    for (const [size, parties] of Object.entries(places)) {
      await manage(desk, `/inventory add 18:00-20:00 size ${size} parties ${parties}`);
    }
    for (const [index, seats] of tables.entries()) {
      await manage(desk, `/inventory table add T${index + 1} seats ${seats} group floor`);
    }
    await manage(feed, `/restaurant tie ${name}`);
    await manage(feed, '/restaurant feed');
    const [key] = /hs_\w{20,}/.exec(await manage(desk, '/restaurant key'))!;
    return { ...restaurant, desk, feed, key };
  }

  try {
    await Promise.all(bots.map((bot) => bot.start()));
    const restaurants = [await setUp(RESTAURANTS[0]), await setUp(RESTAURANTS[1])];
    return { postgres, slack, bots, restaurants, close };
  } catch (error) {
    close();
    throw error;
  }
}
