// Scores what a manager types after /inventory by the times that can be booked afterwards.
// The case format and the verdicts are in docs/parser.md.
import { loadContext } from '../../../src/booking/read-context.js';
import { findFreeTimes } from '../../../src/booking/reservations/find-free-times.js';
import { changeInventory } from '../../../src/booking/setup/change-inventory.js';
import { findLastChange } from '../../../src/booking/setup/inventory-history.js';
import {
  addDays,
  datesThrough,
  parseClock,
  serviceMinute,
  weekdayOf,
} from '../../../src/domain/calendar.js';

export const NOW = '2027-03-03T15:00';
export const SET_UP = [
  '/inventory add 11:30-14:30 size 4 parties 3',
  '/inventory add 17:00-22:30 size 4 parties 3',
  '/inventory add 17:00-22:30 size 8 parties 1',
  '/inventory table add T1-T8 seats 4',
  '/inventory table add P1-P2 seats 8 area patio',
];
const TODAY = NOW.slice(0, 10);
const DAY_START = 300;
const MINUTES = Array.from({ length: 96 }, (_, step) => DAY_START + 15 * step);
const WEEKDAYS = 'mon tue wed thu fri sat sun'.split(' ');

function includes(on, day) {
  const [first, last = first] = on.split('..');
  return (
    on === 'daily' ||
    on === WEEKDAYS[weekdayOf(day) - 1] ||
    (/^\d/.test(on) && day >= first && day <= last)
  );
}

function daysCompared(want) {
  const ends = want
    .flatMap(({ on }) => [on].flat())
    .flatMap((on) => on.match(/\d{4}-\d\d-\d\d/g) ?? []);
  const beside = ends.flatMap((day) => datesThrough(addDays(day, -1), addDays(day, 1)));
  return [...new Set([...datesThrough(TODAY, addDays(TODAY, 13)), ...beside])].filter(
    (day) => day >= TODAY,
  );
}

/** The values that a seating may have once the wanted changes are made. */
function allowed(want, { day, minute, size }, before) {
  const at = (clock, otherwise) =>
    clock ? serviceMinute(parseClock(clock) ?? 0, DAY_START) : otherwise;
  if (day === TODAY && minute < 15 * 60) return [before];
  return want.reduce(
    (values, change) => {
      const isMet =
        [change.on].flat().some((on) => includes(on, day)) &&
        minute >= at(change.from, 0) &&
        minute < at(change.to, Infinity);
      if (!isMet || (change.size === 8 && size !== 8)) return values;
      const free = change.free && (change.from || change.to ? true : before);
      return size === 8 && change.size !== 8 ? [...values, free] : [free];
    },
    [before],
  );
}

/** A scorer for a workspace that has had `SET_UP`. Each case starts from that again. */
export async function managerScorer({ app: { deps }, manager, prisma }) {
  const { id: restaurantId } = await prisma.restaurant.findFirst();
  const context = () => loadContext(deps, restaurantId);
  const setUp = await findLastChange(await context());
  const usual = new Map();

  async function freeOn(days) {
    const ctx = await context();
    const wishes = days.flatMap((day) => [2, 8].map((size) => ({ day, size })));
    return Promise.all(
      wishes.map(async (wish) => ({ ...wish, free: await findFreeTimes(ctx, wish) })),
    );
  }

  async function reset() {
    for (let last; (last = await findLastChange(await context())).id !== setUp.id;)
      await changeInventory(deps, { restaurantId, by: 'reset' }, [
        { kind: 'undo', changeId: last.id },
      ]);
    await prisma.inventoryChange.deleteMany({ where: { position: { gt: setUp.position } } });
    await prisma.conversation.deleteMany();
  }

  /** The seatings that are not as wanted, and whether any of them was changed to be so. */
  async function compare(want) {
    const faults = (await freeOn(daysCompared(want))).flatMap(({ day, size, free }) =>
      MINUTES.flatMap((minute) => {
        const [before, now] = [usual.get(`${day} ${size}`).includes(minute), free.includes(minute)];
        return allowed(want, { day, minute, size }, before).includes(now) ? [] : [before !== now];
      }),
    );
    return { holds: faults.length === 0, isWrong: faults.includes(true) };
  }

  return async function score({ say, want, reply: patterns = [], then }) {
    await reset();
    const unknown = daysCompared(want).filter((day) => !usual.has(`${day} 2`));
    for (const { day, size, free } of await freeOn(unknown)) usual.set(`${day} ${size}`, free);
    const ranges = JSON.stringify((await context()).restaurant.ranges);

    let reply;
    for (const line of say) reply = await manager.command(`/inventory ${line}`);
    const { text, buttons } = reply;
    const shows = (shown, pattern) => new RegExp(pattern, 'i').test(shown);
    const isServed = async ({ holds }, shown) =>
      holds &&
      [patterns].flat().every((pattern) => shows(shown, pattern)) &&
      (!then || shows((await manager.command(`/inventory ${then.say}`)).text, then.has));

    const typed = await compare(want);
    if (typed.isWrong) return { verdict: 'wrong', text };
    if (await isServed(typed, text)) return { verdict: 'right', text };
    // A change in the number of places shows in no free time, but one that was not wanted is wrong.
    const { restaurant } = await context();
    if (then && (restaurant.adjustments.length > 0 || JSON.stringify(restaurant.ranges) !== ranges))
      return { verdict: 'wrong', text };
    if (buttons.length === 0) return { verdict: 'missed', text };
    const pressed = await manager.press(reply, buttons[0]);
    if (pressed.modal) await manager.closeModal();
    return {
      verdict: (await isServed(await compare(want), pressed.text)) ? 'one press' : 'missed',
      text,
    };
  };
}
