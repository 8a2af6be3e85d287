// Bookings a second in one restaurant, beside the floor. They take turns, so that noise hits both.
import { setTimeout as sleep } from 'node:timers/promises';
import { query } from './rig/postgres.js';
import { median, report } from './rig/report.js';
import { addRestaurants, booking } from './rig/sample-book.js';
import { sendCommand } from './rig/send-command.js';
import { startBot, startFloor } from './rig/start-process.js';

const AT_ONCE = 8;
const PER_ROUND = 500;
const WARM_UP_ROUNDS = 2;
const ROUNDS = 5;

const KINDS = {
  'a full booking': {},
  'with a phone': { phone: true },
  'with a feed channel': { feed: true },
  'with 30 tables': { tables: 30 },
};

export async function measureThroughput({ postgres, slack }, [only = '']) {
  for (const [kind, options] of Object.entries(KINDS)) {
    if (!kind.includes(only)) continue;
    const url = await postgres.migratedDatabase('throughput');
    await addRestaurants(url, options);
    const bot = await startBot(slack, { DATABASE_URL: url });
    const floor = await startFloor(slack, { DATABASE_URL: await postgres.emptyDatabase('floor') });

    const rounds = [];
    for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      const bare = await runRound(slack, floor, round, options);
      const postsBefore = slack.posts();
      const ours = await runRound(slack, bot, round, options);
      // Cards that are still going out would slow the floor's round.
      if (options.feed) await until(() => slack.posts() - postsBefore >= PER_ROUND);
      if (round >= WARM_UP_ROUNDS) rounds.push({ bare, ours, share: ours / bare });
    }
    const [{ count }] = await query(url, 'SELECT count(*)::int FROM bookings');
    if (count !== (WARM_UP_ROUNDS + ROUNDS) * PER_ROUND) throw new Error(`${count} were stored`);

    const [ours, bare, share] = ['ours', 'bare', 'share'].map((key) =>
      median(rounds.map((round) => round[key])),
    );
    const figure = `${ours.toFixed(0)}/s, floor ${bare.toFixed(0)}/s: ${(share * 100).toFixed(0)}%`;
    if (options === KINDS['a full booking']) {
      report(kind, figure, 'a third of the floor (the aim is two thirds)', share >= 1 / 3);
      report('its peak memory', `${bot.memory().peak.toFixed(0)} MB`);
    } else report(kind, figure);
    await Promise.all([bot.stop(), floor.stop()]);
  }
}

async function runRound(slack, { url }, round: number, options) {
  const commands = Array.from({ length: PER_ROUND }, (_, n) =>
    booking(round * PER_ROUND + n, options),
  ).values();
  const started = performance.now();
  await Promise.all(
    Array.from({ length: AT_ONCE }, async () => {
      for (const command of commands) await sendCommand(slack, url, command);
    }),
  );
  return PER_ROUND / ((performance.now() - started) / 1000);
}

async function until(isDone: () => boolean) {
  for (const deadline = Date.now() + 60_000; !isDone(); await sleep(50)) {
    if (Date.now() > deadline) throw new Error('Not every card was posted');
  }
}
