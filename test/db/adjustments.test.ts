import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSetup } from '../../src/booking/store/load-restaurant.js';
import { connect } from '../../src/db/connect.js';
import { migrate } from '../../src/db/migrate.js';
import { readMigrations } from '../../src/db/read-migrations.js';
import { datesThrough, weekdayOf } from '../../src/domain/calendar.js';
import { freeTimes } from '../../src/domain/free-times.js';
import { coversCapAt, placesFor, rangesOf, slotsOn } from '../../src/domain/inventory.js';
import { databaseUrl, open } from './fixtures.js';

const DAYS = datesThrough('2027-03-01', '2027-03-08');
const MINUTES = Array.from({ length: 96 }, (_, step) => 300 + 15 * step);
const NOW = Date.parse('2027-02-20T12:00Z');

const whole = (min, max) => fc.integer({ min, max });
const hours = fc.tuple(whole(6, 23), whole(1, 5)).map(([hour, length]) => ({
  start_minute: hour * 60,
  end_minute: ((hour + length) % 24 || 24) * 60,
}));
const places = {
  id: fc.nat().map(() => crypto.randomUUID()),
  max_size: whole(2, 6),
  max_parties: whole(1, 3),
};
const joined = (...parts) => fc.tuple(...parts).map((each) => Object.assign({}, ...each));
const anyBook = fc.record({
  paused: whole(0, 7).map((roll) => roll === 0),
  inventory_ranges: fc.array(
    joined(
      hours,
      fc.record({ ...places, every_minutes: fc.constantFrom(15, 30, 60) }),
      fc.oneof(
        fc.subarray([1, 2, 3, 4, 5, 6, 7]).map((weekdays) => ({ weekdays, dates: [] })),
        fc.subarray(DAYS, { minLength: 1, maxLength: 3 }).map((dates) => ({ weekdays: [], dates })),
      ),
    ),
    { minLength: 2, maxLength: 6 },
  ),
  extra_places: fc.array(
    fc.record({
      ...places,
      day: fc.constantFrom(...DAYS),
      minute: fc.constantFrom(...MINUTES),
      created_by: fc.constant('U1'),
      created_at: fc.constant(new Date(NOW)),
    }),
    { maxLength: 5 },
  ),
  day_marks: fc.subarray(
    DAYS.flatMap((day) => ['closed', 'paused'].map((kind) => ({ day, kind }))),
    { maxLength: 5 },
  ),
  cover_caps: fc.uniqueArray(
    joined(
      fc.oneof(hours, fc.constant({ start_minute: 0, end_minute: 1440 })),
      fc.record({ covers: whole(2, 9) }),
    ),
    { maxLength: 5, selector: (cap) => `${cap.start_minute} ${cap.end_minute}` },
  ),
});

/** One slot by the rules of the first release, worked out from its rows. */
function releasedSlot(book, day, minute) {
  const length = (one) => (one.end_minute - one.start_minute + 1440) % 1440 || 1440;
  const into = (one) => (minute - one.start_minute + 1440) % 1440;
  const isMarked = (kind) => book.day_marks.some((mark) => mark.day === day && mark.kind === kind);
  const own = book.inventory_ranges.filter(({ dates }) => dates.includes(day));
  const usual = book.inventory_ranges.filter(
    ({ dates, weekdays }) =>
      dates.length === 0 && (weekdays.length === 0 || weekdays.includes(weekdayOf(day))),
  );
  const rows = [
    ...(own.length > 0 ? own : usual).filter(
      (one) => into(one) < length(one) && into(one) % one.every_minutes === 0,
    ),
    ...book.extra_places.filter((one) => one.day === day && one.minute === minute),
  ];
  const cap = book.cover_caps
    .filter((one) => into(one) < length(one))
    .toSorted((a, b) => length(a) - length(b) || a.covers - b.covers)[0]?.covers;
  const parties = (size) =>
    (isMarked('closed') ? [] : rows).reduce(
      (sum, one) => sum + (one.max_size >= size ? one.max_parties : 0),
      0,
    );
  const isFree = (size) =>
    parties(size) > 0 && size <= (cap ?? size) && !book.paused && !isMarked('paused');
  return { cap, parties, isFree };
}

test('books of the first release offer the same times, places and caps after the migration', async () => {
  const url = await databaseUrl({ empty: true });
  const client = await connect(url);
  await migrate(client, 'public', (await readMigrations()).slice(0, 1));
  const insert = (table, rows) =>
    client.query(`INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, $1)`, [
      JSON.stringify(rows),
    ]);
  const books = fc
    .sample(anyBook, { seed: 3, numRuns: 40 })
    .map((book) => ({ ...book, id: crypto.randomUUID() }));
  for (const { id, paused, ...tables } of books) {
    await client.query(
      `INSERT INTO restaurants (id, workspace_id, name, settings, slug, paused, created_at)
       VALUES ($1::uuid, 'T1', 'Sample', '{"timezone": "UTC"}', $1, $2, now())`,
      [id, paused],
    );
    for (const [table, rows] of Object.entries(tables))
      await insert(
        table,
        rows.map((row) => ({ ...row, restaurant_id: id })),
      );
  }
  await client.end();

  const { prisma } = await open({ url });
  let timesOffered = 0;
  for (const book of books) {
    const { restaurant } = await readSetup(prisma, book.id, NOW);
    const ids = (rows) => rows.map(({ id }) => id).toSorted();
    expect(ids(rangesOf(restaurant))).toEqual(ids(book.inventory_ranges));
    expect(ids(restaurant.adjustments)).toEqual(expect.arrayContaining(ids(book.extra_places)));
    for (const day of DAYS) {
      const released = MINUTES.map((minute) => releasedSlot(book, day, minute));
      const slots = slotsOn(restaurant, day);
      expect(MINUTES.map((minute) => coversCapAt(restaurant, { day, minute }))).toEqual(
        released.map(({ cap }) => cap),
      );
      for (const size of [2, 4, 6]) {
        const times = freeTimes({ restaurant, now: NOW, bookings: [] }, { day, size });
        expect(times).toEqual(MINUTES.filter((_, index) => released[index].isFree(size)));
        expect(MINUTES.map((minute) => placesFor(size, slots.get(minute) ?? []))).toEqual(
          released.map((slot) => slot.parties(size)),
        );
        timesOffered += times.length;
      }
    }
  }
  expect(timesOffered).toBeGreaterThan(1000);
});
