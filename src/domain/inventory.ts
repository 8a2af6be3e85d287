import { DAY_MINUTES, serviceMinute, weekdayOf, type LocalDate } from './calendar.js';
import type { Hours, Places, Range, Restaurant } from './restaurant.js';

export function lengthOf({ start, end }: Hours): number {
  return end > start ? end - start : end - start + DAY_MINUTES;
}

export function includesMinute(hours: Hours, minute: number): boolean {
  return (minute - hours.start + DAY_MINUTES) % DAY_MINUTES < lengthOf(hours);
}

/** A range's seatings from first to last, as service minutes. */
export function seatingsOf(range: Hours & { every: number }, dayStart: number): number[] {
  return Array.from({ length: Math.ceil(lengthOf(range) / range.every) }, (_, step) =>
    serviceMinute(range.start + step * range.every, dayStart),
  );
}

/** A date with ranges of its own uses only those. */
export function rangesOn({ ranges }: Restaurant, day: LocalDate): Range[] {
  const own = ranges.filter((range) => range.dates.includes(day));
  if (own.length > 0) return own;
  const weekday = weekdayOf(day);
  return ranges.filter(
    ({ dates, weekdays }) =>
      dates.length === 0 && (weekdays.length === 0 || weekdays.includes(weekday)),
  );
}

/** A service day's slots in order: the places at each service minute. */
export function slotsOn(restaurant: Restaurant, day: LocalDate): Map<number, Places[]> {
  if (restaurant.closedDays.includes(day)) return new Map();
  const slots = new Map<number, Places[]>();
  const add = (minute: number, places: Places) =>
    slots.set(minute, [...(slots.get(minute) ?? []), places]);
  for (const range of rangesOn(restaurant, day)) {
    for (const minute of seatingsOf(range, restaurant.settings.dayStart)) add(minute, range);
  }
  for (const extra of restaurant.extras) if (extra.day === day) add(extra.minute, extra);
  return new Map([...slots].toSorted(([a], [b]) => a - b));
}

/** The guests who may arrive in a slot. The cap with the shortest hours wins. */
export function coversCapAt({ coverCaps }: Restaurant, minute: number): number | undefined {
  return coverCaps
    .filter((cap) => includesMinute(cap, minute))
    .toSorted((a, b) => lengthOf(a) - lengthOf(b) || a.covers - b.covers)[0]?.covers;
}

export function isPaused(restaurant: Restaurant, day: LocalDate): boolean {
  return restaurant.paused || restaurant.pausedDays.includes(day);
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
