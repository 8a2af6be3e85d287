import type { DayFind } from '../extract/date.js';
import type { SizeFind } from '../extract/size.js';
import { clockOf, type TimeFind } from '../extract/time.js';
import type { Field, Intent } from '../reading.js';
import { cues, type Phrase } from '../scan/phrase.js';
import { is, spanOf, type Token } from '../scan/token.js';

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

type Kind = 'size' | 'time';

const SIZE_TOPIC = cues(
  'number|amount of #people',
  'size|headcount|count|increase|reduce|decrease|#people',
);
const NOT_COUNTS = cues(
  '1|one table|#booking',
  'this|that|the|which|no|any|some|another one',
  'one of|moment|second|sec|more|thing',
);

function asSize(phrase: Phrase, token: Token): SizeFind {
  const sign = phrase.tokens[token.index - 1];
  const negative = is(sign, '-') && token.glued && !sign?.glued;
  const isGuests = is(sign, '+', 'plus') && !is(phrase.tokens[token.index - 2], '#number');
  const value = negative ? -token.value : token.value;
  return { ...spanOf(token), options: isGuests ? [value, value + 1] : [value] };
}

const asTime = (token: Token): TimeFind => ({ ...spanOf(token), ...clockOf(token) });
const canBeHour = (token: Token) => is(token, '#hour') && token.value >= 1;

/** The token at the other end of "7 or 8", "4-6" or "from 7 to 9". */
function partnerOf(phrase: Phrase, token: Token): Token | undefined {
  for (const step of [1, -1]) {
    const link = phrase.tokens[token.index + step];
    const other = phrase.tokens[token.index + step * 2];
    const tight = is(link, '-', '/') && link?.glued && phrase.tokens[link.index + 1]?.glued;
    const between = is(link, 'and') && phrase.has('between');
    const linked = tight || between || is(link, 'or', 'to', 'until', 'not');
    if (
      linked &&
      other &&
      (is(other, '#number') || ['size', 'time', 'date'].includes(other.role ?? ''))
    )
      return other;
  }
  return undefined;
}

/** What the words around a bare number say it is. */
function cueOf(phrase: Phrase, token: Token, intent: Intent | undefined): Kind | undefined {
  const [before, after] = [phrase.tokens[token.index - 1], phrase.tokens[token.index + 1]];
  const lead = is(before, 'just', 'only') ? phrase.tokens[token.index - 2] : before;
  const size =
    !canBeHour(token) ||
    is(lead, 'for', 'of', 'book', 'reserve', 'waitlist', 'walkin', 'availability') ||
    is(before, 'just', 'only') ||
    is(after, 'for', 'under', 'will');
  const time =
    canBeHour(token) &&
    (is(before, 'tonight', '#daypart', '#about', 'by', 'after', 'before', 'until') ||
      token.text.startsWith('0'));
  if (is(before, 'to', 'from') && (intent === 'move' || intent === 'change') && canBeHour(token)) {
    return phrase.says(SIZE_TOPIC) || token.value > 12
      ? 'size'
      : intent === 'move' || phrase.has('time')
        ? 'time'
        : undefined;
  }
  if (is(before, '#daypart') && is(phrase.tokens[token.index + 1], 'at')) return 'size';
  return size === time ? undefined : size ? 'size' : 'time';
}

function add(phrase: Phrase, finds: Finds, token: Token, kind: Kind): Finds {
  const byPlace = (a: { from: number }, b: { from: number }) => a.from - b.from;
  return kind === 'size'
    ? { ...finds, sizes: [...finds.sizes, asSize(phrase, token)].sort(byPlace) }
    : { ...finds, times: [...finds.times, asTime(token)].sort(byPlace) };
}

/** Of two numbers with no cue, the size, where the other way round is not plausible. */
function likelySize(first: Token, second: Token): Token | undefined {
  if (first.value > 12 !== second.value > 12) {
    const [large, small] = first.value > 12 ? [first, second] : [second, first];
    // "Ana 4 19" may be 19:00, and "Ana 14 7" is not two o'clock.
    return large === first && large.value < 17 && small.value >= 5 ? large : undefined;
  }
  const apart = second.index - first.index > 1;
  return apart && first.value <= 4 && second.value >= 5 && second.value <= 9 ? first : undefined;
}

/** Decides whether each number that no extractor claimed is the size or the time. */
export function assignNumbers(
  phrase: Phrase,
  found: Finds,
  intent: Intent | undefined,
): Assignment {
  phrase.extract('other', NOT_COUNTS);
  const edits = intent === 'move' || intent === 'change';
  const numbers = phrase.unclaimed('#number', '#decimal').filter((token) => {
    const isPronoun =
      is(token, 'one') && found.sizes.length > 0 && !is(phrase.tokens[token.index - 1], 'for');
    return !isPronoun;
  });
  const open: Field[] = [];
  let finds = found;
  const place = (token: Token, kind: Kind) => {
    finds = add(phrase, finds, token, kind);
    token.role = kind;
  };
  const waiting = () => numbers.filter((token) => !token.role);
  const followPartners = () => {
    for (const token of waiting()) {
      const role = partnerOf(phrase, token)?.role;
      if (role === 'size' || (role === 'time' && canBeHour(token))) place(token, role);
      else if (role === 'date' && !edits) {
        token.role = 'date';
        open.push('date');
      }
    }
  };

  followPartners();
  const cued = waiting().map((token) => ({ token, kind: cueOf(phrase, token, intent) }));
  const rivals = cued.filter(({ kind }) => kind === 'size');
  const contested =
    !edits &&
    finds.times.length === 0 &&
    rivals.length === 2 &&
    rivals.every(({ token }) => canBeHour(token));
  for (const { token, kind } of contested ? [] : cued) {
    const taken = kind === 'size' ? finds.sizes : finds.times;
    const targeted = edits && is(phrase.tokens[token.index - 1], 'to', 'from');
    if (kind && (taken.length === 0 || targeted)) place(token, kind);
  }
  followPartners();

  const left = waiting();
  const [first, second] = left;
  if (!first) return { ways: [finds], open };
  for (const token of left) token.role = 'other';
  const last = left.at(-1) ?? first;
  const [hasSize, hasTime] = [finds.sizes.length > 0, finds.times.length > 0];
  const all = (kind: Kind) => left.reduce((sum, token) => add(phrase, sum, token, kind), finds);
  const either = `“${last.text}” could be the party size or the time.`;

  if (edits && is(phrase.tokens[last.index - 1], 'to'))
    return { ways: [all('size'), all('time')], open, doubt: either };
  if (!hasSize && !hasTime && second && left.length === 2 && !partnerOf(phrase, first)) {
    const way = (size: Token, time: Token) =>
      add(phrase, add(phrase, finds, size, 'size'), time, 'time');
    const ways = [way(first, second), way(second, first)];
    if (likelySize(first, second)) return { ways: ways.slice(0, 1), open };
    return {
      ways,
      open,
      doubt: `Either of “${first.text}” and “${second.text}” could be the party size.`,
    };
  }
  if (!hasSize && !hasTime && !second) {
    if (edits) return { ways: [all('size'), all('time')], open, doubt: either };
    const afterDay =
      phrase.tokens[first.index - 1]?.role === 'date' && first.value >= 5 && first.value <= 12;
    if (intent === 'cancel' && first.value >= 5) return { ways: [finds], open };
    return afterDay && intent !== 'availability'
      ? { ways: [finds], open: [...open, 'size', 'time'], doubt: either }
      : { ways: [all('size')], open };
  }
  if (!hasSize && (hasTime || partnerOf(phrase, first))) return { ways: [all('size')], open };
  if (hasSize && !hasTime && left.every(canBeHour)) {
    const mayBeDay = first.value > 12 && finds.days.length === 0;
    return { ways: [all('time')], open: mayBeDay ? [...open, 'time', 'date'] : open };
  }
  const repeats = left.every((token) =>
    finds.sizes.some(({ options }) => options[0] === token.value),
  );
  if (repeats && !phrase.has('+', 'plus', 'and', 'x')) return { ways: [finds], open };
  const doubt = `It is not clear what “${last.text}” stands for.`;
  const mayBeDay =
    last.value > 12 && last.value <= 31 && finds.days.every(({ kind }) => kind === 'weekday');
  const added = is(phrase.tokens[last.index - 1], '+', 'plus');
  return {
    ways: [added ? finds : all('size')],
    open: [...open, ...(mayBeDay ? ['date' as const] : []), ...(added ? ['size' as const] : [])],
    doubt,
  };
}
