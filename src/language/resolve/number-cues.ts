import { findDayPart, NOON, suitsPart } from '../dates/clock.js';
import { cues, type Phrase } from '../scan/phrase.js';
import { is, type Token } from '../scan/token.js';
import type { Expected, Finds } from './numbers.js';

export type Kind = 'size' | 'time';

const SIZE_TOPIC = cues('number|amount of #people', 'size|headcount|count|#people|#group');
const SIZE_LEADS = ['for', 'of', 'book', 'reserve', 'waitlist', 'walkin', 'availability', '#group'];
const TIME_LEADS = ['tonight', '#daypart', '#about', 'by', 'after', 'before', 'until'];

export function canBeHour(token: Token): boolean {
  return is(token, '#hour') && token.value >= 1;
}

/** The token at the other end of "7 or 8", "4-6" or "from 7 to 9". */
export function partnerOf(phrase: Phrase, token: Token): Token | undefined {
  for (const step of [1, -1]) {
    const link = phrase.tokens[token.index + step];
    const other = phrase.tokens[token.index + step * 2];
    if (!link || !other) continue;
    const tight = is(link, '-', '/') && link.glued && phrase.tokens[link.index + 1]?.glued;
    // In "Jones/4/7pm/sat" the marks only separate the fields.
    const separates =
      tight &&
      phrase.tokens.some(
        (each) => each.text === link.text && phrase.tokens[each.index - 1]?.role === 'name',
      );
    const between = is(link, 'and') && phrase.has('between');
    const linked = (tight && !separates) || between || is(link, 'or', 'to', 'until', 'not');
    const isValue =
      is(other, '#number') ||
      other.role === 'size' ||
      other.role === 'time' ||
      other.role === 'date';
    if (linked && isValue) return other;
  }
  return undefined;
}

/** What the number of "move Ana to 8" or "change the party to 8" is. */
export function kindOfEdit(phrase: Phrase, intent: string): Kind | undefined {
  if (phrase.says(SIZE_TOPIC) || phrase.has('increase', 'reduce', 'decrease')) return 'size';
  return intent === 'move' || phrase.has('time', 'timing') ? 'time' : undefined;
}

/** What the words around a bare number say it is. */
export function cueOf(phrase: Phrase, token: Token): Kind | undefined {
  if (!canBeHour(token)) return 'size';
  const [before, after] = [phrase.tokens[token.index - 1], phrase.tokens[token.index + 1]];
  if (is(before, '#about') && is(phrase.tokens[token.index - 2], ...SIZE_LEADS)) return 'size';
  const size = is(before, ...SIZE_LEADS, 'just', 'only') || is(after, 'for', 'under', 'will');
  const time = is(before, ...TIME_LEADS) || token.text.startsWith('0');
  return size === time ? undefined : size ? 'size' : 'time';
}

/** Of two numbers with no cue, the one that is the size because the other way is not plausible. */
export function likelySize(phrase: Phrase, first: Token, second: Token): Token | undefined {
  const part = findDayPart(phrase);
  const misfits = part ? [first, second].filter(({ value }) => !suitsPart(value, part)) : [];
  if (misfits.length === 1) return misfits[0];
  const isDinnerHour = second.value >= 5 && second.value <= 9;
  // "Ana 19 4" may be 19:00, but "Ana 14 7" is not two o'clock.
  const large = first.value > 12 && first.value < 17;
  // "Tomorrow 7 for 2": the day brings its hour, and "for" its party.
  const [lead, link] = [phrase.tokens[first.index - 1], phrase.tokens[second.index - 1]];
  const hourFirst = lead?.role === 'date' && first.value >= 5 && first.value <= 9;
  if (hourFirst && is(link, 'for') && second.value >= 2 && second.value <= 4) return second;
  const smallAndApart = first.value <= 4 && second.index - first.index > 1;
  return isDinnerHour && (large || smallAndApart) ? first : undefined;
}

const NEAR_MINUTES = 150;
const NEAR_GUESTS = 3;
const FAR_GUESTS = 5;

/** What a lone number is to a party that has a size or a time already: "reyes to 9", "make that 5". */
export function kindBeside(
  phrase: Phrase,
  token: Token,
  { size, minute }: Expected,
  finds: Finds,
): Kind | undefined {
  const lead = phrase.tokens[token.index - 1];
  if (
    is(token, 'one') &&
    !is(lead, 'to', 'only', 'just', 'now', 'it', 'that', 'for') &&
    phrase.tokens.length > 1
  )
    return undefined;
  if (!canBeHour(token) || token.value > 12 || finds.times.length > 0) return 'size';
  if (finds.sizes.length > 0 || is(lead, ...TIME_LEADS)) return 'time';
  if (
    is(lead, 'of', 'only', 'just') ||
    (is(lead, 'to') && is(phrase.tokens[token.index - 2], 'up', 'down'))
  )
    return 'size';
  if (size === undefined || minute === undefined)
    return size === minute ? undefined : size === undefined ? 'size' : 'time';
  const old = phrase.tokens.find((one) => one.role === 'clue' && is(one, '#number', '#clock'));
  const apart = Math.abs((token.value % 12) * 60 - (minute % NOON));
  const gap = Math.min(apart, NOON - apart);
  const [asTime, asSize] = [
    gap > 0 && gap <= NEAR_MINUTES,
    token.value !== size && Math.abs(token.value - size) <= NEAR_GUESTS,
  ];
  if (
    phrase.has('move', 'push', 'moved', 'reschedule', 'later', 'earlier', 'time') ||
    lead?.role === 'date'
  )
    return 'time';
  if (old && phrase.has('instead', 'not', 'from', '→', '>'))
    return old.value === size && !(asTime && !asSize) ? 'size' : 'time';
  if (
    is(lead, 'is', 'are', 'be', 'theyre', 'were', '#guest') &&
    asSize &&
    phrase.has('now', 'be', 'is', 'are')
  )
    return 'size';
  if (asTime && is(lead, 'want', 'wants', 'do', 'prefers', 'like')) return 'time';
  // "Make that" is mostly said of the size, so after it a bigger step than usual may be one too.
  if (
    !asSize &&
    asTime &&
    is(lead, 'it', 'that') &&
    token.value > size &&
    token.value <= size + FAR_GUESTS
  )
    return undefined;
  if (asTime !== asSize) return asTime ? 'time' : 'size';
  // "Make that 5" after booking four at seven: the nearer of the two is the one that was mistyped.
  const isCloser = Math.abs(token.value - size) === 1 && gap >= 120;
  return isCloser ? 'size' : undefined;
}
