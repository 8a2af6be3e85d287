import {
  addDays,
  daysBetween,
  isLocalDate,
  weekdayOf,
  type LocalDate,
} from '../../domain/calendar.js';
import { rule, type Match, type Phrase } from '../scan/phrase.js';
import { is, type Span, type Token } from '../scan/token.js';
import {
  askChrono,
  comingWeekday,
  dateOf,
  HOLIDAYS,
  inMonth,
  mondayOf,
  occurrences,
} from './chrono.js';

export interface Day {
  kind: 'today' | 'tonight' | 'tomorrow' | 'weekday' | 'written' | 'span';
  /** One date, several when it can be read several ways, or none when no calendar has it. */
  options: LocalDate[];
  /** For a date that names no year or week: the last time it came round. */
  last?: LocalDate;
  /** `last` is so recent that it may be what was meant. */
  justPassed?: boolean;
  through?: LocalDate;
  /** For a bare weekday. */
  weekday?: number;
  /** The word is a first name if today is meant, and otherwise a weekday: "Sun Li". */
  firstName?: string;
  doubt?: string;
}
export type DayFind = Day & Span;

const todayOf = ({ phrase }: Match) => phrase.context.now.date;
const on = (kind: Day['kind'], ...options: LocalDate[]): Day => ({
  kind,
  options: [...new Set(options)].filter(isLocalDate),
});
const daysAhead = (kind: Day['kind'], days: number) => (m: Match) =>
  on(kind, addDays(todayOf(m), days));

function recurring(candidates: LocalDate[], today: LocalDate, recentDays: number): Day {
  const { last, next } = occurrences(candidates, today);
  const justPassed = last !== undefined && daysBetween(last, today) <= recentDays;
  return { ...on('written', next ?? ''), last, justPassed };
}

function written(match: Match, text: string): Day {
  const today = todayOf(match);
  const found = askChrono(text, today, match.phrase.context.locale);
  if (!found) return on('written');
  if (found.year) return on('written', dateOf(found.year, found.month, found.day));
  const years = [-1, 0, 1, 2, 3, 4].map((ahead) => Number(today.slice(0, 4)) + ahead);
  return recurring(
    years.map((year) => dateOf(year, found.month, found.day)),
    today,
    31,
  );
}

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

function monthAndDay(match: Match): Day & Partial<Span> {
  const { got, value, phrase } = match;
  // "Dec 24 2030" is half past eight, unless the time is given some other way.
  const timed = phrase.tokens.some((token) => token.role === 'time');
  const ahead = value('year') - Number(todayOf(match).slice(0, 4));
  const isTime = got.year && !timed && (value('year') % 100) % 15 === 0 && (ahead < 0 || ahead > 1);
  const year = got.year && !isTime ? ` ${got.year.text}` : '';
  const text = `${MONTHS[value('month') - 1]} ${value('day')}${year}`;
  const day = value('day') > 31 ? on('written') : written(match, text);
  return isTime ? { ...day, to: match.to - 1 } : day;
}

const isLoose = (token: Token | undefined) =>
  is(token, '#day') && !token?.role && !is(token, '#ordinal');

/** "4 Dec 6" is a party of 4 on the 6th, or of 6 on the 4th. */
function betweenNumbers(match: Match): Day | undefined {
  const { value, phrase, got } = match;
  const [before, after] = [value('day'), value('other')];
  const sized = is(phrase.before(match), 'for', 'of');
  if (sized || (after > 12 && before <= 12) || !isLoose(got.other)) return undefined;
  const dayFirst = monthAndDay(match);
  if (before > 12 || before === after || is(phrase.before(match), 'on', 'the', '#weekday'))
    return dayFirst;
  const monthFirst = written(match, `${MONTHS[value('month') - 1]} ${after}`);
  const doubt = `Either number beside “${got.month?.text}” could be the day.`;
  return { ...on('written', ...dayFirst.options, ...monthFirst.options), doubt };
}

function dayOfMonth(match: Match): Day {
  const today = todayOf(match);
  const dates = [-1, 0, 1, 2].map((months) => inMonth(today, months, match.value('day')));
  return recurring(dates, today, 2);
}

function weekdayInWeek(match: Match, weeks: number): Day {
  return on('weekday', addDays(mondayOf(todayOf(match)), weeks * 7 + match.value('weekday') - 1));
}

const WEEKS: Record<string, number> = { last: -1, this: 0, next: 1, following: 1, coming: 1 };
const offset = ({ got }: Match) => WEEKS[got.which?.word ?? ''] ?? 0;

function nextWeekday(match: Match): Day {
  const coming = comingWeekday(addDays(todayOf(match), 1), match.value('weekday'));
  const doubt = `“${match.phrase.typed(match)}” could be in this week or the next.`;
  return { ...on('weekday', coming, ...weekdayInWeek(match, 1).options), doubt };
}

function weekday(match: Match): Day {
  const date = comingWeekday(todayOf(match), match.value('weekday'));
  const last = date === todayOf(match) ? undefined : addDays(date, -7);
  return { ...on('weekday', date), weekday: match.value('weekday'), last };
}

function counted(match: Match, way: 'later' | 'ago'): Day {
  const amount = match.value('n') || 1;
  const unit = match.got.unit?.word ?? '';
  return written(
    match,
    unit === 'fortnight' ? `${amount * 2} weeks ${way}` : `${amount} ${unit} ${way}`,
  );
}

function weeksFromWeekday(match: Match): Day {
  const coming = comingWeekday(todayOf(match), match.value('weekday'));
  return on('weekday', addDays(coming, 7 * (match.value('n') || 1)));
}

const span = (first: LocalDate, through: LocalDate): Day => ({ ...on('span', first), through });
const monthSpan = (date: LocalDate, months: number) =>
  span(inMonth(date, months, 1), addDays(inMonth(date, months + 1, 1), -1));

function weekSpan(match: Match, firstDay: number): Day {
  const monday = addDays(mondayOf(todayOf(match)), offset(match) * 7);
  return span(addDays(monday, firstDay), addDays(monday, 6));
}

const YEAR = ',? year=#year';
const AMOUNT = 'n=#number|a unit=#unit';
const WHICH = 'which=this|next|last|following|coming';
const withYear = (source: string, read: (match: Match) => Day | undefined) => [
  rule(`${source} ${YEAR}`, read),
  rule(source, read),
];

const DAYS = [
  rule('date=#numeric-date +t?', (m) => {
    const text = (m.got.date?.text ?? '').replace(/[-.]/g, '/');
    return written(
      m,
      /^\d{4}/.test(text) ? text.replace(/\b\d\b/g, '0$&').replaceAll('/', '-') : text,
    );
  }),
  ...HOLIDAYS.map(([pattern, name]) => rule(pattern, (m) => written(m, name))),
  ...withYear('the? day=#ordinal day? of? month=#month', (m) =>
    is(m.phrase.after(m), '#ordinal') && !m.got.year ? undefined : monthAndDay(m),
  ),
  ...withYear('month=#month .|,? the? day=#ordinal', monthAndDay),
  ...withYear('the? day=#day of month=#month', monthAndDay),
  rule('day=#day month=#month (other=#day)', betweenNumbers),
  ...withYear('month=#month .|-? the? day=#day', monthAndDay),
  ...withYear('the? day=#day -? month=#month', (m) =>
    is(m.phrase.after(m), 'be', 'i', 'we') && is(m.got.month, 'may') ? undefined : monthAndDay(m),
  ),
  rule(`the? day=#day of|in? the? ${WHICH} month`, (m) =>
    is(m.got.day, '#ordinal') || is(m.phrase.tokens[(m.got.day?.index ?? 0) + 1], 'of')
      ? on('written', inMonth(todayOf(m), offset(m), m.value('day')))
      : undefined,
  ),
  rule(`${WHICH} month ,|on? the? day=#ordinal`, (m) =>
    on('written', inMonth(todayOf(m), offset(m), m.value('day'))),
  ),
  rule('the? day=#ordinal of? the? month?', (m) => {
    const to = is(m.phrase.tokens[m.to - 1], 'month') ? m.to : (m.got.day?.index ?? 0) + 1;
    const next = m.phrase.free(to);
    const describes = is(
      next,
      'floor',
      'time',
      'one',
      'name',
      'choice',
      'option',
      'table',
      '#booking',
    );
    const cued = is(m.phrase.tokens[m.from], 'the') && !is(next, '#unknown', '#everyday');
    return describes || (is(m.got.day, '#spelled') && !cued) ? undefined : { ...dayOfMonth(m), to };
  }),
  rule('(on) the day=#digits', dayOfMonth),
  rule('(weekday=#weekday) day=#digits', (m) => {
    const day = dayOfMonth(m);
    const agrees = day.options.some((date) => weekdayOf(date) === m.value('weekday'));
    return agrees && m.value('day') > 12 ? day : undefined;
  }),
  rule('the? day after tomorrow', daysAhead('written', 2)),
  rule('the? day before yesterday', daysAhead('written', -2)),
  rule('n=#number|a? week|weeks from|on this? weekday=#weekday', (m) =>
    is(m.phrase.before(m), 'next', 'this') ? undefined : weeksFromWeekday(m),
  ),
  rule('n=#number|a? week|weeks from? tomorrow', (m) =>
    daysAhead('written', 7 * (m.value('n') || 1) + 1)(m),
  ),
  rule('weekday=#weekday in n=#number|a week|weeks', weeksFromWeekday),
  rule('a week today', daysAhead('written', 7)),
  rule(`in? ${AMOUNT} from now|today`, (m) => counted(m, 'later')),
  rule(`in|after #about? ${AMOUNT} time?`, (m) => counted(m, 'later')),
  rule(`${AMOUNT} later|ahead|out|away`, (m) => counted(m, 'later')),
  rule(`${AMOUNT} ago`, (m) => counted(m, 'ago')),
  rule(`weekday=#weekday ,|of|in? the? ${WHICH} week`, (m) => weekdayInWeek(m, offset(m))),
  rule(`${WHICH} week|weeks ,|on? weekday=#weekday`, (m) => weekdayInWeek(m, offset(m))),
  rule('weekday=#weekday after next', (m) => {
    const [date = todayOf(m)] = weekdayInWeek(m, 1).options;
    return on('weekday', date, addDays(date, 7));
  }),
  rule('this? next|following weekday=#weekday', nextWeekday),
  rule('last weekday=#weekday', (m) =>
    on('written', comingWeekday(addDays(todayOf(m), -7), m.value('weekday'))),
  ),
  rule('this|the? coming|upcoming? weekday=#weekday', weekday),
  rule('tomorrow', daysAhead('tomorrow', 1)),
  rule('yesterday', daysAhead('written', -1)),
  rule('last night', daysAhead('written', -1)),
  rule('tonight', daysAhead('tonight', 0)),
  rule('this (evening|night|eve)', daysAhead('tonight', 0)),
  rule('this (morning|afternoon|lunch|noon)', daysAhead('today', 0)),
  rule('today', daysAhead('today', 0)),
  rule(`${WHICH} week`, (m) => weekSpan(m, 0)),
  rule(`the? ${WHICH}? weekend`, (m) => weekSpan(m, 5)),
  rule(`${WHICH} month`, (m) => monthSpan(todayOf(m), offset(m))),
];

export function extractDays(phrase: Phrase): DayFind[] {
  return phrase.extract('date', DAYS);
}
