import { casual, GB, type Chrono, type Parser, type Refiner } from 'chrono-node/en';
import { addDays, isLocalDate, weekdayOf, type LocalDate } from '../../domain/calendar.js';
import { conventionsOf } from '../../domain/wording.js';

export function dateOf(year: number, month: number, day: number): LocalDate {
  return `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
}

/** Holidays on a fixed date, as patterns over tokens. Longer names come first. */
export const HOLIDAYS: [pattern: string, name: string, month: number, day: number][] = [
  ['christmas eve', 'christmas eve', 12, 24],
  ['christmas day? !party|do|menu', 'christmas', 12, 25],
  ['boxing day', 'boxing day', 12, 26],
  ['new year|years eve', 'nye', 12, 31],
  ['nye', 'nye', 12, 31],
  ['new year|years day', 'nyd', 1, 1],
  ['nyd', 'nyd', 1, 1],
  ['valentine|valentines day', 'valentines', 2, 14],
  ['valentines|vday', 'valentines', 2, 14],
  ['halloween', 'halloween', 10, 31],
];

const holidayParser: Parser = {
  pattern: () => new RegExp(`^(?:${HOLIDAYS.map(([, name]) => name).join('|')})$`),
  extract: (_context, [text]) => {
    const holiday = HOLIDAYS.find(([, name]) => name === text);
    return holiday ? { month: holiday[2], day: holiday[3] } : null;
  },
};

/** Chrono would answer "Feb 30" with February, or "13/13" with nothing but a part of it. */
const wholeTextRefiner: Refiner = {
  refine: (context, results) =>
    results.filter(({ text, start }) => text === context.text && start.isCertain('day')),
};

function extend(base: Chrono): Chrono {
  const chrono = base.clone();
  chrono.parsers.unshift(holidayParser);
  chrono.refiners.push(wholeTextRefiner);
  return chrono;
}

const MONTH_FIRST = extend(casual);
const DAY_FIRST = extend(GB);

export interface WrittenDate {
  /** Absent when the text does not settle it. */
  year?: number;
  month: number;
  day: number;
}

/**
 * Has chrono read the words of one date. It computes with the server's local time, so it is given
 * no time of day and a reference at noon, which no clock change moves to another date.
 */
export function askChrono(text: string, today: LocalDate, locale: string): WrittenDate | undefined {
  const chrono = conventionsOf(locale).monthFirst ? MONTH_FIRST : DAY_FIRST;
  const start = chrono.parse(text, new Date(`${today}T12:00`))[0]?.start;
  const [year, month, day] = [start?.get('year'), start?.get('month'), start?.get('day')];
  if (!start || !year || !month || !day) return undefined;
  return start.isCertain('year') ? { year, month, day } : { month, day };
}

/** The latest such date before `today`, and the first one from `today` on. */
export function occurrences(candidates: LocalDate[], today: LocalDate) {
  const real = candidates.filter(isLocalDate);
  return { last: real.findLast((date) => date < today), next: real.find((date) => date >= today) };
}

export function mondayOf(date: LocalDate): LocalDate {
  return addDays(date, 1 - weekdayOf(date));
}

/** The first date with that weekday, from `date` on. */
export function comingWeekday(date: LocalDate, weekday: number): LocalDate {
  return addDays(date, (weekday - weekdayOf(date) + 7) % 7);
}

/** A day of the month that lies `months` from the month of `date`. It may not exist. */
export function inMonth(date: LocalDate, months: number, day: number): LocalDate {
  const index = Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1 + months;
  return dateOf(Math.floor(index / 12), (index % 12) + 1, day);
}
