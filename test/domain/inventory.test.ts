import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seatingsOf } from '../../src/domain/hours.js';
import { coversCapAt, fits, slotsOn } from '../../src/domain/inventory.js';
import { capping, ranging, restaurantWith } from '../support/inventory.js';

/** Tries every way of giving each party a place of its own. */
function canMatch([size, ...rest], places) {
  if (size === undefined) return true;
  return places.some((place, index) => place >= size && canMatch(rest, places.toSpliced(index, 1)));
}

test('the fit test agrees with a brute-force matching over bookings and cancellations', () => {
  const ranges = fc.uniqueArray(
    fc.record({
      maxSize: fc.integer({ min: 1, max: 8 }),
      maxParties: fc.integer({ min: 1, max: 2 }),
    }),
    { selector: ({ maxSize }) => maxSize, minLength: 1, maxLength: 3 },
  );
  const step = fc.oneof(
    fc.record({ book: fc.integer({ min: 1, max: 9 }) }),
    fc.record({ cancel: fc.nat() }),
  );
  const answers = new Set();
  fc.assert(
    fc.property(ranges, fc.array(step, { minLength: 10, maxLength: 40 }), (places, steps) => {
      const each = places.flatMap(({ maxSize, maxParties }) => Array(maxParties).fill(maxSize));
      const booked = [];
      for (const { book, cancel } of steps) {
        if (book === undefined) {
          booked.splice(cancel % (booked.length + 2), 1);
          continue;
        }
        const accepted = fits([...booked, book], places);
        expect(accepted).toBe(canMatch([...booked, book], each));
        answers.add(accepted);
        if (accepted) booked.push(book);
      }
    }),
    { seed: 20261218, numRuns: 500 },
  );
  expect(answers.size).toBe(2);
});

describe('slots', () => {
  test('run up to but not including the end, across midnight too', () => {
    expect(seatingsOf({ start: 23 * 60, end: 60, every: 30 }, 300)).toEqual([
      1380, 1410, 1440, 1470,
    ]);
    expect(seatingsOf({ start: 1020, end: 1110, every: 60 }, 300)).toEqual([1020, 1080]);
    expect(seatingsOf({ start: 0, end: 1440, every: 15 }, 300)).toHaveLength(96);
  });

  test('a date with ranges of its own uses only those', () => {
    const place = restaurantWith(
      ranging(1020, 1080),
      ranging(1200, 1215, { dates: ['2026-12-31'] }),
    );
    expect([...slotsOn(place, '2026-12-31').keys()]).toEqual([1200]);
    expect([...slotsOn(place, '2026-12-30').keys()]).toEqual([1020, 1035, 1050, 1065]);
  });

  test('the cap with the shortest hours wins, even if it is higher', () => {
    const place = restaurantWith(
      capping(20, { kind: 'between', start: 1380, end: 60 }),
      capping(10),
    );
    expect(
      [1365, 1380, 1470, 1500].map((minute) => coversCapAt(place, { day: '2026-12-31', minute })),
    ).toEqual([10, 20, 20, 10]);
  });
});
