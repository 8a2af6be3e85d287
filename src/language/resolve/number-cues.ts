import { findDayPart, suitsPart } from '../dates/clock.js';
import type { Intent } from '../reading.js';
import { cues, type Phrase } from '../scan/phrase.js';
import { is, type Token } from '../scan/token.js';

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
export function kindOfEdit(phrase: Phrase, intent: Intent | undefined): Kind | undefined {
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
