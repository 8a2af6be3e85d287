import { DAY_MINUTES, serviceMinute } from './calendar.js';
import type { Hours } from './restaurant.js';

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
