import { z } from 'zod';
import {
  addDays,
  datesThrough,
  DAY_MINUTES,
  GRID_MINUTES,
  weekdayOf,
  type LocalDate,
} from './calendar.js';

const kind = <K extends string, S extends z.ZodRawShape>(name: K, shape: S) =>
  z.object({ kind: z.literal(name), ...shape });

const weekdays = z.array(z.number());
export const placesSchema = z.object({ maxSize: z.number(), maxParties: z.number() });
/** With no `places`, the new hours take those of the nearest usual range. */
const newHours = { every: z.number(), places: z.array(placesSchema) };

/** Service days. `weekdays` run from 1, Monday, to 7; with none, every day of the span counts. */
export const adjustedDaysSchema = z.discriminatedUnion('kind', [
  kind('dates', { dates: z.array(z.string()) }),
  // With no `last`, it runs until it is removed.
  kind('span', { first: z.string(), last: z.string().nullable(), weekdays }),
  // From one `MM-DD` to another, every year. Thanksgiving is the Thursday of 11-22 to 11-28.
  kind('yearly', { first: z.string(), last: z.string(), weekdays }),
]);

const hoursSchema = z.discriminatedUnion('kind', [
  kind('all', {}),
  kind('service', { name: z.string() }),
  kind('between', { start: z.number(), end: z.number() }),
]);

const scopeSchema = z.discriminatedUnion('kind', [
  kind('everything', {}),
  // Parties from `least` to `most` guests; with no `most`, all larger ones.
  kind('sizes', { least: z.number(), most: z.number().nullable() }),
  kind('area', { area: z.string() }),
  kind('tables', { tableIds: z.array(z.string()) }),
  kind('online', {}),
]);

const effectSchema = z.discriminatedUnion('kind', [
  kind('close', {}),
  kind('pause', {}),
  // `open` lifts the earlier closures and pauses that it meets, and `resume` only the pauses.
  kind('open', {}),
  kind('resume', {}),
  kind('add-hours', newHours),
  // In place of the day's hours, or only of one service's.
  kind('replace-hours', { ...newHours, service: z.string().optional() }),
  // A range for dates. It replaces the day's hours, but not the date's other ranges.
  kind('dated-range', { every: z.number(), ...placesSchema.shape }),
  // One-off places, on top of whatever the seating has.
  kind('add-places', placesSchema.shape),
  // The total at each seating, of the sizes in scope.
  kind('set-parties', { parties: z.number() }),
  kind('shift-parties', { by: z.number() }),
  kind('cap-covers', { covers: z.number().nullable() }),
  kind('name-service', { name: z.string() }),
]);

/** The shape alone. `checkAdjustment` judges the values, and words its refusals for a manager. */
export const newAdjustmentSchema = z.object({
  days: adjustedDaysSchema,
  hours: hoursSchema,
  scope: scopeSchema,
  effect: effectSchema,
  reason: z.string().nullable(),
});

/** A departure from the usual week. It changes only what it names, and the later of two wins. */
export type NewAdjustment = z.infer<typeof newAdjustmentSchema>;
export type AdjustedDays = NewAdjustment['days'];
export type AdjustedHours = NewAdjustment['hours'];
export type AdjustedScope = NewAdjustment['scope'];
export type AdjustedEffect = NewAdjustment['effect'];

export const adjustmentSchema = newAdjustmentSchema.extend({
  id: z.string(),
  /** Adjustments apply in this order. */
  position: z.number(),
  /** The ids of earlier closures and pauses that do not hold where this adjustment does. */
  lifts: z.array(z.string()),
  createdBy: z.string(),
  createdAt: z.number(),
});
export type Adjustment = z.infer<typeof adjustmentSchema>;

/** Two years hold every weekday, every date of the year and the end of most spans. */
const DAYS_COMPARED = 731;

export function everyDayFrom(first: LocalDate): AdjustedDays {
  return { kind: 'span', first, last: null, weekdays: [] };
}

export function isEveryDay(days: AdjustedDays): boolean {
  return days.kind === 'span' && days.last === null && days.weekdays.length === 0;
}

export function includesDay(days: AdjustedDays, day: LocalDate): boolean {
  if (days.kind === 'dates') return days.dates.includes(day);
  if (days.weekdays.length > 0 && !days.weekdays.includes(weekdayOf(day))) return false;
  if (days.kind === 'span') return day >= days.first && day <= (days.last ?? day);
  const [hasBegun, goesOn] = [day.slice(5) >= days.first, day.slice(5) <= days.last];
  return days.first <= days.last ? hasBegun && goesOn : hasBegun || goesOn;
}

/** Null for days that never end. */
export function lastDayOf(days: AdjustedDays): LocalDate | null {
  if (days.kind === 'yearly') return null;
  return days.kind === 'span' ? days.last : (days.dates.at(-1) ?? null);
}

export function isCurrent({ days }: NewAdjustment, today: LocalDate): boolean {
  return (lastDayOf(days) ?? today) >= today;
}

/** The days from today on, in order. A span or a yearly date gives those of its next two years. */
export function comingDays(days: AdjustedDays, today: LocalDate): LocalDate[] {
  if (days.kind === 'dates') return days.dates.filter((day) => day >= today);
  const first = days.kind === 'span' && days.first > today ? days.first : today;
  const [last, horizon] = [lastDayOf(days), addDays(first, DAYS_COMPARED)];
  return datesThrough(first, last && last < horizon ? last : horizon).filter((day) =>
    includesDay(days, day),
  );
}

/** Whether, from today on, every day of `inner` is one of `outer`. */
export function daysWithin(inner: AdjustedDays, outer: AdjustedDays, today: LocalDate): boolean {
  const [innerLast, outerLast] = [lastDayOf(inner), lastDayOf(outer)];
  if (innerLast === null && outerLast !== null) return false;
  return comingDays(inner, today).every((day) => includesDay(outer, day));
}

/** A closure or a pause. */
export function isStop({ effect }: NewAdjustment): boolean {
  return effect.kind === 'close' || effect.kind === 'pause';
}

export function isOfTables({ scope }: NewAdjustment): boolean {
  return scope.kind === 'area' || scope.kind === 'tables';
}

export function includesSize(scope: AdjustedScope, size: number): boolean {
  return scope.kind !== 'sizes' || (size >= scope.least && size <= (scope.most ?? size));
}

/** One-off places in one slot. */
export function oneOffPlaces(
  { day, minute }: { day: LocalDate; minute: number },
  { maxSize, maxParties }: z.infer<typeof placesSchema>,
): NewAdjustment {
  const start = minute % DAY_MINUTES;
  return {
    days: { kind: 'dates', dates: [day] },
    hours: { kind: 'between', start, end: start + GRID_MINUTES },
    scope: { kind: 'everything' },
    effect: { kind: 'add-places', maxSize, maxParties },
    reason: null,
  };
}
