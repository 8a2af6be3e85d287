import type { Booking } from '../booking.js';
import { addDays, type LocalDate } from '../calendar.js';
import { seatingsOf } from '../hours.js';
import {
  seatingAt,
  type Days,
  type Hours,
  type Places,
  type Range,
  type ViewContext,
} from '../restaurant.js';
import type { TimeSpan, Table } from '../tables/types.js';
import { count, sayDate, sayList, sayTime, sayWhen, WEEKDAYS, type Voice } from '../wording.js';

const MOST_RUNS = 8;
const MOST_NAMES = 12;

export function sayHours({ start, end }: Hours, voice: Voice): string {
  return `${sayTime(start, voice)} to ${sayTime(end, voice)}`;
}

function runsOf(dates: readonly LocalDate[]): LocalDate[][] {
  const runs: LocalDate[][] = [];
  for (const date of dates) {
    if (runs.at(-1)?.at(-1) === addDays(date, -1)) runs.at(-1)?.push(date);
    else runs.push([date]);
  }
  return runs;
}

/** Dates in order, as they can be typed again: "2026-12-24 to 2026-12-26, 2026-12-31". */
export function writeDates(dates: readonly LocalDate[]): string {
  return runsOf(dates)
    .map((run) => (run.length > 1 ? `${run[0]} to ${run.at(-1)}` : run[0]))
    .join(', ');
}

/** Dates in order. Three or more in a row are given by their first and last. */
export function sayDates(dates: readonly LocalDate[], voice: Voice, most = MOST_RUNS): string {
  const runs = runsOf(dates);
  const said = runs.slice(0, most).flatMap((run) => {
    const each = run.map((date) => sayDate(date, voice, dates.length > 2 ? 'short' : 'long'));
    return each.length > 2 ? [`${each[0]} to ${each.at(-1)}`] : each;
  });
  const more = runs.slice(most).flat().length;
  return sayList(more > 0 ? [...said, count(more, 'more date')] : said);
}

/** "every day", "on Fridays and Saturdays" or "on Thursday, Dec 31". */
export function sayDays({ weekdays, dates }: Days, voice: Voice): string {
  if (dates.length > 0) return `on ${sayDates(dates, voice)}`;
  if (weekdays.length % 7 === 0) return 'every day';
  return `on ${sayList(weekdays.map((weekday) => `${WEEKDAYS[weekday - 1]}s`))}`;
}

/** "3 parties of up to 4". */
export function sayPlaces({ maxSize, maxParties }: Places): string {
  return `${count(maxParties, 'party', 'parties')} of up to ${maxSize}`;
}

/** "First seating 5:00 PM, last 9:45 PM, every 15 min". */
export function saySeatings(range: Hours & { every: number }, voice: Voice): string {
  const [first, ...later] = seatingsOf(range, 0).map((minute) => sayTime(minute, voice));
  if (later.length === 0) return `One seating, at ${first}`;
  return `First seating ${first}, last ${later.at(-1)}, every ${range.every} min`;
}

/** "Ana (4), Saturday, Dec 19 at 7:15 PM, ANNA-12345". */
export function sayPartyWithCode(booking: Booking, voice: Voice): string {
  return `${booking.name} (${booking.size}), ${sayWhen(booking, voice)}, ${booking.code}`;
}

/** Ranges that share their hours and days. */
export function sayRanges(ranges: readonly Range[], voice: Voice): string {
  const [first] = ranges;
  if (!first) return '';
  return `${sayList(ranges.map(sayPlaces))} at each seating, ${sayHours(first, voice)}, ${sayDays(first, voice)}`;
}

export function sayNames(names: readonly string[]): string {
  if (names.length <= MOST_NAMES) return sayList(names);
  return `${names.length} tables, ${names[0]} to ${names.at(-1)}`;
}

/** Names together the tables of which the same is said. */
export function sayAlike(
  items: readonly (readonly [name: string, said: string])[],
  joiner: string,
) {
  return [...new Set(items.map(([, said]) => said))]
    .map((said) => {
      const names = items.filter((item) => item[1] === said).map(([name]) => name);
      return `${sayNames(names)}${joiner}${said}`;
    })
    .join('; ');
}

export function describeTable({ seats, minParty, area, group, walkInOnly }: Table): string {
  return [
    count(seats, 'seat'),
    minParty > 1 && `parties of ${minParty} or more`,
    area && `area ${area}`,
    group && `joins group ${group}`,
    walkInOnly && 'kept for walk-ins',
  ]
    .filter(Boolean)
    .join(' · ');
}

export function saySpan(
  { restaurant, voice }: Omit<ViewContext, 'now'>,
  { start, end }: TimeSpan,
): string {
  const [from, to] = [seatingAt(restaurant, start), seatingAt(restaurant, end)];
  const until = to.day === from.day ? sayTime(to.minute, voice) : sayWhen(to, voice);
  return `from ${sayWhen(from, voice)} until ${until}`;
}
