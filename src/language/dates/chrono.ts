import { casual, Chrono, GB, type Parser, type Refiner } from 'chrono-node/en';
import type { LocalDate } from '../../domain/calendar.js';
import { conventionsOf } from '../../domain/wording.js';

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

const HOLIDAY_NAME = new RegExp(`^(?:${HOLIDAYS.map(([, name]) => name).join('|')})$`);

const holidayParser: Parser = {
  pattern: () => HOLIDAY_NAME,
  extract: (_context, [text]) => {
    const holiday = HOLIDAYS.find(([, name]) => name === text);
    return holiday ? { month: holiday[2], day: holiday[3] } : null;
  },
};

/** Chrono answers with any part of a text that it can read. Part of a date is another date. */
const wholeTextRefiner: Refiner = {
  refine: (context, results) =>
    results.filter(({ text, start }) => text === context.text && start.isCertain('day')),
};

// The rest of chrono reads times and durations, which the token rules have claimed by now, and its
// patterns take a third of a second to compile.
const DATE_PARSERS = /SlashDate|YearMonthDay|MonthNameLittleEndian/;

function extend(base: Chrono): Chrono {
  const parsers = base.parsers.filter((parser) => DATE_PARSERS.test(parser.constructor.name));
  return new Chrono({ parsers: [holidayParser, ...parsers], refiners: [wholeTextRefiner] });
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
