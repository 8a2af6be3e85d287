import { ask, askApi } from './load/ask.js';
import { dayNumber, enter, nameFor, phrase, TIMES } from './load/book.js';
import { randomFor } from './load/random.js';
import { outcomeOf, type Ledger, type Party } from './load/ledger.js';
import type { Rig } from './rig/open-rig.js';
import { insist, lookFor } from './rig/wait.js';

const QUEUED = 40;
const PLAIN = /not saved.*code 1500|can't tell whether.*\/reserve find.*code 1501/s;
const FIRST_GUEST = 1_000_000;

function demand(holds: boolean, complaint: string): void {
  if (!holds) throw new Error(complaint);
}

/** One fault at a time in a quiet restaurant, where the answer is known. Each throws if it fails. */
export function drillsFor(rig: Rig, ledger: Ledger) {
  const { postgres, slack, bots } = rig;
  const [restaurant] = rig.restaurants;
  let guests = 0;

  function newParty() {
    const number = guests++;
    const party: Party = { name: nameFor(FIRST_GUEST + number), restaurant, steps: [] };
    // The days before the storm's are empty.
    const [day, time] = [dayNumber(-1 - (number % 7)), TIMES[number % TIMES.length]];
    const wanted = { size: 2, day, time, cancelled: false };
    return { party, wanted };
  }

  async function book() {
    const { party, wanted } = newParty();
    const host = restaurant.newHost();
    const type = () => host.person.command(`/reserve book ${phrase(party.name, wanted)}`);
    const step = enter({ ledger }, party, (await ask(host, type, wanted)).step, host);
    await insist('an answer', () => step.answers()[0]);
    return step;
  }

  /** Holds the restaurant's lock, and returns once a command waits for it. */
  async function bookBehindLock(count: number) {
    const holder = await postgres.connect();
    await holder.query('BEGIN; SELECT FROM restaurants FOR NO KEY UPDATE');
    const steps = Promise.all(Array.from({ length: count }, book));
    steps.catch(() => {});
    const waiting = `SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock'`;
    await insist('a command to wait', async () => (await postgres.query(waiting)).length > 0);
    return { steps, release: () => holder.end() };
  }

  const untilHealth = (status: number, parts = {}) =>
    Promise.all(bots.map((bot) => bot.untilHealth(status, parts)));

  /** A job that an outage catches in hand waits a minute, which would only lengthen the run. */
  function untilQuiet() {
    let calls = -1;
    return lookFor(() => calls === (calls = slack.calls().length), 10_000, 1000);
  }

  /** Gives the seconds from the fault to the last answer. */
  async function outage(begin: () => unknown, end: () => unknown) {
    await untilQuiet();
    const queued = await bookBehindLock(QUEUED / 2);
    const began = performance.now();
    await begin();
    const later = Promise.all(Array.from({ length: QUEUED / 2 }, book));
    const steps = (await Promise.all([queued.steps, later])).flat();
    const seconds = (performance.now() - began) / 1000;
    for (const [answer] of steps.map((step) => step.answers())) {
      demand(PLAIN.test(answer), `With the database down, a host was told: ${answer}`);
    }
    await untilHealth(503, { database: 'down' });
    await end();
    await queued.release();
    await untilHealth(200);
    return Number(seconds.toFixed(1));
  }

  return {
    /** By Slack, and by the API of each process. */
    async takesBookings() {
      await untilHealth(200);
      const steps = [await book(), await book()];
      for (const bot of bots) {
        const { party, wanted } = newParty();
        const { size, day: date, time } = wanted;
        const body = { name: party.name, email: 'sample@example.com', size, date, time };
        const scenario = {
          rig: { ...rig, bots: [bot] },
          ledger,
          random: randomFor(0, ''),
          index: 0,
        };
        const call = { method: 'POST', path: '/reservations', body, lead: 'Booked' };
        steps.push(enter(scenario, party, await askApi(scenario, party, wanted, call)));
      }
      for (const step of steps) {
        demand(outcomeOf(step) === 'done', `Service did not resume: ${step.answers().join()}`);
      }
    },

    databaseKilled: () => outage(postgres.kill, postgres.start),
    databaseFrozen: () => outage(postgres.freeze, postgres.thaw),

    /** Both processes are stopped, and start again in Socket Mode. */
    async sigterm() {
      const { steps, release } = await bookBehindLock(1);
      const exits = Promise.all(bots.map((bot) => bot.stop('SIGTERM')));
      await untilHealth(0);
      await release();
      const [step] = await steps;
      demand(outcomeOf(step) === 'done', `After SIGTERM: ${step.answers().join()}`);
      demand((await exits).join() === '0,0', `After SIGTERM: exits ${(await exits).join()}`);
      await Promise.all(bots.map((bot) => bot.start('socket')));
    },

    async socketDown() {
      slack.faults.refuseConnections = true;
      slack.transport.sockets.drop();
      await untilHealth(503, { slack: 'down', database: 'up' });
      slack.faults.refuseConnections = false;
      await untilHealth(200);
    },
  };
}
