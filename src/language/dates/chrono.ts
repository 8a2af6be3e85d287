import { casual, Chrono, GB, type Parser, type Refiner } from 'chrono-node/en';
import type { ParsedResult } from 'chrono-node/en';
import { addDays, type LocalDate } from '../../domain/calendar.js';
import { conventionsOf } from '../../domain/wording.js';
import { dateOf, inMonth, mondayOf } from './date-arithmetic.js';
import { holidayIn, HOLIDAYS } from './holidays.js';

type ParsedComponents = ParsedResult['start'];

const parser = (pattern: RegExp, extract: Parser['extract']): Parser => ({
  pattern: () => pattern,
  extract,
});

function componentsOf(date: LocalDate) {
  const [year, month, day] = date.split('-').map(Number);
  return { year, month, day };
}

export const dateIn = (found: ParsedComponents) =>
  dateOf(found.get('year') ?? 0, found.get('month') ?? 0, found.get('day') ?? 0);

/** The clock times that chrono leaves: "1930", "19h30", "7;30", "19:30 pm". */
const compactClockParser = parser(/^at (\d\d?)[:;.h]?([0-5]\d)( pm)?$/, (_, [, h, m, pm]) =>
  Number(h) <= 24 && (!pm || Number(h) > 12) ? { hour: Number(h), minute: Number(m) } : null,
);

/** "15 past 7", "10 to noon". An hour that names no half of the day stays within its twelve. */
const minutesToHourParser = parser(/^([1-5]?\d) (past|to) (.+)$/, (_, [, by, way, hour = '']) => {
  const found = parseTime(hour);
  if (!found) return null;
  const hours = found.isCertain('meridiem') ? 24 : 12;
  const at = ((found.get('hour') ?? 0) + hours) * 60 + Number(by) * (way === 'to' ? -1 : 1);
  const shown = Math.floor(at / 60) % hours;
  return hours === 12
    ? { hour: shown || 12, minute: at % 60 }
    : { hour: shown, minute: at % 60, meridiem: Number(shown >= 12) };
});

const holidayParser = parser(/^(\D+) (\d{4})$/, (_, [, name, year]) => {
  const holiday = HOLIDAYS.find((each) => each[1] === name);
  return holiday ? componentsOf(holidayIn(holiday, Number(year))) : null;
});

const dayOfMonthParser = parser(/^the (\d+)$/, (_, [, day]) => ({ day: Number(day) }));

/** Chrono takes "next week" for one day, seven days on. Here it runs from Monday to Sunday. */
const periodParser = parser(/(last|this|next) (weekend|week|month)$/, (context, match) => {
  const [text, which = '', unit] = match;
  const today = dateIn(context.createParsingComponents({}));
  const step = ['last', 'this', 'next'].indexOf(which) - 1;
  const monday = addDays(mondayOf(today), step * 7);
  const [first, last] =
    unit === 'month'
      ? [inMonth(today, step, 1), addDays(inMonth(today, step + 1, 1), -1)]
      : [addDays(monday, unit === 'week' ? 0 : 5), addDays(monday, 6)];
  return context.createParsingResult(
    match.index ?? 0,
    text,
    componentsOf(first),
    componentsOf(last),
  );
});

/** Chrono answers with any part of a text that it can read. Part of a date is another date. */
const wholeTextRefiner: Refiner = {
  refine: (context, results) => results.filter(({ text }) => text === context.text),
};

/** "07:15", "10h30", "19:30" and "noon" need no am or pm. "7:15" is left open, not made morning. */
const halfOfDayRefiner: Refiner = {
  refine(_context, results) {
    for (const { start, text } of results) {
      const hour = start.get('hour') ?? 0;
      const isPlain = hour > 12 || /^(at 0|at \d\dh|noon|midnight)/.test(text);
      if (isPlain && !start.isCertain('meridiem')) start.assign('meridiem', Number(hour >= 12));
    }
    return results;
  },
};

// Each parser left out would only add to the time that its pattern takes to compile.
const stock = <Part extends object>(parts: Part[], names: RegExp) =>
  parts.filter((part) => names.test(part.constructor.name));

const TIMES = new Chrono({
  parsers: [
    ...stock(casual.parsers, /TimeExpression|CasualTime/),
    compactClockParser,
    minutesToHourParser,
  ],
  refiners: [wholeTextRefiner, halfOfDayRefiner],
});

const DATE_PARSERS = /SlashDate|YearMonthDay|LittleEndian|CasualDate|Weekday|UnitLater|UnitAgo/;
const [MONTH_FIRST, DAY_FIRST] = [casual, GB].map(
  ({ parsers, refiners }) =>
    new Chrono({
      parsers: [holidayParser, dayOfMonthParser, periodParser, ...stock(parsers, DATE_PARSERS)],
      refiners: [...stock(refiners, /RelativeFollowByDate/), wholeTextRefiner],
    }),
);

// Chrono computes in the server's zone. So it gets the restaurant's date as a local noon, which no
// clock change moves to another date; a date and a time go in apart; and only components come out.
const noonOf = (date: LocalDate) => new Date(`${date}T12:00`);
const ANY_DAY = noonOf('2026-01-15');

/** Has chrono read the words of one time of day, all of them or none. */
export function parseTime(text: string): ParsedComponents | undefined {
  return TIMES.parse(text, ANY_DAY)[0]?.start;
}

/** Has chrono read the words of one date or period, all of them or none. */
export function parseDate(
  text: string,
  today: LocalDate,
  locale: string,
): ParsedResult | undefined {
  const chrono = conventionsOf(locale).monthFirst ? MONTH_FIRST : DAY_FIRST;
  return chrono?.parse(text, noonOf(today))[0];
}
