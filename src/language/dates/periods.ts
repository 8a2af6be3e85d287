import {
  addDays,
  datesThrough,
  daysBetween,
  isLocalDate,
  toSeating,
  type LocalDate,
} from '../../domain/calendar.js';
import { Refusal } from '../../domain/refusal.js';
import { combineDays } from './combine-days.js';
import { rule, type Match, type Phrase } from '../scan/phrase.js';
import { is } from '../scan/token.js';
import { comingWeekday, dateOf, inMonth } from './date-arithmetic.js';
import { extractDays } from './date.js';
import { dayOf, type Day, type DayFind } from './day.js';

/** Which way to look for a date with no year. `near` is `past`, but a month is the nearer one. */
export type Lean = 'future' | 'past' | 'near';

/** Words that can be read more than one way. Each option is other words, with one reading. */
export class Unclear extends Refusal {
  readonly typed: string;
  readonly options: string[];

  constructor(typed: string, options: string[]) {
    const message = `“${typed}” could be ${options.join(' or ')}. Write the one you mean.`;
    super('unreadableDate', message, { field: 'date' });
    this.typed = typed;
    this.options = options;
  }
}

const UNIT_DAYS: Record<string, number> = { day: 1, days: 1, week: 7, weeks: 7, fortnight: 14 };
const THROUGH = ['-', 'to', 'through', 'thru', 'until', '.'];

function refuse(message: string): never {
  throw new Refusal('unreadableDate', message, { field: 'date' });
}

const period = (first: LocalDate, through: LocalDate): Day => ({
  kind: 'span',
  options: [first].filter(isLocalDate),
  through,
});
const serviceDayOf = ({ context }: Phrase) => toSeating(context.now, context.dayStart).day;
const wholeMonth = (date: LocalDate) =>
  period(inMonth(date, 0, 1), addDays(inMonth(date, 1, 1), -1));
const wholeYear = (year: number) => period(dateOf(year, 1, 1), dateOf(year, 12, 31));

function lastOrNext({ phrase, got, value }: Match): Day | undefined {
  const today = serviceDayOf(phrase);
  const way = is(got.way, 'next', 'coming') ? 1 : -1;
  const amount = Math.min(value('n'), 9999);
  const perUnit = UNIT_DAYS[got.unit?.word ?? ''];
  const days = perUnit
    ? amount * perUnit
    : Math.abs(daysBetween(today, inMonth(today, way * amount, 1)) + Number(today.slice(8)) - 1);
  if (days < 1) return undefined;
  const other = addDays(today, way * (days - 1));
  return way > 0 ? period(today, other) : period(other, today);
}

function namedMonth({ phrase, value }: Match, lean: Lean): Day {
  const today = serviceDayOf(phrase);
  const ahead = value('month') - Number(today.slice(5, 7));
  const coming = (ahead + 12) % 12;
  const looksAhead = lean === 'future' || (lean === 'near' && coming < 6 && !phrase.has('since'));
  const months = looksAhead || coming === 0 ? coming : coming - 12;
  return wholeMonth(
    value('year') ? dateOf(value('year'), value('month'), 1) : inMonth(today, months, 1),
  );
}

const YEARS: Record<string, number> = { last: -1, this: 0, next: 1 };
const COUNTED = [
  rule('the? way=last|past|next|coming n=#number unit=#unit', lastOrNext),
  rule('the? rest|remainder|end of the|this unit=day|week|month|year', (m) => {
    const today = serviceDayOf(m.phrase);
    if (is(m.got.unit, 'day')) return period(today, today);
    return period(
      today,
      dayOf(m, `this ${m.got.unit?.word}`).through ?? `${today.slice(0, 4)}-12-31`,
    );
  }),
  rule('the? nth=first|second|third|last n=#number? week|weeks of|in month=#month', (m) => {
    const {
      options: [start = ''],
      through = start,
    } = namedMonth(m, 'future');
    const days = Math.min(m.value('n') || 1, 4) * 7;
    const first = m.value('nth')
      ? addDays(start, (m.value('nth') - 1) * 7)
      : addDays(through, 1 - days);
    return period(first, addDays(first, days - 1));
  }),
];
const wholePeriods = (lean: Lean) => [
  rule('year=#year +- +month=#digits', (m) =>
    m.value('month') >= 1 && m.value('month') <= 12 ? namedMonth(m, lean) : undefined,
  ),
  rule('the? rest|whole|all|month|end? of? month=#month year=#year?', (m) => namedMonth(m, lean)),
  rule('which=last|this|next year', (m) =>
    wholeYear(Number(serviceDayOf(m.phrase).slice(0, 4)) + (YEARS[m.got.which?.word ?? ''] ?? 0)),
  ),
  rule('year=#year', (m) => wholeYear(m.value('year'))),
];
const WHOLE_PERIODS = {
  future: wholePeriods('future'),
  past: wholePeriods('past'),
  near: wholePeriods('near'),
};

/** A weekday beside a date ("Friday, Dec 25") is one find. */
function joinWeekdays(phrase: Phrase, finds: DayFind[]): DayFind[] {
  return finds.reduce<DayFind[]>((joined, find) => {
    const last = joined.at(-1);
    const touches =
      last && (last.to === find.from || (last.to + 1 === find.from && is(phrase.after(last), ',')));
    const both =
      touches && last.weekday && find.kind === 'written' ? combineDays([last, find]) : undefined;
    return last && both
      ? [...joined.slice(0, -1), { ...both, from: last.from, to: find.to }]
      : [...joined, find];
  }, []);
}

/** Day numbers that borrow a neighbour's month: "dec 24-26", "24, 25 and 31 dec". */
function borrowMonths(phrase: Phrase, finds: DayFind[]): DayFind[] {
  const isNumber = (at: number) =>
    is(phrase.tokens[at], '#day') &&
    !is(phrase.tokens[at + 1], '#month', 'of') &&
    (!phrase.tokens[at]?.role || finds.some((find) => find.from === at && find.to === at + 1));
  let all = finds;
  for (const find of finds) {
    const month = phrase.tokens.slice(find.from, find.to).find((token) => is(token, '#month'));
    if (!month || find.kind !== 'written') continue;
    const step = month.index === find.from ? 1 : -1;
    for (
      let at = step > 0 ? find.to + 1 : find.from - 2;
      isNumber(at) && is(phrase.tokens[at - step], ...THROUGH, ',', 'and', '&');
      at += 2 * step
    ) {
      const withDay = (date: LocalDate) => inMonth(date, 0, phrase.tokens[at]?.value ?? 0);
      const last = find.last && withDay(find.last);
      const borrowed = {
        ...find,
        from: at,
        to: at + 1,
        options: find.options.map(withDay).filter(isLocalDate),
        last: last && isLocalDate(last) ? last : undefined,
      };
      phrase.claim('date', borrowed);
      all = [...all.filter((other) => other.from !== at), borrowed];
    }
  }
  return all.toSorted((a, b) => a.from - b.from);
}

function startOf(phrase: Phrase, find: DayFind, lean: Lean, startsSpan: boolean): LocalDate {
  const [date, another] = find.options;
  if (!date) refuse(`“${phrase.typed(find)}” is not a date. Write it like Dec 24 or 2026-12-24.`);
  if (another) throw new Unclear(phrase.typed(find), find.options);
  const today = serviceDayOf(phrase);
  if (find.kind === 'today' || find.kind === 'tonight') {
    const { seatingsOn, now } = phrase.context;
    const running = seatingsOn?.(today).some((minute) => minute >= now.minute + 1440) ?? true;
    return running || lean !== 'future' ? today : date;
  }
  if (lean !== 'future') return date > today && find.last ? find.last : date;
  if (find.justPassed && find.last && !startsSpan)
    throw new Unclear(phrase.typed(find), [date, find.last]);
  return find.justPassed && find.last ? find.last : date;
}

/** The end of a span is the first such day from its start: "dec 30 - jan 2", "fri-sun". */
function endOf(phrase: Phrase, find: DayFind, first: LocalDate, lean: Lean): LocalDate {
  if (find.weekday) return comingWeekday(first, find.weekday);
  if (find.last && find.last >= first) return find.last;
  // "March to September" ends in the September that follows, whichever is nearer.
  if (find.through && find.through < first && is(phrase.tokens[find.to - 1], '#month'))
    return addDays(inMonth(find.through, 13, 1), -1);
  return (
    find.through ?? (find.last ? find.options[0] : undefined) ?? startOf(phrase, find, lean, true)
  );
}

/** Claims a list of dates and spans, and gives every date in it, ascending. */
export function extractPeriods(phrase: Phrase, lean: Lean): LocalDate[] {
  const found = [
    ...phrase.extract('date', COUNTED),
    ...extractDays(phrase),
    ...phrase.extract('date', WHOLE_PERIODS[lean]),
  ];
  const finds = joinWeekdays(phrase, borrowMonths(phrase, found));
  const dates = new Set<LocalDate>();
  for (let index = 0; index < finds.length; index++) {
    const [find, next] = [finds[index], finds[index + 1]];
    if (!find) break;
    const gap = next ? phrase.tokens.slice(find.to, next.from) : [];
    const linked =
      gap.every((token) => is(token, ...THROUGH, 'and', 'up', 'including', 'running')) &&
      gap.some((token) => is(token, ...THROUGH) || phrase.has('between'));
    const end =
      linked || (lean !== 'future' && finds.length === 2 && gap.length === 0) ? next : undefined;
    const today = serviceDayOf(phrase);
    const start = startOf(phrase, find, lean, end !== undefined);
    const lead = phrase.free(find.from - 1);
    const first = is(lead, 'until', 'through') && lean === 'future' ? today : start;
    const last = end
      ? endOf(phrase, end, first, lean)
      : is(lead, 'since')
        ? today
        : (find.through ?? start);
    if (last < first)
      refuse(`That ends on ${last}, before it starts on ${first}. Put the earlier date first.`);
    const most = lean === 'future' ? 366 : 36_600;
    if (dates.size + daysBetween(first, last) >= most)
      refuse(`That is over ${most} days. Give a shorter span.`);
    phrase.claim('date', {
      from: is(lead, 'until', 'through', 'since', 'from', 'between') ? find.from - 1 : find.from,
      to: (end ?? find).to,
    });
    // "This week" does not reach back to days that are over.
    const isUnderWay = find.through && first < today && last >= today && !phrase.has('#month');
    const from = lean === 'future' && isUnderWay ? today : first;
    for (const date of datesThrough(from, last)) dates.add(date);
    if (end) index++;
  }
  return [...dates].toSorted();
}
