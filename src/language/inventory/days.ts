import type { AdjustedDays } from '../../domain/adjustment.js';
import { addDays, daysBetween, weekdayOf, type LocalDate } from '../../domain/calendar.js';
import type { Days } from '../../domain/restaurant.js';
import { holidayIn } from '../dates/holidays.js';
import { extractDays } from '../dates/date.js';
import { extractPeriods } from '../dates/periods.js';
import { cues, Phrase, rule, type Match } from '../scan/phrase.js';
import { refuse } from './command.js';
import type { Cue } from './cues.js';

const WEEK = [1, 2, 3, 4, 5, 6, 7];
/** A longer run of dates is kept as a span. */
const MOST_LISTED = 14;
const DAY = '#weekday|#weekdays';

function run({ value }: Match, first = value('first'), last = value('last') || first) {
  const length = ((last - first + 7) % 7) + 1;
  return { weekdays: Array.from({ length }, (_, step) => ((first - 1 + step) % 7) + 1) };
}

const WEEKDAYS = [
  rule(`every? first=${DAY} -|to|through|thru|until last=${DAY}`, run),
  rule('every? first=#weekdays /|+?', run),
  rule(
    '<!next|this|coming|starting|until every? first=#weekday !#ordinal|#numeric-date /|+?',
    (m) =>
      /^(the )?(\d|[a-z]+ \d)/.test(m.phrase.text.slice(m.phrase.after(m)?.start)) &&
      m.phrase.has('#month', '#ordinal') &&
      !m.phrase.has('every')
        ? undefined
        : run(m),
  ),
  rule('every? weekday|weekdays|weeknights|weeknight', (m) => run(m, 1, 5)),
  rule('<!this|next every? weekend|weekends', (m) => run(m, 6, 7)),
  rule('daily|everyday|nightly', (m) => run(m, 1, 7)),
  rule('every|each|any day|night|week of? the? week?', (m) => run(m, 1, 7)),
  rule('all days|week', (m) => run(m, 1, 7)),
];
const EXCEPT = cues(
  `but? except|excluding|not|but|apart|bar from|for|on? (${DAY}|weekends|weekdays)`,
);

/** The weekdays that a phrase names, less those after "except". With none, it names no weekday. */
function extractWeekdays(phrase: Phrase): number[] {
  const cut = phrase.extract('date', EXCEPT)[0]?.from ?? Infinity;
  const finds = phrase.extract('date', WEEKDAYS);
  const left = finds.filter(({ from }) => from > cut).flatMap((find) => find.weekdays);
  const lists = finds.filter(({ from }) => from < cut).map((find) => find.weekdays);
  // "Mon-thu every week" is four days.
  const named = lists.filter(({ length }) => length < 7).flat();
  const days = WEEK.filter((day) => (!named.length || named.includes(day)) && !left.includes(day));
  if (days.length === 0) refuse('badRange', 'That leaves no day. Name the days it applies on.');
  return finds.length > 0 ? days : [];
}

/** A month that is under way starts today. Dates that are all over are kept, to be refused. */
function extractDates(phrase: Phrase, today: LocalDate): LocalDate[] {
  const dates = extractPeriods(phrase, 'future');
  return dates.includes(today) ? dates.filter((date) => date >= today) : dates;
}

/** The weekdays or the dates that a range applies on: "fri-sat", "except mon", "on 2026-12-31". */
export function extractRangeDays(phrase: Phrase, today: LocalDate): Days {
  const named = extractWeekdays(phrase);
  const weekdays = named.length === 7 ? [] : named;
  const dates = extractDates(phrase, today);
  if (dates.length === 0 || weekdays.length === 0) return { weekdays, dates };
  if (!phrase.has('except') && weekdays.some((day) => !dates.map(weekdayOf).includes(day)))
    refuse('badRange', 'Those weekdays and dates differ. Add a range for each.');
  return { weekdays: [], dates: dates.filter((date) => weekdays.includes(weekdayOf(date))) };
}

const LENGTH = [
  rule('and|or|plus the day after !tomorrow', () => ({ days: 2 })),
  rule('the? next n=#number (#weekdays|weekends)', (m) => ({
    days: Math.min(m.value('n'), 52) * 7,
  })),
  rule('for the? n=#number|a unit=day|days|nights|week|weeks|fortnight', ({ got, value }) => ({
    days: Math.min((value('n') || 1) * ({ w: 7, f: 14 }[got.unit?.word[0] ?? ''] ?? 1), 366),
  })),
  rule('<!this|next|last|first|second|third the? week of|commencing|beginning|starting', () => ({
    days: 7,
  })),
];

function yearly(phrase: Phrase, first: LocalDate, last: LocalDate): AdjustedDays {
  const holiday =
    first === last && extractDays(new Phrase(phrase.text, phrase.context))[0]?.holiday;
  if (!holiday) return { kind: 'yearly', first: first.slice(5), last: last.slice(5), weekdays: [] };
  const [, , on, weekday] = holiday;
  // No date of the year fits Easter, so the next seven are listed.
  if (typeof on === 'number')
    return { kind: 'dates', dates: WEEK.map((n) => holidayIn(holiday, parseInt(first) + n - 1)) };
  const end = addDays(`2001-${on}`, weekday ? 6 : 0).slice(5);
  return { kind: 'yearly', first: on, last: end, weekdays: weekday ? [weekday] : [] };
}

const WEEKLY = ['#weekdays', 'weekends', 'weekdays', 'weekday', 'weeknights', 'daily', 'nightly'];
const EVERY = cues(
  'every|each|any #weekday|day|night|week|weekend',
  'all days',
  'everyday',
  '<!this|next weekend #daypart|lunches|dinners|brunches|nights|evenings',
  '#weekday lunches|dinners|brunches|nights|evenings|mornings|afternoons',
  `except|but ${DAY}`,
);

const A_WEEK = cues('this|next week|weekend');
const WEEKDAY_RUN = cues('#weekday -|to|through|thru #weekday');

/** Dates, a span, weekdays, or a date each year. A lone weekday is the coming one. */
export function extractAdjustedDays(phrase: Phrase, today: LocalDate, said: Cue[]) {
  const isForGood = said.includes('forGood') || said.includes('weekly');
  const fresh = new Phrase(phrase.text, phrase.context);
  const isStop = said.includes('close') || said.includes('pause');
  const isWeekly =
    phrase.has(...WEEKLY) ||
    fresh.says(EVERY) ||
    said.includes('weekly') ||
    (isForGood && !phrase.has('from', 'further', 'starting')) ||
    // In "Monday and Tuesday next week", the week is a span that the weekdays pick from.
    (phrase.has('#weekday') && fresh.says(A_WEEK) && !phrase.has('#ordinal', 'until', 'from')) ||
    (!isStop &&
      fresh.says(WEEKDAY_RUN) &&
      !phrase.unclaimed('this', 'next', '#month', '#ordinal')[0]);
  const [length] = phrase.extract('date', LENGTH);
  const named = isWeekly ? extractWeekdays(phrase) : [];
  const weekdays = named.length === 7 ? [] : named;
  const dates = extractDates(phrase, today);
  // In "Saturday, just the 13th", the weekday is that date's.
  const isOneDay = said.includes('only') && phrase.has('#weekday') && phrase.has('#ordinal');
  if (isOneDay && dates.length === 2 && new Set(dates.map(weekdayOf)).size === 1) dates.shift();
  const [first = today, second] = dates;
  if (!dates[0] && !length && !isForGood && named.length === 0) return undefined;
  const isBounded =
    dates.length === 2 &&
    (said.includes('ending') || phrase.unclaimed('until', 'through').length > 0);
  const isFrom = phrase.tokens.some(({ word, role }) => word === 'from' && role === 'date');
  const starts = said.includes('starting') || isFrom || isForGood;
  const isOpen = !second && (!dates[0] || starts);
  const last =
    length && !second ? addDays(first, length.days - 1) : isOpen ? null : (dates.at(-1) ?? first);
  if (said.includes('yearly') && dates[0]) return yearly(phrase, first, last ?? first);
  const isUnbroken =
    dates.length > MOST_LISTED && dates.length === daysBetween(first, last ?? first) + 1;
  const isSpan = second ? isBounded || isUnbroken : last !== first;
  const kept = dates.filter((date) => !weekdays.length || weekdays.includes(weekdayOf(date)));
  return (
    isSpan ? { kind: 'span', first, last, weekdays } : { kind: 'dates', dates: kept }
  ) satisfies AdjustedDays;
}
