import { addDays, type LocalDate } from '../../domain/calendar.js';
import { rule, type Match } from '../scan/phrase.js';
import { is } from '../scan/token.js';
import { comingWeekday, inMonth, mondayOf, UNIT_DAYS } from './date-arithmetic.js';
import { offset, on, todayOf, WHICH, type Day } from './day.js';

const MOST_UNITS = 9999;

const daysAhead = (kind: Day['kind'], days: number) => (m: Match) =>
  on(kind, addDays(todayOf(m), days));

function weekdayInWeek(match: Match, weeks: number): Day {
  return on('weekday', addDays(mondayOf(todayOf(match)), weeks * 7 + match.value('weekday') - 1));
}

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

function counted(match: Match, direction: 1 | -1, today = todayOf(match)): Day {
  const amount = direction * (match.got.n?.word === 'a' ? 1 : match.value('n'));
  const days = UNIT_DAYS[match.got.unit?.word ?? ''];
  if (Math.abs(amount) > MOST_UNITS) return on('written');
  return on(
    'written',
    days ? addDays(today, amount * days) : inMonth(today, amount, Number(today.slice(8))),
  );
}

const weeksIn = (match: Match) => Math.min(match.value('n') || 1, MOST_UNITS);

function weeksFromWeekday(match: Match): Day {
  const coming = comingWeekday(todayOf(match), match.value('weekday'));
  return on('weekday', addDays(coming, 7 * weeksIn(match)));
}

const span = (first: LocalDate, through: LocalDate): Day => ({ ...on('span', first), through });
const monthSpan = (date: LocalDate, months: number) =>
  span(inMonth(date, months, 1), addDays(inMonth(date, months + 1, 1), -1));

function weekSpan(match: Match, firstDay: number): Day {
  const monday = addDays(mondayOf(todayOf(match)), offset(match) * 7);
  return span(addDays(monday, firstDay), addDays(monday, 6));
}

const AMOUNT = 'n=#number|a unit=#unit';
/** Dates told from today: "tomorrow", "next friday", "in 9 days". */
export const RELATIVE_DATES = [
  rule('the? day after tomorrow', daysAhead('written', 2)),
  rule('the? day before yesterday', daysAhead('written', -2)),
  rule('n=#number|a? week|weeks from|on this? weekday=#weekday', (m) =>
    is(m.phrase.before(m), 'next', 'this') ? undefined : weeksFromWeekday(m),
  ),
  rule('n=#number|a? week|weeks from? tomorrow', (m) =>
    daysAhead('written', 7 * weeksIn(m) + 1)(m),
  ),
  rule('weekday=#weekday in n=#number|a week|weeks', weeksFromWeekday),
  rule('a week today', daysAhead('written', 7)),
  rule('a? fortnight today', daysAhead('written', 14)),
  rule('a? fortnight from? tomorrow', daysAhead('written', 15)),
  rule(`in? ${AMOUNT} from now|today`, (m) => counted(m, 1)),
  rule(`in|after #about? ${AMOUNT} time?`, (m) => counted(m, 1)),
  // For a booking that is being moved, these count from its own day.
  rule(`${AMOUNT} later`, (m) => counted(m, 1, m.phrase.context.anchorDay)),
  rule(`${AMOUNT} earlier|sooner`, (m) => counted(m, -1, m.phrase.context.anchorDay)),
  rule(`${AMOUNT} ahead|out|away`, (m) => counted(m, 1)),
  rule(`${AMOUNT} ago`, (m) => counted(m, -1)),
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
  rule('this (evening|night|eve|pm)', daysAhead('tonight', 0)),
  rule('this (morning|afternoon|lunch|noon)', daysAhead('today', 0)),
  rule('today', daysAhead('today', 0)),
  rule(`${WHICH} week`, (m) => weekSpan(m, 0)),
  rule(`the? ${WHICH}? weekend`, (m) => weekSpan(m, 5)),
  rule(`${WHICH} month`, (m) => monthSpan(todayOf(m), offset(m))),
];
