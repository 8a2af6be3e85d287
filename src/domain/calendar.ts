/** A calendar date, `YYYY-MM-DD`, in no particular zone. */
export type LocalDate = string;

/** A reading of a wall clock: a calendar date and the minutes since its midnight, 0 to 1439. */
export interface WallTime {
  date: LocalDate;
  minute: number;
}

/**
 * A wall time as the book files it. `minute` counts from midnight of the service day, so
 * Sunday 00:30 is minute 1470 of Saturday.
 */
export interface Seating {
  day: LocalDate;
  minute: number;
}

export const DAY_MINUTES = 1440;
export const GRID_MINUTES = 15;
export const MINUTE_MS = 60_000;
const DAY_MS = DAY_MINUTES * MINUTE_MS;

export function isLocalDate(text: string): boolean {
  if (!/^[1-9]\d{3}-\d{2}-\d{2}$/.test(text)) return false;
  const parsed = Date.parse(text);
  return !Number.isNaN(parsed) && utcDate(parsed) === text;
}

/** The date that an instant has in UTC. Dates are computed in UTC because it has no clock changes. */
export function utcDate(instant: number): LocalDate {
  return new Date(instant).toISOString().slice(0, 10);
}

export function addDays(date: LocalDate, days: number): LocalDate {
  return days === 0 ? date : utcDate(Date.parse(date) + days * DAY_MS);
}

export function daysBetween(from: LocalDate, to: LocalDate): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

/** Every date from `first` to `last`, both included. */
export function datesThrough(first: LocalDate, last: LocalDate): LocalDate[] {
  return Array.from({ length: daysBetween(first, last) + 1 }, (_, days) => addDays(first, days));
}

/** 1 is Monday and 7 is Sunday. */
export function weekdayOf(date: LocalDate): number {
  return new Date(date).getUTCDay() || 7;
}

/** Reads a strict 24-hour `HH:MM`. */
export function parseClock(text: string): number | undefined {
  const match = /^([01]\d|2[0-3]):([0-5]\d)$/.exec(text);
  return match ? Number(match[1]) * 60 + Number(match[2]) : undefined;
}

const twoDigits = (value: number) => String(value).padStart(2, '0');

/** `HH:MM` for a minute of a day or of a service day. */
export function toClock(minute: number): string {
  return `${twoDigits(Math.floor(minute / 60) % 24)}:${twoDigits(minute % 60)}`;
}

/** Where a time of day falls in a service day that starts at minute `dayStart`. */
export function serviceMinute(minute: number, dayStart: number): number {
  const ofDay = minute % DAY_MINUTES;
  return ofDay < dayStart ? ofDay + DAY_MINUTES : ofDay;
}

export function toSeating({ date, minute }: WallTime, dayStart: number): Seating {
  return {
    day: minute < dayStart ? addDays(date, -1) : date,
    minute: serviceMinute(minute, dayStart),
  };
}

export function toWallTime({ day, minute }: Seating): WallTime {
  return { date: addDays(day, Math.floor(minute / DAY_MINUTES)), minute: minute % DAY_MINUTES };
}

export function isSameSeating(a: Seating, b: Seating): boolean {
  return a.day === b.day && a.minute === b.minute;
}
