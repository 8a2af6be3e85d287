import { rule, type Match } from '../scan/phrase.js';
import { is } from '../scan/token.js';
import { dayOf, on, which, WHICH, type Day } from './day.js';

const WEEKDAYS = 'sun mon tue wed thu fri sat sun'.split(' ');
const weekday = (match: Match) => WEEKDAYS[match.value('weekday')];

/** "A fortnight" is "2 weeks", and "week" alone is "1 week". */
function amount({ got, value }: Match): string {
  const count = is(got.n, '#number') ? value('n') : 1;
  return is(got.unit, 'fortnight') ? `${count * 2} weeks` : `${count} ${got.unit?.word}`;
}

/** A rule that finds a date, and rewords it as chrono would have it. */
const reworded = (pattern: string, words: string | ((match: Match) => string)) =>
  rule(pattern, (m) => dayOf(m, typeof words === 'string' ? words : words(m)));
const inWeek = (m: Match) => `${m.value('weekday') - 1} days after ${which(m)} week`;
const afterWeekday = (m: Match) => `${amount(m)} after this ${weekday(m)}`;

function either(match: Match, ...readings: string[]): Day {
  const doubt = `“${match.phrase.typed(match)}” could be in either of two weeks.`;
  return { ...on('weekday', ...readings.flatMap((words) => dayOf(match, words).options)), doubt };
}

function nextWeekday(match: Match): Day {
  const isToday = !dayOf(match, `this ${weekday(match)}`).last;
  const day = either(
    match,
    `${isToday ? 'next' : 'this'} ${weekday(match)}`,
    `next ${weekday(match)}`,
  );
  return { ...day, doubt: `“${match.phrase.typed(match)}” could be in this week or the next.` };
}

const AMOUNT = 'n=#number|a unit=#unit';
const WEEKS = 'n=#number|a? unit=week|weeks|fortnight';
/** Dates told from today: "tomorrow", "next friday", "in 9 days". */
export const RELATIVE_DATES = [
  reworded('the? day after tomorrow', '1 day after tomorrow'),
  reworded('the? day before yesterday', '1 day before yesterday'),
  rule(`${WEEKS} from|on this? weekday=#weekday`, (m) =>
    is(m.phrase.before(m), 'next', 'this') ? undefined : dayOf(m, afterWeekday(m)),
  ),
  reworded(`${WEEKS} from? tomorrow`, (m) => `${amount(m)} after tomorrow`),
  reworded('weekday=#weekday in n=#number|a unit=week|weeks', afterWeekday),
  reworded('a unit=week today', '1 week later'),
  reworded('a? fortnight today', '2 weeks later'),
  reworded(`in? ${AMOUNT} from now|today`, (m) => `${amount(m)} later`),
  reworded(`in|after #about? ${AMOUNT} time?`, (m) => `${amount(m)} later`),
  // For a booking that is being moved, these count from its own day.
  rule(`${AMOUNT} way=later|earlier|sooner`, (m) =>
    dayOf(
      m,
      `${amount(m)} ${is(m.got.way, 'later') ? 'later' : 'ago'}`,
      m.phrase.context.anchorDay,
    ),
  ),
  reworded(`${AMOUNT} ahead|out|away`, (m) => `${amount(m)} later`),
  reworded(`${AMOUNT} ago`, (m) => `${amount(m)} ago`),
  reworded(`weekday=#weekday ,|of|in? the? ${WHICH} week`, inWeek),
  reworded(`${WHICH} week|weeks ,|on? weekday=#weekday`, inWeek),
  rule('weekday=#weekday after next', (m) =>
    either(m, `next ${weekday(m)}`, `1 week after next ${weekday(m)}`),
  ),
  rule('this? next|following weekday=#weekday', nextWeekday),
  reworded('last weekday=#weekday', (m) => `last ${weekday(m)}`),
  reworded('this|the? coming|upcoming? weekday=#weekday', (m) => `this ${weekday(m)}`),
  reworded('tomorrow', 'tomorrow'),
  reworded('yesterday', 'yesterday'),
  reworded('last night', 'yesterday'),
  reworded('tonight', 'tonight'),
  reworded('this (evening|night|eve|pm)', 'tonight'),
  reworded('this (morning|afternoon|lunch|noon)', 'today'),
  reworded('today', 'today'),
  reworded(`${WHICH} unit=week|month`, (m) => `${which(m)} ${m.got.unit?.word}`),
  reworded(`the? ${WHICH}? weekend`, (m) => `${which(m)} weekend`),
];
