import fc from 'fast-check';
import { expect, it } from 'vitest';
import { datesThrough } from '../../../src/domain/calendar.js';
import { placesFor, slotsOn } from '../../../src/domain/inventory.js';
import { clashes, straddlesDayStart } from '../../../src/domain/setup/check-range.js';

const DAY_START = 300;
const WEEK = datesThrough('2026-12-21', '2026-12-27');

const anyRange = fc
  .record({
    start: fc.integer({ min: 0, max: 23 }).map((hour) => hour * 60),
    end: fc.integer({ min: 1, max: 24 }).map((hour) => hour * 60),
    days: fc.oneof(
      fc.subarray([1, 2, 3, 4, 5, 6, 7]).map((weekdays) => ({ weekdays, dates: [] })),
      fc.subarray(WEEK, { minLength: 1 }).map((dates) => ({ weekdays: [], dates })),
    ),
  })
  .map(({ days, ...hours }) => ({ ...hours, ...days, every: 15, maxSize: 4, maxParties: 1 }))
  .filter((range) => range.start !== range.end && !straddlesDayStart(range, DAY_START));

it('finds a clash exactly when two ranges would share a slot', () => {
  const agrees = (a, b) => {
    const stored = ({ dates, start, end, ...effect }) => ({
      days: { kind: 'dates', dates },
      hours: { kind: 'between', start, end },
      effect: { kind: 'dated-range', ...effect },
      lifts: [],
    });
    const restaurant = {
      ranges: [a, b].filter(({ dates }) => dates.length === 0),
      adjustments: [a, b].filter(({ dates }) => dates.length > 0).map(stored),
      settings: { dayStart: DAY_START },
    };
    const slots = WEEK.flatMap((day) => [...slotsOn(restaurant, day).values()]);
    expect(clashes(a, b)).toBe(slots.some((places) => placesFor(1, places) > 1));
  };
  fc.assert(fc.property(anyRange, anyRange, agrees), { seed: 1, numRuns: 500 });
});
