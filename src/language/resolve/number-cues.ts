import type { Intent } from '../reading.js';
import { cues, type Phrase } from '../scan/phrase.js';
import { is, type Token } from '../scan/token.js';

export type Kind = 'size' | 'time';

const SIZE_TOPIC = cues(
  'number|amount of #people',
  'size|headcount|count|increase|reduce|decrease|#people|#group',
);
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
  if (phrase.says(SIZE_TOPIC)) return 'size';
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

/** With no cue, whether two numbers are size then time because the other way is not plausible. */
export function isSizeThenTime(first: Token, second: Token): boolean {
  const isDinnerHour = second.value >= 5 && second.value <= 9;
  // "Ana 19 4" may be 19:00, but "Ana 14 7" is not two o'clock.
  if (first.value > 12) return first.value < 17 && isDinnerHour;
  return second.index - first.index > 1 && first.value <= 4 && isDinnerHour;
}
