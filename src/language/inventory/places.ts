import { LIMITS } from '../../domain/limits.js';
import { Refusal } from '../../domain/refusal.js';
import type { Places } from '../../domain/restaurant.js';
import { rule, type Match, type Phrase } from '../scan/phrase.js';
import { is } from '../scan/token.js';

const RULES = {
  maxSize: ['badMaxSize', 'The party size', LIMITS.partySize, 'size 4'],
  maxParties: ['badMaxParties', 'The number of parties', LIMITS.parties, 'parties 3'],
} as const;

export function checkCount(field: keyof Places, value: number | undefined): number {
  const [kind, what, most, example] = RULES[field];
  if (value !== undefined && Number.isInteger(value) && value >= 1 && value <= most) return value;
  const limit = most.toLocaleString('en');
  throw new Refusal(
    kind,
    `${what} must be a whole number from 1 to ${limit}, as in “${example}”.`,
    { field },
  );
}

/** A captured number with its sign. NaN for a word, or a number with something stuck to it. */
export function signed({ got, phrase }: Match, name: string): number {
  const token = got[name];
  if (!token || !is(token, '#number')) return NaN;
  const [before, after] = [phrase.tokens[token.index - 1], phrase.tokens[token.index + 1]];
  const stuck =
    after?.glued &&
    !after.role &&
    (is(after, '#unknown') ||
      (is(after, 'x') && name === 'size') ||
      (is(after, ',', '-') &&
        phrase.free(token.index + 2)?.glued &&
        is(phrase.free(token.index + 2), '#number')));
  if (stuck) return NaN;
  return is(before, '-') && token.glued && !before?.role ? -token.value : token.value;
}

const N = '#number|#decimal|#clock|#numeric-date';
const PARTIES = 'parties|party|tables|table|bookings|reservations|groups|places|place|maxparties';
const SIZE = 'size|maxsize|sizes';
const UP_TO = 'up? to? max|maximum?';
const both = (match: Match) => ({
  maxParties: signed(match, 'parties'),
  maxSize: signed(match, 'size'),
});
const size = (match: Match) => ({ maxSize: signed(match, 'size') });
const parties = (match: Match) => ({ maxParties: signed(match, 'parties') });

const PLACES = [
  rule<Partial<Places>>(
    `<!${SIZE} ${UP_TO} -? parties=${N} ${PARTIES} of|for ${UP_TO} size? -? size=${N} #people?`,
    both,
  ),
  rule(`parties=${N} x size=${N} -? top|tops|#people?`, both),
  rule(`parties=${N} size=${N} -? top|tops`, both),
  rule(`max|maximum? -? party? ${SIZE} :|=|of|to? -? size=${N} #people?`, size),
  rule(`max|maximum? -? parties|maxparties :|=|to? -? parties=${N}`, parties),
  rule(`${UP_TO} -? parties=${N} ${PARTIES}`, parties),
  rule(`${PARTIES}? of|for ${UP_TO} -? size=${N} #people?`, size),
  rule(`${UP_TO} size=${N} -? #people|top|tops`, size),
  rule(`max? ${SIZE} :|=? size=#unknown|#everyday|many?`, size),
  rule('max? parties|maxparties :|=? parties=#unknown|#everyday|many?', parties),
];

/** "size 4 parties 3", "3 tables of 4, 1 of 6": each size with its number of parties, unchecked. */
export function extractPlaces(phrase: Phrase): Partial<Places>[] {
  const more = phrase.has('parties', 'tables', 'table', 'party')
    ? phrase.extract('size', FURTHER)
    : [];
  const finds = [...phrase.extract('size', PLACES), ...more].toSorted((a, b) => a.from - b.from);
  const places: Partial<Places>[] = [];
  for (const { maxSize, maxParties } of finds) {
    const last = places.at(-1);
    const completes =
      last &&
      (maxSize === undefined
        ? last.maxParties === undefined
        : maxParties === undefined && last.maxSize === undefined);
    if (!completes) places.push({ maxSize, maxParties });
    else if (maxSize === undefined) last.maxParties = maxParties;
    else last.maxSize = maxSize;
  }
  return places;
}

const FURTHER = [rule<Partial<Places>>(`(,|and|+|&) parties=${N} of size=${N}`, both)];
