import { DAY_MINUTES, GRID_MINUTES, toClock } from '../../domain/calendar.js';
import { lengthOf } from '../../domain/hours.js';
import type { Hours } from '../../domain/restaurant.js';
import { conventionsOf, sayTime } from '../../domain/wording.js';
import { clockOf, findDayPart, inPart, NOON, type Time } from '../dates/clock.js';
import { Unclear } from '../dates/periods.js';
import { rule, type Match, type Phrase } from '../scan/phrase.js';
import { is } from '../scan/token.js';
import { refuse } from './command.js';

export function refuseTime(typed: string): never {
  const advice = 'Write times like 17:00 or 5pm.';
  return refuse('unreadableTime', `“${typed.slice(0, 40)}” is not a time. ${advice}`, 'time');
}

export function checkTime<T extends Time>(time: T, typed: string): T {
  if (Number.isNaN(time.minute)) refuseTime(typed);
  const early = time.minute - (time.minute % GRID_MINUTES);
  if (early === time.minute) return time;
  const cause = `${toClock(time.minute)} is off the ${GRID_MINUTES}-minute grid.`;
  return refuse('offGrid', `${cause} Use ${toClock(early)} or ${toClock(early + 15)}.`, 'time');
}

/** A time in words that have one reading. */
export const writeClock = (minute: number) => sayTime(minute, { locale: 'en-US' });

const halves = ({ minute, bare }: Time) => (bare ? [minute, minute + NOON] : [minute]);
const asWritten = ({ minute, bare }: Time) => (bare && minute < 60 ? minute + NOON : minute);

function readHours(match: Match): Hours {
  const { got, phrase } = match;
  const timeAt = (name: string, half = got[`${name}Half`]) =>
    checkTime(clockOf(got[name], is(half, 'h') ? undefined : half), got[name]?.text ?? '');
  const [start, end] = [timeAt('a'), timeAt('b')];
  const shortest = (...starts: number[]) =>
    starts
      .flatMap((from) => halves(end).map((to) => ({ start: from, end: to || DAY_MINUTES })))
      .reduce((best, hours) => (lengthOf(hours) < lengthOf(best) ? hours : best));
  const hasHalf = [got.aHalf, got.bHalf].some((half) => is(half, '#meridiem', 'a', 'p'));
  const isPadded = [got.a, got.b].every((token) => /^\d\d\D?\d\d$/.test(token?.text ?? ''));
  if (isPadded && !hasHalf) return { start: asWritten(start), end: asWritten(end) || DAY_MINUTES };
  if (!start.bare || hasHalf || is(got.b, 'noon', 'midnight')) return shortest(...halves(start));
  const part = findDayPart(phrase);
  if (part) return shortest(inPart(start.minute, part, phrase.context.dayStart));
  const is24Hour = !conventionsOf(phrase.context.locale).twelveHour && is(got.a, '#clock');
  if (!end.bare || is24Hour || asWritten(start) >= 10 * 60) return shortest(asWritten(start));
  // "5-10" is dinner. "7-11" could be breakfast.
  if (start.minute < 6 * 60) return shortest(start.minute + NOON);
  const both = [shortest(start.minute + NOON), shortest(start.minute)];
  const options = both.map((hours) => `${writeClock(hours.start)} to ${writeClock(hours.end)}`);
  throw new Unclear(phrase.typed(match), options);
}

const HALF = '#meridiem|a|p|h?';
const range = (time: string) =>
  `from|between? a=${time} aHalf=${HALF} link=-|to|until|through|thru|and b=${time} bHalf=${HALF}`;
const isMarked = ({ got }: Match) =>
  Boolean(got.aHalf ?? got.bHalf) || [got.a, got.b].some((token) => !is(token, '#number'));

/** The 12 of "mar 12" is a day, and that of "5 mar 12" is not. */
export const isDayOfMonth = ({ tokens }: Phrase, at = 0) =>
  is(tokens[at], '#day') &&
  is(tokens[at - 1], '#month') &&
  (!is(tokens[at - 2], '#day') || tokens[at - 2]?.role === 'table');

function unlessDays(match: Match): Hours | undefined {
  const { got, phrase } = match;
  const isList = is(got.link, 'and') && !phrase.has('between');
  return isList || (!got.aHalf && isDayOfMonth(phrase, got.a?.index))
    ? undefined
    : readHours(match);
}

const MARKED_HOURS = [
  rule(range('#number|#clock|#decimal|noon|midnight'), (m) =>
    isMarked(m) ? unlessDays(m) : undefined,
  ),
  rule(`a=#clock aHalf=${HALF} b=#clock bHalf=${HALF}`, readHours),
  rule('a=#number aHalf=#meridiem b=#number bHalf=#meridiem', readHours),
];
const BARE_HOURS = [
  rule(`<!size|of|parties|seats ${range('#number')} !#month|#people`, unlessDays),
];

/** "17:00-22:00", "5-10pm", "from noon to 3". */
export function extractHours(phrase: Phrase): Hours[] {
  const marked = phrase.extract('time', MARKED_HOURS);
  const finds = marked.length > 0 ? marked : phrase.extract('time', BARE_HOURS);
  return finds.map(({ start, end }) => ({ start, end }));
}

/** Refuses what is shaped like hours but is not: "abc-def", "17:00-late", "5:0x". */
export function refuseBrokenHours(phrase: Phrase): void {
  const rest = phrase.tokens.map(
    ({ role, glued, text }) => (glued ? '' : ' ') + (role ? '\n' : text),
  );
  for (const token of phrase.unclaimed('#clock')) checkTime(clockOf(token), token.text);
  const [broken] = /\S+(?: ?- ?| to | until |:(?!\d\d\b))\S+/.exec(rest.join('')) ?? [];
  if (broken) refuseTime(broken);
}
