import { DAY_MINUTES, GRID_MINUTES } from '../../domain/calendar.js';
import { rule, type Match, type Phrase } from '../scan/phrase.js';
import { is, type Span, type Token } from '../scan/token.js';
import { durationRules } from './stay.js';

export type DayPart = 'morning' | 'midday' | 'evening';

export interface Time {
  /** Minutes since midnight; before noon when `bare`. NaN when no clock shows such a time. */
  minute: number;
  /** It does not say which half of the day it is in. */
  bare: boolean;
  /** "Midnight" ends the day that is named with it. */
  endsDay?: boolean;
  /** Counted from now, so it brings its own date: "in 20 minutes". */
  daysAhead?: number;
}
export type TimeFind = Time & Span;

export const NOON = 720;
const PARTS: Record<string, DayPart> = {
  morning: 'morning',
  breakfast: 'morning',
  brunch: 'midday',
  lunch: 'midday',
  afternoon: 'midday',
  evening: 'evening',
  night: 'evening',
  tonight: 'evening',
  dinner: 'evening',
  supper: 'evening',
};

export function partOf(token: Token | undefined): DayPart | undefined {
  return token && Object.hasOwn(PARTS, token.word) ? PARTS[token.word] : undefined;
}

/** The minute that a bare time has in a part of the day. "1 tonight" is after midnight. */
export function inPart(minute: number, part: DayPart, dayStart: number): number {
  if (part === 'morning') return minute;
  if (part === 'midday') return minute >= 8 * 60 ? minute : minute + NOON;
  return minute < Math.min(dayStart, 3 * 60) || minute < 60 ? minute : minute + NOON;
}

/** The time that a number or clock token shows, with the am or pm that follows it. */
export function clockOf(token: Token | undefined, half?: Token, minutes = 0): Time {
  const digits = is(token, '#spelled') ? String(token?.value) : (token?.word ?? '');
  const [, h = '', mark, m] = /^(\d\d?)(?:([:;.h]?)(\d\d))?(?::00)?$/.exec(digits) ?? [];
  const [hour, minute] = [h ? Number(h) : NaN, m ? Number(m) : minutes];
  const pm = half?.word.startsWith('p');
  const impossible = !(hour * 60 + minute <= DAY_MINUTES) || minute > 59;
  if (impossible || (half && (pm ? hour === 0 || hour === 24 : hour > 12))) {
    return { minute: NaN, bare: false };
  }
  if (half) return { minute: (hour % 12) * 60 + minute + (pm ? NOON : 0), bare: false };
  const bare = hour >= 1 && hour <= 12 && !h.startsWith('0') && !(mark === 'h' && hour > 9);
  return { minute: (bare ? hour % 12 : hour % 24) * 60 + minute, bare, endsDay: hour === 24 };
}

const T = 't=#hour|#clock|#compact';
const HALF = 'half=#meridiem?';
const NOT_A_TIME = '!#people|#adults|#children|#unit|#month';
const shown = ({ got }: Match) => clockOf(got.t, got.half);
const withMinutes = ({ got, value }: Match) => clockOf(got.t, got.half, value('m'));
const possible = (time: Time) => (Number.isNaN(time.minute) ? undefined : time);

function shifted({ got }: Match, by: number): Time {
  const named = is(got.t, 'noon') ? NOON : is(got.t, 'midnight') ? 0 : undefined;
  const time = named === undefined ? clockOf(got.t, got.half) : { minute: named, bare: false };
  const cycle = time.bare ? NOON : DAY_MINUTES;
  return { minute: (time.minute + by + cycle) % cycle, bare: time.bare };
}

function fromNow({ phrase }: Match, minutes: number): Time {
  const exact = phrase.context.now.minute + minutes;
  const at = Math.ceil(exact / GRID_MINUTES) * GRID_MINUTES;
  return { minute: at % DAY_MINUTES, bare: false, daysAhead: Math.floor(at / DAY_MINUTES) };
}

/** Whether the phrase has a time that is plainer than the one in this match. */
function hasPlainerTime({ phrase, from, to }: Match): boolean {
  return phrase.tokens.some(
    (token) =>
      (token.index < from || token.index >= to) &&
      (token.role === 'time' ||
        (is(token, '#hour') && !token.role && is(phrase.tokens[token.index - 1], 'at', '@'))),
  );
}

function withPart(match: Match): Time {
  const time = clockOf(match.got.t);
  const part = partOf(match.got.part);
  return time.bare && part
    ? { minute: inPart(time.minute, part, match.phrase.context.dayStart), bare: false }
    : time;
}

const HOUR = 't=#hour|noon|midnight oclock?';
const PART = 'part=morning|afternoon|evening|night';

/** Times that say they are times. A bare number is left for `assignNumbers`. */
const TIMES = [
  ...durationRules('in #about?').map(({ pattern, read }) => ({
    pattern,
    read: (match: Match) => {
      const length = read(match);
      return length && fromNow(match, length.minutes);
    },
  })),
  rule(`half -? past|after -? ${HOUR} ${HALF}`, (m) => shifted(m, 30)),
  rule(`half ${HOUR} ${HALF}`, (m) => shifted(m, 30)),
  rule(`a? quarter -? past|after -? ${HOUR} ${HALF}`, (m) => shifted(m, 15)),
  rule(`a? quarter -? to|until|of|before -? ${HOUR} ${HALF}`, (m) => shifted(m, -15)),
  rule(`m=#number #minutes? past ${HOUR} ${HALF}`, (m) => shifted(m, m.value('m'))),
  rule(`m=#number #minutes after ${HOUR} ${HALF}`, (m) => shifted(m, m.value('m'))),
  rule(`m=#number #minutes to|before ${HOUR} ${HALF}`, (m) => shifted(m, -m.value('m'))),
  rule(`(at) m=ten|twenty|10|20|25 to ${HOUR} ${NOT_A_TIME} ${HALF}`, (m) =>
    m.phrase.has('move', 'change') ? undefined : shifted(m, -m.value('m')),
  ),
  rule(`<!#month t=#hour -|:? m=00|15|30|45|fifteen|thirty half=#meridiem`, withMinutes),
  rule(`t=#hour -? m=#spelled ${NOT_A_TIME}`, (m) =>
    m.value('m') >= 15 && m.value('m') % 5 === 0 ? withMinutes(m) : undefined,
  ),
  rule(`(at|@|#about) t=#hour -|:|,? m=00|15|30|45 ${NOT_A_TIME}`, withMinutes),
  rule(`<!#month t=#hour m=00|30|45 ${NOT_A_TIME}`, withMinutes),
  rule('t=#number|#clock|#decimal oclock|ish? -? half=#meridiem -? ish?', shown),
  rule('t=#clock|#compact +half=p|a', shown),
  // "4p" is four people where the time is given some other way.
  rule('t=#hour +half=p|a', (m) =>
    hasPlainerTime(m) || m.phrase.unclaimed('#clock', '#compact').length > 0 ? undefined : shown(m),
  ),
  rule('12|twelve|#clock? oclock? noon ish?', (m) => {
    const first = m.phrase.tokens[m.from];
    return is(first, '#clock')
      ? withPart({ ...m, got: { t: first } })
      : { minute: NOON, bare: false };
  }),
  rule('12|twelve? midnight', () => ({ minute: 0, bare: false, endsDay: true })),
  rule(`t=#clock oclock? in|at the? ${PART}`, withPart),
  rule(`${PART} at|#about? t=#clock`, withPart),
  rule('t=#clock -? oclock|ish|h|hrs|hours?', shown),
  rule(`${T} oclock in|at the? ${PART}`, withPart),
  rule(`${T} -? oclock|ish|sharp`, shown),
  rule('t=#hour|#compact h|hrs|hours', ({ got }) => {
    const time = clockOf(got.t);
    return time.bare && (got.t?.value ?? 0) > 9
      ? { minute: time.minute || NOON, bare: false }
      : time;
  }),
  rule(`${T} in|at the? ${PART} !#hour`, (m) => {
    // "For 2 in the evening" is a party, since no evening has a two o'clock.
    const isSize =
      m.value('t') < 4 && is(m.got.part, 'evening', 'night') && !is(m.phrase.before(m), 'at');
    return isSize || hasPlainerTime(m) ? undefined : withPart(m);
  }),
  rule(`(at|@) #about? t=#number ${NOT_A_TIME}`, shown),
  rule(`(at|@) #about? t=#hour (#month)`, (m) =>
    is(m.phrase.after(m, 2), '#day') ? shown(m) : undefined,
  ),
  rule(`${PART} #about? t=#hour ${NOT_A_TIME} !for`, (m) =>
    hasPlainerTime(m) ? undefined : withPart(m),
  ),
  rule(`${PART} #about? t=#hour (for)`, (m) =>
    hasPlainerTime(m) ||
    !(is(m.phrase.after(m, 2), '#number') || m.phrase.tokens.some((token) => token.role === 'size'))
      ? undefined
      : withPart(m),
  ),
];

/** "730" and "1930" are read after the dates, which may want "2027" as a year. */
const COMPACT_TIMES = [
  rule('t=#compact', (m) => (is(m.phrase.before(m), 'of') ? undefined : possible(shown(m)))),
];
const NOW = [rule('right? now|asap', (m) => fromNow(m, 0))];

export function extractTimes(phrase: Phrase): TimeFind[] {
  return phrase.extract('time', TIMES);
}

export function extractCompactTimes(phrase: Phrase): TimeFind[] {
  return phrase.extract('time', COMPACT_TIMES);
}

/** "Now" is a time only in shorthand. In a sentence it is usually a figure of speech. */
export function extractNow(phrase: Phrase): TimeFind[] {
  return phrase.unclaimed('#filler').length <= 4 ? phrase.extract('time', NOW) : [];
}

/** The part of the day that the phrase speaks of, if it speaks of just one. */
export function findDayPart(phrase: Phrase): DayPart | undefined {
  const parts = phrase.tokens
    .filter((token) => token.role !== 'name' && !is(phrase.tokens[token.index - 1], 'good'))
    .map(partOf)
    .filter(Boolean);
  return new Set(parts).size === 1 ? parts[0] : undefined;
}
