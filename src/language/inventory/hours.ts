import { DAY_MINUTES, GRID_MINUTES, toClock } from '../../domain/calendar.js';
import { Refusal } from '../../domain/refusal.js';
import { conventionsOf, sayTime } from '../../domain/wording.js';
import { clockOf, findDayPart, inPart, NOON, type Time } from '../dates/clock.js';
import type { Hours } from '../../domain/restaurant.js';
import { rule, type Match, type Phrase } from '../scan/phrase.js';
import { is, type Span, type Token } from '../scan/token.js';

export interface HoursFind extends Span {
  /** Two when the hours could be in either half of the day. */
  options: Hours[];
}

export function refuseTime(typed: string): never {
  const message = `“${typed.slice(0, 40)}” is not a time. Write times like 17:00 or 5pm.`;
  throw new Refusal('unreadableTime', message, { field: 'time' });
}

export function checkGrid(minute: number): number {
  const early = minute - (minute % GRID_MINUTES);
  if (early === minute) return minute;
  const message = `${toClock(minute)} is off the ${GRID_MINUTES}-minute grid. Use ${toClock(early)} or ${toClock(early + GRID_MINUTES)}.`;
  throw new Refusal('offGrid', message, { field: 'time' });
}

function timeOf(token: Token | undefined, half: Token | undefined): Time {
  if (is(token, 'noon', 'midnight')) return { minute: is(token, 'noon') ? NOON : 0, bare: false };
  const time = clockOf(token, is(half, 'h') ? undefined : half);
  if (Number.isNaN(time.minute)) refuseTime(`${token?.text}${half?.text ?? ''}`);
  return time;
}

const halves = ({ minute, bare }: Time) => (bare ? [minute, minute + NOON] : [minute]);
const lengthOf = ({ start, end }: Hours) =>
  (end - start + DAY_MINUTES) % DAY_MINUTES || DAY_MINUTES;
const asWritten = ({ minute, bare }: Time) => (bare && minute < 60 ? minute + NOON : minute);

function readHours({ got, phrase }: Match): Pick<HoursFind, 'options'> {
  const [start, end] = [timeOf(got.a, got.aHalf), timeOf(got.b, got.bHalf)];
  const shortest = (starts: number[]) =>
    starts
      .flatMap((from) => halves(end).map((to) => ({ start: from, end: to })))
      .toSorted((a, b) => lengthOf(a) - lengthOf(b))
      .slice(0, 1);
  const hasHalf = is(got.aHalf, '#meridiem', 'a', 'p') || is(got.bHalf, '#meridiem', 'a', 'p');
  const part = findDayPart(phrase);
  const padded = [got.a, got.b].every((token) => /^\d\d\D?\d\d$/.test(token?.text ?? ''));
  let options: Hours[];
  if (padded && !hasHalf) options = [{ start: asWritten(start), end: asWritten(end) }];
  else if (!start.bare || hasHalf || is(got.b, 'noon', 'midnight'))
    options = shortest(halves(start));
  else if (part) options = shortest([inPart(start.minute, part, phrase.context.dayStart)]);
  else if (
    !end.bare ||
    (!conventionsOf(phrase.context.locale).twelveHour && is(got.a, '#clock')) ||
    start.minute < 60 ||
    start.minute >= 10 * 60
  )
    options = shortest([asWritten(start)]);
  // "5-10" is dinner. "7-11" could be breakfast.
  else if (start.minute < 6 * 60) options = shortest([start.minute + NOON]);
  else options = [...shortest([start.minute + NOON]), ...shortest([start.minute])];
  return { options: options.map((hours) => ({ ...hours, end: hours.end || DAY_MINUTES })) };
}

const HALF = '#meridiem|a|p|h?';
const range = (time: string) =>
  `from|between? a=${time} aHalf=${HALF} -|to|until|through|thru|and b=${time} bHalf=${HALF}`;
const ANY_TIME = '#number|#clock|#decimal|noon|midnight';
const isMarked = ({ got }: Match) =>
  Boolean(got.aHalf ?? got.bHalf) || [got.a, got.b].some((token) => !is(token, '#hour', '#number'));
const isList = (match: Match) =>
  !match.phrase.has('between') &&
  match.phrase.tokens.slice(match.from, match.to).some((token) => is(token, 'and'));

const MARKED_HOURS = [
  rule(range(ANY_TIME), (m) => (isMarked(m) && !isList(m) ? readHours(m) : undefined)),
  rule(`a=#clock aHalf=${HALF} b=#clock bHalf=${HALF}`, readHours),
  rule('a=#number aHalf=#meridiem b=#number bHalf=#meridiem', readHours),
];
const BARE_HOURS = [
  rule(`<!#month|size|of|parties|seats ${range('#number')} !#month|#people`, (m) =>
    isList(m) ? undefined : readHours(m),
  ),
];

/** "17:00-22:00", "5-10pm", "from noon to 3". */
export function extractHours(phrase: Phrase): HoursFind[] {
  const marked = phrase.extract('time', MARKED_HOURS);
  const finds = marked.length > 0 ? marked : phrase.extract('time', BARE_HOURS);
  for (const { start, end } of finds.flatMap(({ options }) => options))
    [start, end].forEach(checkGrid);
  return finds;
}

/** Refuses what is shaped like hours but is not: "abc-def", "17:00-late", "5:0x". */
export function refuseBrokenHours(phrase: Phrase): void {
  for (const token of phrase.unclaimed('#clock'))
    if (Number.isNaN(clockOf(token).minute)) refuseTime(token.text);
  const loose = phrase.unclaimed();
  const broken = loose.find((token, at) => {
    const joins =
      is(token, '-', ':', 'to', 'until') &&
      loose[at - 1]?.index === token.index - 1 &&
      loose[at + 1]?.index === token.index + 1;
    return joins || (is(token, '#unknown') && token.text.includes('-'));
  });
  if (!broken) return;
  const [from, to] = [
    phrase.text.lastIndexOf(' ', broken.start - 2) + 1,
    phrase.text.indexOf(' ', broken.end + 1),
  ];
  refuseTime(
    is(broken, '#unknown') ? broken.text : phrase.text.slice(from, to < 0 ? undefined : to),
  );
}

/** A time in words that have one reading. */
export function writeClock(minute: number): string {
  return sayTime(minute, { locale: 'en-US' }).replace(' ', '').toLowerCase();
}

export function writeHours({ start, end }: Hours): string {
  return `${writeClock(start)}-${writeClock(end)}`;
}
