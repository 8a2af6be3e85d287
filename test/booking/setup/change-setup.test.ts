import fc from 'fast-check';
import { expect, it } from 'vitest';
import { loadContext } from '../../../src/booking/read-context.js';
import { bookParty } from '../../../src/booking/reservations/book-party.js';
import { changeInventory } from '../../../src/booking/setup/change-inventory.js';
import { changeSettings } from '../../../src/booking/setup/change-settings.js';
import { loadBookings } from '../../../src/booking/store/load-bookings.js';
import { admit } from '../../../src/domain/admit.js';
import { Refusal } from '../../../src/domain/refusal.js';
import { capping, onDates } from '../../support/inventory.js';
import {
  anyAdjustment,
  DAYS,
  naiveSlot,
  SIZES,
  USUAL_WEEK,
} from '../../support/naive-inventory.js';
import { openWorkspace } from '../../support/workspace.js';

const DAY = '2026-12-20';

async function openBook(...more) {
  const setUp = ['/inventory add 18:00-21:00 size 6 parties 3', ...more];
  const { prisma, app } = await openWorkspace({ setUp });
  const deps = { ...app.deps, outbox: { enqueue: async () => {} } };
  const { id } = await prisma.restaurant.findFirst();
  const actor = { restaurantId: id, by: 'api' };
  const party = (name, size, minute) =>
    bookParty(deps, actor, { name, size, day: DAY, minute }, { source: 'api' });
  const change = (...steps) => changeInventory(deps, actor, steps);
  return { deps, actor, change, party, ctx: () => loadContext(deps, id) };
}

it('checks a range that no parser has seen', async () => {
  const { change } = await openBook();
  const good = { start: 720, end: 840, every: 15, weekdays: [], dates: [] };
  const add = (input, places) =>
    change({
      kind: 'add-ranges',
      ...good,
      ...input,
      places: [{ maxSize: 2, maxParties: 1, ...places }],
    });
  await expect(add({ start: 725 })).rejects.toMatchObject({ code: 1000 });
  await expect(add({ end: 1200 }, { maxSize: 6 })).rejects.toMatchObject({ code: 1001 });
  await expect(add({}, { maxSize: 2.5 })).rejects.toMatchObject({ code: 1003 });
  await expect(add({}, { maxParties: 2 ** 31 })).rejects.toMatchObject({ code: 1004 });
  await expect(change({ kind: 'remove-range', id: 'x' })).rejects.toMatchObject({
    kind: 'notFound',
  });
  expect((await add({ end: 0 })).ranges).toMatchObject([{ start: 720, end: 1440 }]);
});

it('lets a closure or a booking win a race, never both', async () => {
  const { change, party } = await openBook();
  const results = await Promise.allSettled([
    change(onDates([DAY], 'close')),
    party('Ana', 2, 1140),
  ]);
  expect(results.map(({ status }) => status).toSorted()).toEqual(['fulfilled', 'rejected']);
});

it('keeps every booking admissible where it sits through random changes', async () => {
  const { deps, actor, change, party, ctx } = await openBook('/inventory table add T0-T5 seats 6');
  const zones = ['America/Chicago', 'Europe/Paris', 'America/New_York'];
  const steps = fc.sample(fc.tuple(fc.nat(13), fc.nat(5), fc.nat(11)), { seed: 7, numRuns: 100 });
  const seen = new Set();
  for (const [index, [kind, a, b]] of steps.entries()) {
    const { restaurant } = await ctx();
    const set = (changes) => changeSettings(deps, actor, restaurant, changes);
    const table = { names: [`T${a + 1}`] };
    const minute = 1080 + 15 * b;
    const step = [
      () =>
        change({ kind: 'edit-range', id: restaurant.ranges[0].id, changes: { maxParties: a + 1 } }),
      () => change(capping(4 + b)),
      () => set({ seats: 14 + 3 * b }),
      () => set({ turnover: 15 * (b % 4) }),
      () => set({ timezone: zones[b % 3] }),
      () => change({ kind: 'add-tables', names: table.names, fields: { seats: 6 } }),
      () => change({ kind: 'edit-tables', tables: table, fields: { seats: 2 + (b % 5) } }),
      () => change({ kind: 'remove-tables', tables: table }),
      () =>
        change({
          kind: 'block-tables',
          tables: table,
          times: { day: DAY, start: minute, end: minute + 15 },
        }),
    ][kind];
    const result = await (step?.() ?? party(`Guest ${index}`, a + 1, minute)).catch((error) => {
      if (!(error instanceof Refusal)) throw error;
      return error;
    });
    if (step) seen.add(result.kind ?? (result.moved.length > 0 ? 'moved' : 'changed'));

    const now = await ctx();
    const bookings = await loadBookings(now, {});
    for (const booking of bookings) {
      const { moves } = admit({ ...now, bookings }, { ...booking, pinned: true });
      expect([moves, booking.tableIds.length > 0], `step ${index}`).toEqual([[], true]);
    }
  }
  expect([...seen]).toEqual(expect.arrayContaining(['changed', 'moved', 'bookingsInTheWay']));
});

it('never exceeds the inventory through random adjustments, undos and bookings', async () => {
  const { deps, actor, change, ctx } = await openBook();
  await change({ kind: 'remove-range', id: (await ctx()).restaurant.ranges[0].id }, ...USUAL_WEEK);
  const party = fc.record({
    day: fc.constantFrom(...DAYS.slice(0, 3)),
    minute: fc.constantFrom(780, 1140, 1335),
    size: fc.constantFrom(...SIZES),
  });
  const turns = fc.sample(fc.oneof(anyAdjustment, fc.constant('undo'), party, party), {
    seed: 5,
    numRuns: 200,
  });
  const standing = [];
  const booked = [];
  const naiveAt = ({ day, minute }) =>
    naiveSlot(
      standing.map(({ step }) => step),
      day,
      minute,
    );
  const holds = (parties, seating) => {
    const { places, cap = Infinity, isClosedTo } = naiveAt(seating);
    const sizes = parties
      .filter((one) => one.day === seating.day && one.minute === seating.minute)
      .map(({ size }) => size)
      .toSorted((a, b) => b - a);
    return (
      sizes.every((size, rank) => places[rank] >= size && !isClosedTo(size)) &&
      sizes.reduce((sum, size) => sum + size, 0) <= cap
    );
  };
  const outcomes = new Set();
  const attempt = (kind, promise) =>
    promise.then(
      (result) => outcomes.add(kind) && result,
      (error) => {
        if (!(error instanceof Refusal)) throw error;
        outcomes.add(`${kind} refused`);
      },
    );

  for (const [index, turn] of turns.entries()) {
    if (turn.size) {
      const fits = naiveAt(turn).isFreeFor(turn.size) && holds([...booked, turn], turn);
      const made = await attempt(
        'booking',
        bookParty(deps, actor, { name: `Guest ${index}`, ...turn }, { source: 'api' }),
      );
      expect(Boolean(made), `turn ${index}`).toBe(fits);
      if (made) booked.push(turn);
    } else if (turn !== 'undo') {
      const made = await attempt('change', change(turn));
      if (made?.changeId) standing.push({ step: turn, changeId: made.changeId });
    } else if (standing.length > 0) {
      if (await attempt('undo', change({ kind: 'undo', changeId: standing.at(-1).changeId })))
        standing.pop();
    }
    expect(
      booked.filter((one) => !holds(booked, one)),
      `turn ${index}`,
    ).toEqual([]);
  }
  expect([...outcomes].toSorted()).toEqual(
    ['booking', 'change', 'undo'].flatMap((kind) => [kind, `${kind} refused`]),
  );
});
