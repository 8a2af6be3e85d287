import { weekdayOf } from '../../domain/calendar.js';
import { conventionsOf } from '../../domain/wording.js';
import { rule, type Match } from '../scan/phrase.js';
import { is, type Span, type Token } from '../scan/token.js';
import { DATE_NAMES } from '../words/ordinary.js';
import { inMonth } from './date-arithmetic.js';
import { dayOf, on, recurring, todayOf, which, WHICH, YEARS_AHEAD, type Day } from './day.js';
import { HOLIDAYS } from './holidays.js';

function namedDay(match: Match, typed: string): Day {
  const { phrase } = match;
  const isBritish = typed === 'mothers day' && /-(GB|IE)$/.test(phrase.context.locale);
  const name = isBritish ? 'mothering sunday' : typed;
  const year = Number(todayOf(match).slice(0, 4));
  const dates = YEARS_AHEAD.flatMap((ahead) => dayOf(match, `${name} ${year + ahead}`).options);
  const day = recurring(dates, todayOf(match));
  const lead = phrase.free(match.from - 1);
  if (name !== 'good friday' || !is(lead, '#unknown', 'sounds', 'looks', 'is', 'all', 'be'))
    return { ...day, holiday: HOLIDAYS.find((each) => each[1] === name) };
  const doubt = `“${phrase.typed(match)}” could be the holiday or the coming Friday.`;
  return { ...on('written', ...dayOf(match, 'this friday').options, ...day.options), doubt };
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
  const day = value('day') > 31 ? on('written') : dayOf(match, text);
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
  const monthFirst = dayOf(match, `${after} ${MONTHS[value('month') - 1]}`);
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

const dayOfMonth = (match: Match) => dayOf(match, `the ${match.value('day')}`);
const inNamedMonth = (match: Match) =>
  on(
    'written',
    inMonth(dayOf(match, `${which(match)} month`).options[0] ?? '', 0, match.value('day')),
  );

const withYear = (source: string, read: (match: Match) => Day | undefined) => [
  rule(`${source} ,? year=#year`, read),
  rule(source, read),
];

/** Where a date from the calendar stands, for chrono to read: "Dec 24", "12/24", "the 24th", "NYE". */
export const WRITTEN_DATES = [
  rule('date=#numeric-date +t?', (m) => {
    const text = (m.got.date?.text ?? '').replace(/[-.]/g, '/');
    return dayOf(
      m,
      /^\d{4}/.test(text) ? text.replace(/\b\d\b/g, '0$&').replaceAll('/', '-') : text,
    );
  }),
  ...HOLIDAYS.map(([pattern, name]) => rule(pattern, (m) => namedDay(m, name))),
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
      ? inNamedMonth(m)
      : undefined,
  ),
  rule(`${WHICH} month ,|on? the? day=#ordinal`, inNamedMonth),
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
