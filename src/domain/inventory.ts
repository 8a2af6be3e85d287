import {
  includesSize,
  isEveryDay,
  isOfTables,
  isStop,
  type AdjustedScope,
  type Adjustment,
} from './adjustment.js';
import { DAY_MINUTES, type LocalDate, type Seating } from './calendar.js';
import { lengthOf } from './hours.js';
import { planDay, type DayInventory } from './plan-day.js';
import type { Places, Range, Restaurant } from './restaurant.js';
import { coversMinute, type Service } from './services.js';

/** Who is asking. With neither field, only what stops everybody counts. */
export interface Asker {
  size?: number;
  online?: boolean;
}

/** Over all restaurants. A day takes a few kilobytes. */
const MOST_DAYS_KEPT = 2000;
/** A restaurant's set-up is never changed in place, so its days can be kept for as long as it is. */
let planned = new WeakMap<Restaurant, Map<LocalDate, DayInventory>>();
let daysKept = 0;

/** `planDay`, remembered. The result is shared: never change it. */
export function planOf(restaurant: Restaurant, day: LocalDate): DayInventory {
  const days = planned.get(restaurant) ?? new Map<LocalDate, DayInventory>();
  const known = days.get(day);
  if (known) return known;
  const plan = planDay(restaurant, day);
  planned.set(restaurant, days.set(day, plan));
  if (++daysKept > MOST_DAYS_KEPT) [planned, daysKept] = [new WeakMap(), 0];
  return plan;
}

/** The closures and pauses in force at a minute, for whatever `isInScope` accepts. */
export function stopsAt(
  { adjustments, services }: DayInventory,
  minute: number,
  isInScope: (scope: AdjustedScope) => boolean,
): Adjustment[] {
  const here = adjustments.filter(
    (one) =>
      (isStop(one) || one.lifts.length > 0) &&
      isInScope(one.scope) &&
      coversMinute(one.hours, services, minute),
  );
  return here.filter((one) => isStop(one) && !here.some(({ lifts }) => lifts.includes(one.id)));
}

/** The closure, or else the pause, that keeps a party from a seating. */
export function stopAt(restaurant: Restaurant, asked: Seating & Asker): Adjustment | undefined {
  const { day, minute, size, online = false } = asked;
  const stops = stopsAt(planOf(restaurant, day), minute, (scope) => {
    if (scope.kind === 'sizes') return size !== undefined && includesSize(scope, size);
    return scope.kind === 'everything' || (scope.kind === 'online' && online);
  });
  return stops.findLast(({ effect }) => effect.kind === 'close') ?? stops.at(-1);
}

/** The closure or pause that keeps a party from every seating of a day. */
export function stopOn(restaurant: Restaurant, day: LocalDate, asker: Asker = {}) {
  const minutes = [...planOf(restaurant, day).seatings.keys()];
  if (minutes.length === 0) {
    const stop = stopAt(restaurant, { ...asker, day, minute: restaurant.settings.dayStart });
    return stop?.hours.kind === 'all' ? stop : undefined;
  }
  const stops = minutes.map((minute) => stopAt(restaurant, { ...asker, day, minute }));
  if (stops.includes(undefined)) return undefined;
  return stops.find((stop) => stop?.effect.kind === 'pause') ?? stops.at(-1);
}

export function isClosed(restaurant: Restaurant, day: LocalDate): boolean {
  return stopOn(restaurant, day)?.effect.kind === 'close';
}

export function isPaused(restaurant: Restaurant, day: LocalDate): boolean {
  return stopOn(restaurant, day)?.effect.kind === 'pause';
}

/** A service day's slots in order: the places at each service minute that is not closed. */
export function slotsOn(restaurant: Restaurant, day: LocalDate): ReadonlyMap<number, Places[]> {
  const { seatings, adjustments } = planOf(restaurant, day);
  if (!adjustments.some((one) => isStop(one) && !isOfTables(one))) return seatings;
  const isOpen = (minute: number) => stopAt(restaurant, { day, minute })?.effect.kind !== 'close';
  return new Map([...seatings].filter(([minute]) => isOpen(minute)));
}

/** A day's services, without their closed seatings. `planOf` gives them whole. */
export function servicesOn(restaurant: Restaurant, day: LocalDate): Service[] {
  const open = [...slotsOn(restaurant, day).keys()];
  return planOf(restaurant, day).services.flatMap((service) => {
    const own = open.filter((minute) => minute >= service.first && minute <= service.last);
    return own.length > 0 ? [{ ...service, first: Math.min(...own), last: Math.max(...own) }] : [];
  });
}

/**
 * The guests who may arrive in a slot. The later cap wins, but of two that hold every day the one
 * with the shorter hours does, so that a cap for the peak outlasts a new general one.
 */
export function coversCapAt(restaurant: Restaurant, { day, minute }: Seating): number | undefined {
  const { adjustments, services } = planOf(restaurant, day);
  let cap: { covers: number | null; dailyLength?: number } | undefined;
  for (const { days, hours, effect } of adjustments) {
    if (effect.kind !== 'cap-covers' || !coversMinute(hours, services, minute)) continue;
    const length = hours.kind === 'all' ? DAY_MINUTES : hours.kind === 'between' && lengthOf(hours);
    const dailyLength = (isEveryDay(days) && length) || undefined;
    if (dailyLength && cap?.dailyLength && cap.dailyLength < dailyLength) continue;
    cap = { covers: effect.covers, dailyLength };
  }
  return cap?.covers ?? undefined;
}

/** The ranges of the usual week, then those for dates, which are stored as adjustments. */
export function rangesOf({
  ranges,
  adjustments,
}: Pick<Restaurant, 'ranges' | 'adjustments'>): Range[] {
  const dated = adjustments.flatMap(({ id, days, hours, effect }) => {
    if (effect.kind !== 'dated-range' || days.kind !== 'dates' || hours.kind !== 'between')
      return [];
    const { every, maxSize, maxParties } = effect;
    const { start, end } = hours;
    return [{ id, start, end, every, maxSize, maxParties, weekdays: [], dates: days.dates }];
  });
  return [...ranges, ...dated];
}

/** The largest party that any place takes on any day; 0 where there is no inventory at all. */
export function largestPlace({ ranges, adjustments }: Restaurant): number {
  const added = adjustments.flatMap(({ effect }): Places[] => {
    if ('places' in effect) return effect.places;
    return 'maxSize' in effect ? [effect] : [];
  });
  return [...ranges, ...added].reduce((largest, { maxSize }) => Math.max(largest, maxSize), 0);
}

/**
 * Whether every party can have a place of its own. A party can use any place at least as large,
 * so by Hall's theorem it is enough that the k-th largest party has k places that could take it.
 */
export function fits(sizes: readonly number[], places: readonly Places[]): boolean {
  return sizes.toSorted((a, b) => b - a).every((size, rank) => rank < placesFor(size, places));
}

export function placesFor(size: number, places: readonly Places[]): number {
  return places.reduce((sum, place) => (place.maxSize >= size ? sum + place.maxParties : sum), 0);
}
