import fc from 'fast-check';
import { addDays, datesThrough, weekdayOf } from '../../src/domain/calendar.js';
import { adjusting } from '../../src/domain/setup/inventory-change.js';
import { between, ranging, service, TODAY } from './inventory.js';

export const DAYS = datesThrough(addDays(TODAY, 1), addDays(TODAY, 9));
export const MINUTES = Array.from({ length: 52 }, (_, step) => 660 + 15 * step);
export const SIZES = [2, 5, 8];

/** Lunch from 12 to 2 for two parties of 4; dinner from 5 to 10 for two of 4 and one of 8. */
export const USUAL_WEEK = [
  ranging(720, 840, { places: [{ maxSize: 4, maxParties: 2 }] }),
  ranging(1020, 1320, {
    places: [
      { maxSize: 4, maxParties: 2 },
      { maxSize: 8, maxParties: 1 },
    ],
  }),
];

const one = fc.constantFrom;
const dates = fc
  .subarray(DAYS, { minLength: 1, maxLength: 4 })
  .map((each) => ({ kind: 'dates', dates: each }));
const weekdays = fc.subarray([1, 2, 3, 4, 5, 6, 7], { maxLength: 3 });
const anyDays = fc.oneof(
  dates,
  fc.record({ kind: one('span'), first: one(TODAY, DAYS[2]), last: one(null, DAYS[8]), weekdays }),
  fc.record({
    kind: one('yearly'),
    first: one('12-20', '12-24'),
    last: one('12-25', '01-02'),
    weekdays,
  }),
);
const anyHours = one(
  { kind: 'all' },
  service('lunch'),
  service('dinner'),
  between(13, 19),
  between(19, 5),
);
const everything = { kind: 'everything' };
const large = { kind: 'sizes', least: 5, most: null };
const places = fc.integer({ min: 1, max: 3 }).map((maxParties) => [{ maxSize: 6, maxParties }]);
const kinds = (...names) => one(...names.map((kind) => ({ kind })));

/**
 * Adjustments for which "the later one wins" is the whole rule. Its exceptions, which concern hours
 * that recur, have examples of their own.
 */
export const anyAdjustment = fc
  .oneof(
    fc.record({
      days: anyDays,
      scope: one(everything, large),
      effect: kinds('close', 'pause', 'open', 'resume'),
    }),
    fc.record({
      days: dates,
      hours: anyHours,
      scope: one(everything, large),
      effect: kinds('close', 'pause', 'open', 'resume'),
    }),
    fc.record({
      days: dates,
      hours: one(between(22, 23), between(22, 24)),
      effect: fc.record({ kind: one('add-hours'), every: one(15), places }),
    }),
    fc.record({
      days: dates,
      hours: one(between(18, 20)),
      effect: fc.record({ kind: one('replace-hours'), every: one(15), places }),
    }),
    fc.record({
      days: anyDays,
      hours: anyHours,
      effect: fc.record({ kind: one('set-parties'), parties: one(1, 2, 5) }),
    }),
    fc.record({
      days: anyDays,
      hours: anyHours,
      effect: fc.record({ kind: one('shift-parties'), by: one(1, 2) }),
    }),
    fc.record({
      days: dates,
      hours: anyHours,
      effect: fc.record({ kind: one('cap-covers'), covers: one(null, 4, 9) }),
    }),
  )
  .map((adjustment) => adjusting(structuredClone(adjustment)));

function isOn(days, day) {
  if (days.kind === 'dates') return days.dates.includes(day);
  if (days.weekdays.length > 0 && !days.weekdays.includes(weekdayOf(day))) return false;
  if (days.kind === 'span') return day >= days.first && day <= (days.last ?? '9999');
  return (
    day >= `2026-${days.first}` && day <= `${days.last < days.first ? 2027 : 2026}-${days.last}`
  );
}

function isAt({ kind, name, start, end }, minute) {
  if (kind === 'service') return name === (minute < 960 ? 'lunch' : 'dinner');
  return kind === 'all' || (minute >= start && (minute < end || end < start));
}

/** One slot, worked out by applying each adjustment to it in turn. A place is its largest size. */
export function naiveSlot(steps, day, minute) {
  let slot =
    minute >= 720 && minute < 840 ? [4, 4] : minute >= 1020 && minute < 1320 ? [4, 4, 8] : [];
  let cap: number | undefined;
  const stops = new Set();
  for (const { days, hours, scope, effect } of steps.map(({ adjustment }) => adjustment)) {
    if (!isOn(days, day)) continue;
    if (effect.kind === 'replace-hours') slot = [];
    if (!isAt(hours, minute)) continue;
    if (effect.kind === 'close' || effect.kind === 'pause')
      stops.add(`${effect.kind} ${scope.kind}`);
    if (effect.kind === 'open' || effect.places) stops.delete(`close ${scope.kind}`);
    if (effect.kind === 'open' || effect.kind === 'resume') {
      stops.delete(`pause ${scope.kind}`);
      stops.delete('pause sizes');
    }
    if (effect.kind === 'cap-covers') cap = effect.covers ?? undefined;
    const amountOf = (size) => slot.filter((place) => place === size).length;
    for (const { maxSize, maxParties } of effect.places ?? []) {
      while (amountOf(maxSize) < maxParties) slot.push(maxSize);
    }
    const total = effect.parties ?? slot.length + (effect.by ?? 0);
    const commonest = slot.toSorted((a, b) => amountOf(b) - amountOf(a) || a - b)[0];
    while (slot.length > 0 && slot.length < total) slot.push(commonest);
    slot = slot.toSorted((a, b) => b - a).slice(0, total);
  }
  const isStopped = (kind, size) =>
    stops.has(`${kind} everything`) || (size >= 5 && stops.has(`${kind} sizes`));
  return {
    cap,
    places: isStopped('close', 1) ? [] : slot.toSorted((a, b) => b - a),
    isClosedTo: (size) => isStopped('close', size),
    isFreeFor: (size) =>
      slot.some((place) => place >= size) &&
      size <= (cap ?? size) &&
      !isStopped('close', size) &&
      !isStopped('pause', size),
  };
}
