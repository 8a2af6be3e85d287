import fc from 'fast-check';
import { expect, test } from 'vitest';
import { refuseStop } from '../../src/domain/check-slot.js';
import { blocksOn } from '../../src/domain/closed-tables.js';
import { freeTimes } from '../../src/domain/free-times.js';
import { coversCapAt, servicesOn, slotsOn } from '../../src/domain/inventory.js';
import { applyChange } from '../../src/domain/setup/apply-change.js';
import { describeDay } from '../../src/domain/setup/describe-day.js';
import { adjusting } from '../../src/domain/setup/inventory-change.js';
import { diffOf } from '../../src/domain/setup/inventory-diff.js';
import { previewChange } from '../../src/domain/setup/preview-change.js';
import {
  between,
  editingOf,
  onDates,
  onWeekdays,
  ranging,
  restaurantWith,
  service,
} from '../support/inventory.js';
import {
  anyAdjustment,
  DAYS,
  MINUTES,
  naiveSlot,
  SIZES,
  USUAL_WEEK,
} from '../support/naive-inventory.js';

const [SATURDAY, SUNDAY, MONDAY] = DAYS;
const weekWith = (...steps) => restaurantWith(...USUAL_WEEK, ...steps);
const timesOf = (restaurant, day, size) =>
  freeTimes({ ...editingOf(restaurant), bookings: [] }, { day, size });
const hoursOf = (restaurant, day) =>
  servicesOn(restaurant, day)
    .map(({ name, first, last }) => `${name} ${first / 60}-${(last + 15) / 60}`)
    .join(', ');
const addHours = { kind: 'add-hours', every: 15, places: [] };

test('the seatings agree with a naive model, and undoing each change restores them', () => {
  const seen = (restaurant) =>
    DAYS.map((day) => {
      const slots = slotsOn(restaurant, day);
      const placesAt = (minute) =>
        (slots.get(minute) ?? [])
          .flatMap(({ maxSize, maxParties }) => Array(maxParties).fill(maxSize))
          .toReversed();
      return MINUTES.map(
        (minute) =>
          `${day} ${minute} ${placesAt(minute).join()} ${slots.has(minute) && coversCapAt(restaurant, { day, minute })}`,
      ).join('\n');
    });
  fc.assert(
    fc.property(fc.array(anyAdjustment, { minLength: 3, maxLength: 8 }), (steps) => {
      const states = [weekWith()];
      for (const step of steps) states.push(applyChange(editingOf(states.at(-1)), [step]));
      let restaurant = states.at(-1);
      const naive = DAYS.map((day) => MINUTES.map((minute) => naiveSlot(steps, day, minute)));
      expect(seen(restaurant)).toEqual(
        naive.map((slots, index) =>
          slots
            .map(
              ({ places, cap }, at) =>
                `${DAYS[index]} ${MINUTES[at]} ${places.join()} ${places.length > 0 && cap}`,
            )
            .join('\n'),
        ),
      );
      for (const size of SIZES) {
        expect(DAYS.map((day) => timesOf(restaurant, day, size))).toEqual(
          naive.map((slots) => MINUTES.filter((_, at) => slots[at].isFreeFor(size))),
        );
      }
      while (states.length > 1) {
        const [after, before] = [states.pop(), states.at(-1)];
        const undoable = new Map([['last', diffOf(before, after)]]);
        restaurant = applyChange({ ...editingOf(restaurant), undoable }, [
          { kind: 'undo', changeId: 'last' },
        ]);
        expect(seen(restaurant)).toEqual(seen(before));
      }
    }),
    { seed: 14, numRuns: 120 },
  );
});

test('hours that recur leave a closed day closed, unless all their days are closed ones', () => {
  const later = (weekdays) => onWeekdays(weekdays, addHours, { hours: between(22, 23) });
  const closed = [onDates([SATURDAY], 'close'), onWeekdays([1], 'close')];
  const nightly = weekWith(...closed, later([]));
  expect([SATURDAY, SUNDAY, MONDAY].map((day) => hoursOf(nightly, day))).toEqual([
    '',
    'lunch 12-14, dinner 17-23',
    '',
  ]);
  expect(hoursOf(weekWith(...closed, later([1])), MONDAY)).toBe('dinner 22-23');
  const noDinner = onDates([SUNDAY], 'close', { hours: service('dinner') });
  expect(hoursOf(weekWith(noDinner, later([])), SUNDAY)).toBe('lunch 12-14');
});

test('a day that is opened again keeps its standing rules', () => {
  const earlyNights = onWeekdays([], 'close', { hours: between(21, 5) });
  const restaurant = weekWith(earlyNights, onWeekdays([1], 'close'), onDates([MONDAY], 'open'));
  expect(hoursOf(restaurant, MONDAY)).toBe('lunch 12-14, dinner 17-21');
  expect(hoursOf(restaurant, '2026-12-28')).toBe('');
});

test('added hours take the nearest places, and double none', () => {
  const restaurant = weekWith(onDates([SUNDAY], addHours, { hours: between(11, 23) }));
  expect(describeDay(editingOf(restaurant), SUNDAY)).toEqual([
    'Lunch 11:00 AM to 3:45 PM: 2 to 3 parties of up to 8',
    'Dinner 4:00 PM to 10:45 PM: 2 parties of up to 4 and 1 party of up to 8',
  ]);
  const halfHourly = restaurantWith(
    ranging(1020, 1080, { every: 30 }),
    onDates([SUNDAY], addHours, { hours: between(17, 18.5) }),
  );
  expect([...slotsOn(halfHourly, SUNDAY).keys()]).toEqual([1020, 1050, 1080, 1095]);
  const dinnerOnly = onDates(
    [SUNDAY],
    { ...addHours, kind: 'replace-hours', service: 'dinner' },
    { hours: between(19, 23) },
  );
  expect(hoursOf(weekWith(dinnerOnly), SUNDAY)).toBe('lunch 12-14, dinner 19-23');
});

test('a holiday that moves comes back every year', () => {
  const days = { kind: 'yearly', first: '11-22', last: '11-28', weekdays: [4] };
  const restaurant = weekWith(
    adjusting({ days, effect: { kind: 'close' }, reason: 'Thanksgiving' }),
  );
  const isOpen = (day) => slotsOn(restaurant, day).size > 0;
  expect(['2027-11-25', '2028-11-23', '2028-11-25'].map(isOpen)).toEqual([false, false, true]);
  expect(
    refuseStop(editingOf(restaurant), { day: '2027-11-25', minute: 1140, size: 2 }).message,
  ).toContain('Closed on Thursdays from Nov 22 to Nov 28 every year (Thanksgiving)');
});

test('a named service can be closed, and stays closed when its name is removed', () => {
  const brunch = { hours: between(10, 12) };
  const named = weekWith(
    onWeekdays([7], addHours, brunch),
    onWeekdays([7], { kind: 'name-service', name: 'Brunch' }, brunch),
  );
  expect(hoursOf(named, SUNDAY)).toBe('brunch 10-12, lunch 12-14, dinner 17-22');
  const closed = applyChange(editingOf(named), [
    onDates([SUNDAY], 'close', { hours: service('brunch') }),
  ]);
  const unnamed = applyChange(editingOf(closed), [
    { kind: 'remove-adjustment', id: named.adjustments[1].id },
  ]);
  for (const one of [closed, unnamed])
    expect(hoursOf(one, SUNDAY)).toBe('lunch 12-14, dinner 17-22');
});

test('a party can move within the pause that it is in, and not into one', () => {
  const moment = editingOf(weekWith(onDates([SUNDAY], 'pause', { hours: between(19, 21) })));
  const at = (hour) => ({ day: SUNDAY, minute: hour * 60, size: 2 });
  expect(refuseStop(moment, at(20), at(19))).toBeUndefined();
  expect(refuseStop(moment, at(20), at(17))).toMatchObject({ code: 1104 });
});

test('one table of a closed area can be opened', () => {
  const patio = { scope: { kind: 'area', area: 'Patio' } };
  const tables = { kind: 'add-tables', names: ['P1', 'P2'], fields: { seats: 4, area: 'patio' } };
  const restaurant = weekWith(
    tables,
    onDates([SUNDAY], 'close', { ...patio, hours: service('dinner') }),
    { kind: 'unblock-tables', tables: { names: ['P1'] } },
  );
  expect(blocksOn(restaurant, [SUNDAY])).toMatchObject([
    {
      tableId: restaurant.tables[1].id,
      start: Date.parse(`${SUNDAY}T17:00Z`),
      end: Date.parse(`${MONDAY}T05:00Z`),
    },
  ]);
});

test('a preview gives the days that change, before and after', () => {
  const { changes } = previewChange(editingOf(weekWith(onDates([MONDAY], 'close'))), [
    onDates([SATURDAY, SUNDAY, MONDAY], 'close', { hours: service('dinner') }),
  ]);
  const lunch = 'Lunch 12:00 PM to 1:45 PM: 2 parties of up to 4';
  expect(changes).toEqual([
    {
      days: [SATURDAY, SUNDAY],
      before: [lunch, expect.stringContaining('Dinner 5:00 PM to 9:45 PM')],
      after: [lunch],
    },
  ]);
});

test.each([
  [onDates(['2026-12-01'], 'close'), 1102],
  [onDates(['2027-02-30'], 'close'), 1302],
  [onDates([], 'close'), 1002],
  [onDates([SUNDAY], 'close', { hours: service('tea') }), 1011],
  [onDates([SUNDAY], 'close', { hours: { kind: 'between', start: 1030, end: 1140 } }), 1000],
  [onDates([SUNDAY], 'close', { scope: { kind: 'area', area: 'roof' } }), 1008],
  [onDates([SUNDAY], 'close', { scope: { kind: 'sizes', least: 6, most: 2 } }), 1003],
  [onDates([SUNDAY], addHours), 1002],
  [onDates([SUNDAY], addHours, { hours: between(22, 7) }), 1005],
  [onDates([SUNDAY], { kind: 'cap-covers', covers: 4 }, { scope: { kind: 'online' } }), 1010],
  [onDates([SUNDAY], { kind: 'shift-parties', by: 0 }), 1004],
  [
    adjusting({
      days: { kind: 'span', first: MONDAY, last: SUNDAY, weekdays: [] },
      effect: { kind: 'close' },
    }),
    1010,
  ],
])('refuses fault %# with its code', (step, code) => {
  expect(() => weekWith(step)).toThrow(expect.objectContaining({ code }));
});
