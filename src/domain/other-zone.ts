import {
  addDays,
  DAY_MINUTES,
  MINUTE_MS,
  toClock,
  type LocalDate,
  type Seating,
  type WallTime,
} from './calendar.js';
import { Refusal } from './refusal.js';
import { instantAt, seatingAt, type Hours, type Restaurant } from './restaurant.js';
import { instantsOf, nearestInstant, offsetAt, type Instant } from './zone.js';

/** The seating that a wall time of any zone names. A time that `zone` repeats means the first. */
export function seatingFrom(restaurant: Restaurant, wall: WallTime, zone: string): Seating {
  const said = `${toClock(wall.minute)} on ${wall.date} in ${zone}`;
  const [instant] = instantsOf(wall, zone);
  if (instant === undefined) {
    const message = `There is no ${said}: the clocks go forward. Pick another time.`;
    throw new Refusal('skippedTime', message, { field: 'time' });
  }
  const seating = seatingAt(restaurant, instant);
  if (instantAt(restaurant, seating) === instant) return seating;
  // Taken as it stands, it would be booked an hour before the time that was asked for.
  const message = `${said} is in the hour that the restaurant's clocks repeat, which has no seatings the second time. Pick another time.`;
  throw new Refusal('skippedTime', message, { field: 'time' });
}

/** The first and last of the restaurant's service days that a calendar date in `zone` touches. */
export function serviceDaysOf(restaurant: Restaurant, date: LocalDate, zone: string) {
  const start = nearestInstant({ date, minute: 0 }, zone);
  const end = nearestInstant({ date: addDays(date, 1), minute: 0 }, zone);
  return [seatingAt(restaurant, start).day, seatingAt(restaurant, end - 1).day] as const;
}

export function isAllDay({ start, end }: Hours): boolean {
  return end - start === DAY_MINUTES;
}

/** Hours of one zone on another's wall clock, at the offsets that the two have now. */
export function convertHours(hours: Hours, from: string, to: string, now: Instant): Hours {
  if (isAllDay(hours)) return { start: 0, end: DAY_MINUTES };
  const shift = (offsetAt(now, to) - offsetAt(now, from)) / MINUTE_MS;
  const move = (minute: number) => (minute + shift + 2 * DAY_MINUTES) % DAY_MINUTES;
  return { start: move(hours.start), end: move(hours.end) };
}
