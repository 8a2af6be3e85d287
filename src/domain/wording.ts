import { toClock, toWallTime, weekdayOf, type LocalDate, type Seating } from './calendar.js';

/** What is needed to write a date or time for one restaurant. */
export interface Voice {
  locale: string;
  /** The current service day. A date in another year is written with its year. */
  today: LocalDate;
}

export interface Conventions {
  twelveHour: boolean;
  monthFirst: boolean;
}

export const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const conventionsByLocale = new Map<string, Conventions>();

/** Replies are in English; the locale decides the clock and the order of day and month. */
export function conventionsOf(locale: string): Conventions {
  let found = conventionsByLocale.get(locale);
  if (!found) {
    const clock = new Intl.DateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions();
    const order = new Intl.DateTimeFormat(locale).formatToParts(0).map((part) => part.type);
    found = {
      twelveHour: clock.hour12 === true,
      monthFirst: order.indexOf('month') < order.indexOf('day'),
    };
    conventionsByLocale.set(locale, found);
  }
  return found;
}

/** "7:15 PM" or "19:15". */
export function sayTime(minute: number, { locale }: Pick<Voice, 'locale'>): string {
  const clock = toClock(minute);
  if (!conventionsOf(locale).twelveHour) return clock;
  const hour = Number(clock.slice(0, 2));
  return `${hour % 12 || 12}${clock.slice(2)} ${hour < 12 ? 'AM' : 'PM'}`;
}

/** "Saturday, Dec 19" or "Saturday 19 Dec"; `short` gives "Sat". */
export function sayDate(date: LocalDate, voice: Voice, length: 'long' | 'short' = 'long'): string {
  const weekday = WEEKDAYS[weekdayOf(date) - 1]?.slice(0, length === 'short' ? 3 : undefined);
  const month = MONTHS[Number(date.slice(5, 7)) - 1];
  const day = Number(date.slice(8));
  const year = date.slice(0, 4) === voice.today.slice(0, 4) ? '' : date.slice(0, 4);
  return conventionsOf(voice.locale).monthFirst
    ? `${weekday}, ${month} ${day}${year && `, ${year}`}`
    : `${weekday} ${day} ${month}${year && ` ${year}`}`;
}

/** "Saturday, Dec 19 at 7:15 PM". After midnight it names the calendar date and the night. */
export function sayWhen(seating: Seating, voice: Voice, length: 'long' | 'short' = 'long'): string {
  const { date, minute } = toWallTime(seating);
  const when = `${sayDate(date, voice, length)} at ${sayTime(minute, voice)}`;
  if (date === seating.day || length === 'short') return when;
  return `${when} (${WEEKDAYS[weekdayOf(seating.day) - 1]} night)`;
}

/** "1 party", "3 parties". */
export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount} ${amount === 1 ? one : many}`;
}

/** "45 min", "1 hour", "1 h 30 min". */
export function sayDuration(minutes: number): string {
  const hours = Math.floor(minutes / 60);
  if (hours === 0) return `${minutes} min`;
  return minutes % 60 === 0 ? count(hours, 'hour') : `${hours} h ${minutes % 60} min`;
}

/** "a, b and c". */
export function sayList(items: readonly string[], joiner = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${joiner} ${items.at(-1)}`;
}
