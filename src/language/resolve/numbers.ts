import type { Draft } from '../../domain/draft.js';
import { isEdit } from '../commands.js';
import { clockOf, type TimeFind } from '../dates/clock.js';
import type { DayFind } from '../dates/day.js';
import type { SizeFind } from '../extract/size.js';
import type { Field } from '../reading.js';
import { cues, type Phrase } from '../scan/phrase.js';
import { byPlace, is, spanOf, type Token } from '../scan/token.js';
import { isMinor } from './combine-sizes.js';
import {
  canBeHour,
  cueOf,
  kindBeside,
  kindOfEdit,
  likelySize,
  partnerOf,
  type Kind,
} from './number-cues.js';

export interface Finds {
  sizes: SizeFind[];
  times: TimeFind[];
  days: DayFind[];
}

export interface Assignment {
  /** The phrase's finds with its bare numbers added: once, or once for each way to read them. */
  ways: Finds[];
  /** The fields that a number with no place might have been meant for. */
  open: Field[];
  doubt?: string;
}

/** The size and time that a party has already, which tell what one more number is. */
export type Expected = Pick<Draft, 'size' | 'minute'>;

const MOST_NUMBERS = 8;
const NOT_COUNTS = cues(
  '<!for|at 1|one table|#booking',
  'this|that|the|which|no|any|some|another|good|nice|new|other|same|#ordinal one',
  '(the|that|this) (#word|#clock|#digits) one',
  '(the|that|this) (#word|#clock|#digits) (#word) one',
  '(#weekday|#today|#daypart) one !#number|#clock|#unknown|#capital|at|for|under|,',
  'one of|moment|second|sec|more|thing|day',
);

const hasSize = ({ sizes }: Finds) => sizes.some((size) => !isMinor(size));

function add(phrase: Phrase, finds: Finds, token: Token, kind: Kind): Finds {
  if (kind === 'time') {
    return {
      ...finds,
      times: [...finds.times, { ...spanOf(token), ...clockOf(token) }].toSorted(byPlace),
    };
  }
  const sign = phrase.tokens[token.index - 1];
  const value = is(sign, '-') && token.glued && !sign?.glued ? -token.value : token.value;
  // "Ana +3" may or may not count Ana.
  const options = is(sign, '+', 'plus') ? [value, value + 1] : [value];
  return { ...finds, sizes: [...finds.sizes, { ...spanOf(token), options }].toSorted(byPlace) };
}

/** Places the numbers that the words beside them explain, and claims them. */
function placeCued(phrase: Phrase, found: Finds, numbers: Token[], intent: string) {
  let finds = found;
  const open: Field[] = [];
  const place = (token: Token, kind: Kind) => {
    finds = add(phrase, finds, token, kind);
    token.role = kind;
  };
  const waiting = () => numbers.filter((token) => !token.role);
  const isTarget = (token: Token) =>
    isEdit(intent) && is(phrase.tokens[token.index - 1], 'to', 'from');
  const followPartners = () => {
    for (const token of waiting()) {
      const role = partnerOf(phrase, token)?.role;
      // "The booking at 7pm to 4" says nothing about what the 4 is.
      if (isTarget(token) && !phrase.has('from') && !(role === 'size' && intent === 'change'))
        continue;
      if (role === 'size' || (role === 'time' && canBeHour(token))) place(token, role);
      else if (role === 'date' && !isEdit(intent)) {
        token.role = 'date';
        open.push('date');
      }
    }
  };

  followPartners();
  const cued = waiting().map((token) => ({
    token,
    kind:
      isTarget(token) && token.value <= 12
        ? kindOfEdit(phrase, intent)
        : (cueOf(phrase, token) ??
          (isTarget(token) ? (intent === 'move' ? 'time' : 'size') : undefined)),
  }));
  const rivals = cued.filter(({ token, kind }) => kind === 'size' && canBeHour(token));
  const contested = !isEdit(intent) && finds.times.length === 0 && rivals.length === 2;
  for (const { token, kind } of contested ? [] : cued) {
    const taken = kind === 'size' ? hasSize(finds) : finds.times.length > 0;
    if (kind && (!taken || isTarget(token))) place(token, kind);
  }
  followPartners();
  return { finds, open };
}

/** Places numbers with no cue by what the phrase still lacks. */
function placeRest(
  phrase: Phrase,
  finds: Finds,
  [first, ...more]: [Token, ...Token[]],
  intent: string,
): Assignment {
  const left = [first, ...more];
  const last = more.at(-1) ?? first;
  const all = (kind: Kind) => left.reduce((sum, token) => add(phrase, sum, token, kind), finds);
  const [sized, timed] = [hasSize(finds), finds.times.length > 0];
  const either = `“${last.text}” could be the party size or the time.`;
  const lead = phrase.tokens[last.index - 1];

  if (intent === 'move' && !timed && left.every(canBeHour))
    return { ways: [all('time')], open: [] };
  // In "change it to 3 and make it 6pm" the new time is still to come, so 3 is the size.
  const timeFollows = finds.times.some((time) => time.from > last.index);
  const corrects =
    sized && !timed && is(lead, 'it', 'that') && is(phrase.tokens[last.index - 2], 'make');
  if (corrects || (isEdit(intent) && ((is(lead, 'to') && !timeFollows) || (!sized && !timed)))) {
    return { ways: [all('size'), all('time')], open: [], doubt: either };
  }
  if (!sized && !timed && more.length === 1 && !partnerOf(phrase, first)) {
    const way = (size: Token, time: Token) =>
      add(phrase, add(phrase, finds, size, 'size'), time, 'time');
    const size = likelySize(phrase, first, last);
    if (size) return { ways: [way(size, size === first ? last : first)], open: [] };
    const doubt = `Either of “${first.text}” and “${last.text}” could be the party size.`;
    const ways = [way(first, last), way(last, first)].filter(({ times }) =>
      times.every(({ minute }) => !Number.isNaN(minute)),
    );
    return { ways: ways.length > 0 ? ways : [all('size')], open: [], doubt };
  }
  const followsDay = lead?.role === 'date' && last.value >= 5 && last.value <= 12;
  if (!sized && !timed && more.length === 0 && followsDay && intent !== 'availability') {
    return { ways: [finds], open: ['size', 'time'], doubt: either };
  }
  // One of three numbers may be a date: "Ana 3 12-24 8pm".
  if (!sized)
    return {
      ways: [all('size')],
      open: more.length > 1 && finds.days.length === 0 ? ['date'] : [],
    };

  const unclear = `It is not clear what “${last.text}” stands for.`;
  const mayBeDay =
    last.value > 12 && last.value <= 31 && finds.days.every(({ weekday }) => weekday);
  if (!timed && left.every(canBeHour)) {
    return {
      ways: [all('time')],
      open: mayBeDay && finds.days.length === 0 ? ['date', 'time'] : [],
      doubt: mayBeDay ? unclear : undefined,
    };
  }
  const repeats = left.every((token) =>
    finds.sizes.some(({ options }) => options[0] === token.value),
  );
  const adds = is(lead, '+', 'plus', 'and', 'x', 'another');
  if (repeats && !adds) return { ways: [finds], open: [] };
  if (adds) return { ways: [finds], open: ['size'], doubt: unclear };
  return { ways: [all('size')], open: mayBeDay ? ['date'] : [], doubt: unclear };
}

/** Decides whether each number that no extractor claimed is the size or the time. */
export function assignNumbers(
  phrase: Phrase,
  found: Finds,
  intent: string,
  expected?: Expected,
): Assignment {
  phrase.extract('other', NOT_COUNTS);
  const counted =
    hasSize(found) ||
    phrase
      .unclaimed('#number')
      .some((token) => !is(token, 'one') && is(phrase.tokens[token.index - 1], 'for'));
  const numbers = phrase
    .unclaimed('#number', '#decimal')
    .filter(
      (token) =>
        !counted ||
        !is(token, 'one') ||
        is(phrase.tokens[token.index - 1], 'for', 'to', 'or', 'plus'),
    );
  if (numbers.length > MOST_NUMBERS) {
    return {
      ways: [found],
      open: ['size', 'date', 'time'],
      doubt: 'That has more numbers than one booking needs.',
    };
  }
  // "Ana 5 sat 73" is more likely a mistyped 730 than a party of 73 at five.
  const [a, b] = numbers;
  const slipped =
    a && b && !hasSize(found) && found.times.length === 0 && canBeHour(a) && !canBeHour(b);
  if (slipped && !is(phrase.tokens[b.index - 1], 'for', 'of') && !cueOf(phrase, a)) {
    return {
      ways: [found],
      open: ['size', 'time'],
      doubt: `It is not clear what “${b.text}” stands for.`,
    };
  }
  const kind = expected && a && !b ? kindBeside(phrase, a, expected, found) : undefined;
  if (a && kind) {
    a.role = kind;
    return { ways: [add(phrase, found, a, kind)], open: [] };
  }
  const { finds, open } = placeCued(phrase, found, numbers, intent);
  const [first, ...more] = numbers.filter((token) => !token.role);
  if (!first) return { ways: [finds], open };
  const rest = placeRest(phrase, finds, [first, ...more], intent);
  for (const token of [first, ...more]) token.role = 'other';
  return { ...rest, open: [...open, ...rest.open] };
}
