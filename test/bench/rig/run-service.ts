import { setTimeout as sleep } from 'node:timers/promises';
import { addRestaurants, booking, daysFromNow, nameOf } from './sample-book.js';
import { sendCommand } from './send-command.js';
import { TEAM } from './slack.js';
import { startBot } from './start-process.js';

const RESTAURANTS = 200;
/** A prime, so that commands go round all restaurants, and seldom to one workspace twice running. */
const STRIDE = 7919;
export const PER_SECOND = 50;

/** A bot that has just started, for restaurants that each have a feed. Half of them have tables. */
export async function openRestaurants({ postgres, slack }) {
  const url = await postgres.migratedDatabase('service');
  await addRestaurants(url, { count: RESTAURANTS / 2, feed: true });
  await addRestaurants(url, { count: RESTAURANTS / 2, feed: true, tables: 30, first: 100 });
  return startBot(slack, { DATABASE_URL: url });
}

/** Of ten commands, six book, and one each checks times, lists a day, searches and cancels. */
function commandAt(step: number, visit: number, toCancel?: string) {
  const day = daysFromNow(2 + Math.floor(visit / 100));
  if (step === 1) return { text: `availability 4 ${day}`, expect: /5:00/ };
  if (step === 3) return { text: `list ${day}`, expect: /no bookings|covers/ };
  if (step === 6) return { text: `find ${nameOf(visit).split(' ')[0]}`, expect: /booking|match/ };
  if (toCancel) return { text: `cancel ${toCancel}`, expect: /Cancelled/ };
  return booking(visit, { phone: step % 4 === 0 });
}

/**
 * Sends commands on a timetable, whether or not earlier ones are answered. Each is timed from when
 * it was due, so a stall counts against every command that it holds up.
 */
export async function runService(
  slack,
  bot,
  seconds: number,
  { restaurants = RESTAURANTS, workspaceOf = (_restaurant: number) => TEAM } = {},
): Promise<number[]> {
  const booked: { restaurant: number; code: string }[] = [];
  const replies: Promise<number>[] = [];
  const failures: unknown[] = [];
  const started = performance.now();
  for (let index = 0; index < seconds * PER_SECOND && failures.length === 0; index++) {
    const due = started + (index * 1000) / PER_SECOND;
    await sleep(due - performance.now());
    const visit = Math.floor(index / restaurants);
    const step = (visit + index) % 10;
    const cancelled = step === 9 ? booked.shift() : undefined;
    const restaurant = cancelled?.restaurant ?? (index * STRIDE) % restaurants;
    const place = { channel: `C${restaurant}`, workspace: workspaceOf(restaurant) };
    const command = { ...commandAt(step, visit, cancelled?.code), ...place };
    const timed = sendCommand(slack, bot.url, command).then((reply) => {
      const code = command.text.startsWith('book') && /[A-Z]{4}-\d{5}/.exec(reply)![0];
      if (code) booked.push({ restaurant, code });
      return performance.now() - due;
    });
    timed.catch((error) => failures.push(error));
    replies.push(timed);
  }
  return Promise.all(replies);
}
