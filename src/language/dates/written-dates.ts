import { daysBetween, weekdayOf, type LocalDate } from '../../domain/calendar.js';
import { conventionsOf } from '../../domain/wording.js';
import { rule, type Match } from '../scan/phrase.js';
import { is, type Span, type Token } from '../scan/token.js';
import { DATE_NAMES } from '../words/ordinary.js';
import { askChrono, HOLIDAYS } from './chrono.js';
import { dateOf, inMonth, occurrences } from './date-arithmetic.js';
import { offset, on, todayOf, WHICH, type Day } from './day.js';

function recurring(candidates: LocalDate[], today: LocalDate, recentDays: number): Day {
  const { last, next } = occurrences(candidates, today);
  const justPassed = last !== undefined && daysBetween(last, today) <= recentDays;
  const lastIsNearer =
    last !== undefined && (!next || daysBetween(last, today) < daysBetween(today, next));
  return { ...on('written', next ?? ''), last, justPassed, lastIsNearer };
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
  const text = `${value('day')} ${MONTHS[value('month') - 1]}${year}`;
  const day = value('day') > 31 ? on('written') : written(match, text);
  return isTime ? { ...day, to: match.to - 1 } : day;
}

const isLoose = (token: Token | undefined) =>
  is(token, '#day') && !token?.role && !is(token, '#ordinal');

/** "4 Dec 6" is a party of 4 on the 6th, or of 6 on the 4th. */
function betweenNumbers(match: Match): (Day & Partial<Span>) | undefined {
  const { value, phrase, got } = match;
  const [before, after] = [value('day'), value('other')];
  const lead = phrase.before(match);
  const counted = phrase.tokens.some((token) => token.role === 'size');
  const followsName = is(lead, '#unknown') && conventionsOf(phrase.context.locale).monthFirst;
  const isSize = !counted && is(lead, 'for', 'of', 'book');
  const yearFollows = is(phrase.after(match, 2), '#year') && phrase.has('#clock', '#meridiem');
  if (!isLoose(got.other) || isSize || yearFollows || (after > 12 && before <= 12))
    return undefined;

  const dayFirst = monthAndDay(match);
  const isDay = before > 12 && after <= 12 && !followsName;
  if (counted || isDay || before === after || is(lead, 'on', 'the', '#weekday')) return dayFirst;
  const monthFirst = written(match, `${after} ${MONTHS[value('month') - 1]}`);
  const doubt = `Either number beside “${got.month?.text}” could be the day.`;
  const sizeOn = Object.fromEntries(
    [
      ...dayFirst.options.map((date) => [date, after] as const),
      ...monthFirst.options.map((date) => [date, before] as const),
    ].filter(([, size]) => size > 0),
  );
  const day = on('written', ...dayFirst.options, ...monthFirst.options);
  return { ...day, sizeOn, doubt, to: match.to + 1 };
}

const looksLikeName = (token: Token | undefined) =>
  is(token, '#capital') && DATE_NAMES.has(token?.word ?? '');

/** In "May 24 dec" the number goes with the second month, and in "dec 24 April" with the first. */
function monthThenDay(match: Match): Day | undefined {
  const next = match.phrase.free(match.to);
  const yields = is(next, '#month') && looksLikeName(match.got.month) && !looksLikeName(next);
  return yields ? undefined : monthAndDay(match);
}

function dayOfMonth(match: Match): Day {
  const today = todayOf(match);
  const dates = [-1, 0, 1, 2].map((months) => inMonth(today, months, match.value('day')));
  return recurring(dates, today, 2);
}

const withYear = (source: string, read: (match: Match) => Day | undefined) => [
  rule(`${source} ,? year=#year`, read),
  rule(source, read),
];

/** Dates from the calendar: "Dec 24", "12/24", "the 24th", "NYE". */
export const WRITTEN_DATES = [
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
  ...withYear('month=#month .? the? day=#ordinal', monthAndDay),
  ...withYear('the? day=#day of month=#month', monthAndDay),
  rule('day=#day month=#month (other=#day)', betweenNumbers),
  ...withYear('month=#month +.|-? the? day=#day', monthThenDay),
  ...withYear('the? day=#day +-? month=#month', (m) =>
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
    const describes = is(next, 'floor', 'time', 'one', 'choice', 'option');
    const cued =
      is(m.phrase.tokens[m.from], 'the') &&
      !is(next, '#unknown', '#everyday', 'name', 'table', '#booking');
    return describes || (is(m.got.day, '#spelled') && !cued) ? undefined : { ...dayOfMonth(m), to };
  }),
  rule('(on) the day=#digits', dayOfMonth),
  rule('(weekday=#weekday) day=#digits', (m) => {
    const day = dayOfMonth(m);
    const agrees = day.options.some((date) => weekdayOf(date) === m.value('weekday'));
    return agrees && m.value('day') > 12 ? day : undefined;
  }),
];
