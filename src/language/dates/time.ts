import { DAY_MINUTES, GRID_MINUTES } from '../../domain/calendar.js';
import { rule, type Match, type Phrase } from '../scan/phrase.js';
import { is, type Token } from '../scan/token.js';
import {
  clockOf,
  clockWords,
  inPart,
  NOON,
  partOf,
  timeOf,
  type Time,
  type TimeFind,
} from './clock.js';
import { durationRules } from '../extract/stay.js';

const HOUR = 't=#hour|noon|midnight oclock?';
const HALF = 'half=#meridiem?';
const PARTS = ['morning', 'afternoon', 'evening', 'night'];
const PART = `part=${PARTS.join('|')}`;
const NOT_A_TIME = '!#people|#adults|#children|#unit|#month';

const shown = ({ got }: Match) => clockOf(got.t, got.half);
const withMinutes = ({ got, value }: Match) => clockOf(got.t, got.half, value('m'));

const shifted = ({ got }: Match, by: number) =>
  timeOf(`${Math.abs(by)} ${by < 0 ? 'to' : 'past'} ${clockWords(got.t, got.half)}`);

function fromNow({ phrase }: Match, minutes: number): Time {
  const at = Math.ceil((phrase.context.now.minute + minutes) / GRID_MINUTES) * GRID_MINUTES;
  const daysAhead = Math.floor(at / DAY_MINUTES);
  return { minute: daysAhead <= 1 ? at % DAY_MINUTES : NaN, bare: false, daysAhead };
}

/** For a number that could be a size: the time, unless the phrase has a plainer one. */
function unlessTimed(match: Match): Time | undefined {
  const { phrase, from, to } = match;
  const isPlainTime = (token: Token) =>
    token.role === 'time' ||
    (!token.role && is(token, '#clock')) ||
    (!token.role && is(token, '#hour') && is(phrase.tokens[token.index - 1], 'at', '@'));
  const timed = phrase.tokens.some(
    (token) => (token.index < from || token.index >= to) && isPlainTime(token),
  );
  return timed ? undefined : shown(match);
}

/** "4p" is four people in "4p 730" and in "4p 7p". */
function withLetter(match: Match): Time | undefined {
  const { phrase, to, value } = match;
  const twice = phrase.unclaimed('p').some((token) => token.index >= to && token.glued);
  // Of "7p 8p", either could be the party, so both stay times and are asked about.
  const isRival =
    value('t') >= 5 &&
    value('t') <= 12 &&
    phrase.tokens.some(
      (token) =>
        token.role === 'time' && token.text === 'p' && is(phrase.tokens[token.index - 1], '#hour'),
    );
  if (isRival) return shown(match);
  const isSize =
    value('t') > 12 ||
    (twice && value('t') < 5) ||
    phrase.unclaimed('#compact').some((token) => !is(token, '#year'));
  return isSize ? undefined : unlessTimed(match);
}

/** Where a time stands, for chrono to read. A bare number is left for `assignNumbers`. */
const TIMES = [
  ...durationRules('in #about?').map(({ pattern, read }) => ({
    pattern,
    read: (match: Match) => {
      const length = read(match);
      return length && fromNow(match, length.minutes);
    },
  })),

  rule(`half -? past|after? -? ${HOUR} ${HALF}`, (m) => shifted(m, 30)),
  rule(`a? quarter -? past|after -? ${HOUR} ${HALF}`, (m) => shifted(m, 15)),
  rule(`a? quarter -? to|until|of|before -? ${HOUR} ${HALF}`, (m) => shifted(m, -15)),
  rule(`m=#number #minutes? past ${HOUR} ${HALF}`, (m) => shifted(m, m.value('m'))),
  rule(`m=#number #minutes after ${HOUR} ${HALF}`, (m) => shifted(m, m.value('m'))),
  rule(`m=#number #minutes to|before ${HOUR} ${HALF}`, (m) => shifted(m, -m.value('m'))),
  rule(`m=ten|twenty to ${HOUR} ${NOT_A_TIME} ${HALF}`, (m) =>
    m.phrase.has('move', 'change') ? undefined : shifted(m, -m.value('m')),
  ),

  rule('t=#hour -|:? m=00|15|30|45|fifteen|thirty half=#meridiem', withMinutes),
  rule(`t=#hour -? m=#spelled ${NOT_A_TIME} ${HALF}`, (m) =>
    m.value('m') >= 15 && m.value('m') % 5 === 0 ? withMinutes(m) : undefined,
  ),
  rule(`(at|@|#about) t=#hour -|:|,? m=00|15|30|45 ${NOT_A_TIME}`, withMinutes),
  // With no other day, "7-30" may be the 30th of July.
  rule(`t=#hour +- +m=00|30|45 ${NOT_A_TIME}`, (m) =>
    m.phrase.has('#weekday', '#today') && m.value('t') < 12 ? withMinutes(m) : undefined,
  ),
  rule(`<!#month t=#hour m=00|30|45 ${NOT_A_TIME}`, withMinutes),
  rule(`<!#month t=#hour m=15 ${NOT_A_TIME}`, (m) =>
    m.phrase.tokens.some(({ role }) => role === 'size') ? withMinutes(m) : undefined,
  ),
  rule('(at|@) t=#hour m=00|15|30|45 (#month) (#day)', withMinutes),

  rule('t=#number|#clock|#decimal oclock|ish? -? half=#meridiem -? ish?', shown),
  rule('t=#clock|#compact +half=p|a', shown),

  rule('t=#clock -? oclock|ish|h|hrs|hours? noon?', shown),
  rule('12|twelve? oclock? t=noon -? ish?', shown),
  rule('12|twelve? t=midnight', shown),
  rule('t=#hour|#compact -? oclock|ish|sharp', shown),
  rule('t=#hour|#compact h|hrs|hours', (m) => {
    const time = shown(m);
    return time.bare && m.value('t') > 9 ? { minute: time.minute || NOON, bare: false } : time;
  }),

  rule('(at|@) t=#hour +half=p|a', shown),
  rule(`(at|@) #about? t=#number ${NOT_A_TIME}`, shown),
  rule(`(by|until) t=#hour ${NOT_A_TIME}`, shown),
  rule('(at|@) #about? t=#hour (#month) (#day)', shown),
  rule('t=#hour +half=p|a', withLetter),
  rule(`(${PART}) #about? t=#hour ${NOT_A_TIME} !for`, unlessTimed),
  rule(`(${PART}) #about? t=#hour (for) (#number|a|me|just|myself)`, unlessTimed),
  rule(`t=#hour|#compact (in|at) (the) (${PART})`, (m) =>
    // "For 2 in the evening" is a party, since no evening has a two o'clock.
    m.value('t') < 4 && is(m.got.part, 'evening', 'night') ? undefined : unlessTimed(m),
  ),
  rule('t=#hour (at|in) (night|evening|morning|afternoon)', (m) =>
    m.value('t') > 4 ? unlessTimed(m) : undefined,
  ),
];

/** "730" and "1930" are read after the dates, which may want "2027" as a year. */
const COMPACT_TIMES = [
  rule('<!of|book t=#compact', (m) => (Number.isNaN(shown(m).minute) ? undefined : shown(m))),
];
const NOW = [rule('<!is|are right? now|asap', (m) => fromNow(m, 0))];

/** Lets the words beside a time say which half of the day it is in: "7 in the evening". */
function withOwnPart(phrase: Phrase, time: TimeFind): TimeFind {
  const skip = (at: number, step: number) => {
    while (is(phrase.tokens[at], 'in', 'at', 'the', 'this', 'oclock', '#about')) at += step;
    return phrase.tokens[at];
  };
  const part = partOf(
    phrase,
    [skip(time.to, 1), skip(time.from - 1, -1)].find((token) => is(token, ...PARTS)),
  );
  if (!time.bare || !part) return time;
  return { ...time, minute: inPart(time.minute, part, phrase.context.dayStart), bare: false };
}

export function extractTimes(phrase: Phrase): TimeFind[] {
  return phrase.extract('time', TIMES).map((time) => withOwnPart(phrase, time));
}

export function extractCompactTimes(phrase: Phrase): TimeFind[] {
  return phrase.extract('time', COMPACT_TIMES);
}

/** "Now" is a time only in shorthand. In a sentence it is usually a figure of speech. */
export function extractNow(phrase: Phrase): TimeFind[] {
  return phrase.unclaimed('#filler').length <= 3 ? phrase.extract('time', NOW) : [];
}
