import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadContext } from '../../src/booking/read-context.js';
import { bookParty } from '../../src/booking/reservations/book-party.js';
import { deleteBooking } from '../../src/booking/reservations/delete-booking.js';
import { editBooking, extendStay } from '../../src/booking/reservations/edit-booking.js';
import { findFreeTimes } from '../../src/booking/reservations/find-free-times.js';
import { seatWalkIn } from '../../src/booking/reservations/seat-walk-in.js';
import { setStatus } from '../../src/booking/reservations/set-status.js';
import { undoChange } from '../../src/booking/reservations/undo-change.js';
import { changeInventory } from '../../src/booking/setup/change-inventory.js';
import { Refusal } from '../../src/domain/refusal.js';
import { capping } from '../support/inventory.js';
import { openWorkspace } from '../support/workspace.js';

const DAY = '2026-12-18';
const KINDS =
  'book book book book move resize extend cancel seat finish no-show undo undo delete walk-in places covers wait'.split(
    ' ',
  );
const operation = fc.record({
  kind: fc.constantFrom(...KINDS),
  size: fc.integer({ min: 1, max: 6 }),
  minute: fc.integer({ min: 0, max: 7 }).map((slot) => 18 * 60 + slot * 15),
  pick: fc.nat(1000),
});

/** Worked out in SQL from the stored rows, apart from the code under test. Slots that are over are left out. */
const EXCESS = `
  WITH counted AS (
    SELECT * FROM bookings WHERE source <> 'walk-in' AND status NOT IN ('cancelled', 'no-show')
  ), live AS (SELECT * FROM counted WHERE status <> 'completed' AND starts_at >= $1)
  SELECT 'places' AS what, code FROM live b
  WHERE (SELECT count(*) FROM counted c WHERE c.minute = b.minute AND c.size >= b.size)
      > (SELECT coalesce(sum(max_parties), 0) FROM inventory_ranges WHERE max_size >= b.size)
  UNION ALL
  SELECT 'covers', code FROM live b
  WHERE (SELECT sum(size) FROM counted c WHERE c.minute = b.minute) > (SELECT min((effect->>'covers')::int) FROM adjustments)
  UNION ALL
  SELECT 'seats at table', code FROM live b
  WHERE EXISTS (SELECT FROM dining_tables)
    AND size > (SELECT coalesce(sum(seats), 0) FROM dining_tables WHERE id = ANY(b.table_ids))
  UNION ALL
  SELECT 'history', code FROM bookings b
  WHERE version <> (SELECT count(*) FROM history_entries WHERE booking_id = b.id)`;

test.each([
  ['inventory alone', 1, []],
  [
    'tables',
    2,
    [
      '/inventory table add T1-T3 seats 2 group window',
      '/inventory table add T4-T5 seats 4',
      '/inventory table add T6 seats 6',
    ],
  ],
])(
  'random operations never exceed %s, and the offered times are the ones that book',
  async (_name, seed, tables) => {
    const { app, prisma, database, clock, advance } = await openWorkspace({
      now: '2026-12-18T17:45',
      setUp: [
        '/inventory add 18:00-20:00 size 2 parties 1',
        '/inventory add 18:00-20:00 size 6 parties 2',
        ...tables,
      ],
    });
    const { deps } = app;
    const actor = { restaurantId: (await prisma.restaurant.findFirstOrThrow()).id, by: 'api' };
    const ids = [];
    const outcomes = new Set();

    for (const { kind, size, minute, pick } of fc.sample(operation, {
      seed,
      numRuns: 300,
      unbiased: true,
    })) {
      const ctx = await loadContext(deps, actor.restaurantId);
      const target = { id: ids[pick % ids.length] ?? 'none' };
      const run =
        {
          book: () =>
            bookParty(deps, actor, { name: 'Sample', size, day: DAY, minute }, { source: 'api' }),
          move: () => editBooking(deps, actor, target, { minute }),
          resize: () => editBooking(deps, actor, target, { size }),
          extend: () => extendStay(deps, actor, target),
          undo: () => undoChange(deps, actor, target),
          delete: () => deleteBooking(deps, actor, target),
          'walk-in': () => seatWalkIn(deps, actor, { size }),
          places: () =>
            changeInventory(deps, actor, [
              {
                kind: 'edit-range',
                id: ctx.restaurant.ranges[pick % 2].id,
                changes: {
                  maxParties: 1 + (size % 3),
                },
              },
            ]),
          covers: () => changeInventory(deps, actor, [capping(6 + size)]),
          wait: async () => advance(size * 60_000),
        }[kind] ?? (() => setStatus(deps, actor, target, kind));

      const offered =
        kind === 'book' && (await findFreeTimes(ctx, { day: DAY, size })).includes(minute);
      const result = await run().catch((error) => {
        if (!(error instanceof Refusal)) throw error;
        return error;
      });
      const isRefused = result instanceof Refusal;
      outcomes.add(`${kind} ${isRefused ? 'refused' : 'done'}`);
      if (kind === 'book') expect(isRefused).toBe(!offered);
      if (result?.booking && !ids.includes(result.booking.id)) ids.push(result.booking.id);
      expect((await database.pool.query(EXCESS, [new Date(clock())])).rows, kind).toEqual([]);
    }
    const both = ['book', 'move', 'resize', 'undo'].flatMap((kind) => [
      `${kind} done`,
      `${kind} refused`,
    ]);
    expect([...outcomes]).toEqual(expect.arrayContaining(both));
  },
);
