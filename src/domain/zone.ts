import { Temporal } from 'temporal-polyfill';
import { DAY_MINUTES, MINUTE_MS, utcDate, type WallTime } from './calendar.js';

/** Milliseconds since the epoch. */
export type Instant = number;

const DAY_MS = DAY_MINUTES * MINUTE_MS;
const CACHE_LIMIT = 20_000;
const offsetsAtUtcMidnight = new Map<string, number>();

/** The zone's name in its proper letter case, or undefined if it is not an IANA zone. */
export function canonicalZone(name: string): string | undefined {
  if (!/^[a-z][\w+\-/]*$/i.test(name)) return undefined;
  try {
    return Temporal.Instant.fromEpochMilliseconds(0).toZonedDateTimeISO(name).timeZoneId;
  } catch {
    return undefined;
  }
}

function lookUpOffset(instant: Instant, zone: string): number {
  const zoned = Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(zone);
  return zoned.offsetNanoseconds / 1e6;
}

function offsetAtUtcMidnight(dayNumber: number, zone: string): number {
  const key = `${zone} ${dayNumber}`;
  let offset = offsetsAtUtcMidnight.get(key);
  if (offset === undefined) {
    if (offsetsAtUtcMidnight.size >= CACHE_LIMIT) offsetsAtUtcMidnight.clear();
    offset = lookUpOffset(dayNumber * DAY_MS, zone);
    offsetsAtUtcMidnight.set(key, offset);
  }
  return offset;
}

/**
 * The zone's offset from UTC in milliseconds. A look-up goes through Intl and is slow beside the
 * rest of a booking, so it is made per instant only on the days when the clocks change.
 */
export function offsetAt(instant: Instant, zone: string): number {
  const dayNumber = Math.floor(instant / DAY_MS);
  const offset = offsetAtUtcMidnight(dayNumber, zone);
  return offset === offsetAtUtcMidnight(dayNumber + 1, zone) ? offset : lookUpOffset(instant, zone);
}

export function wallTimeAt(instant: Instant, zone: string): WallTime {
  const shifted = instant + offsetAt(instant, zone);
  return { date: utcDate(shifted), minute: Math.floor(shifted / MINUTE_MS) % DAY_MINUTES };
}

/** When the wall clock shows this time: never if a clock change skips it, twice if one repeats it. */
export function instantsOf({ date, minute }: WallTime, zone: string): Instant[] {
  const shifted = Date.parse(date) + minute * MINUTE_MS;
  const offsets = new Set([offsetAt(shifted - DAY_MS, zone), offsetAt(shifted + DAY_MS, zone)]);
  return [...offsets]
    .filter((offset) => offsetAt(shifted - offset, zone) === offset)
    .map((offset) => shifted - offset)
    .toSorted((a, b) => a - b);
}

/** The first instant of a wall time. A skipped time moves forward with the clocks. */
export function nearestInstant(wall: WallTime, zone: string): Instant {
  const shifted = Date.parse(wall.date) + wall.minute * MINUTE_MS;
  return instantsOf(wall, zone)[0] ?? shifted - offsetAt(shifted - DAY_MS, zone);
}
