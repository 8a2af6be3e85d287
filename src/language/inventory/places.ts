import type { Places } from '../../domain/restaurant.js';
import { rule, type Match, type Phrase } from '../scan/phrase.js';
import { is } from '../scan/token.js';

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
/** A size or a number of parties that the pattern has and the text lacks is NaN. */
const counts = (pattern: string) =>
  rule<Partial<Places>>(pattern, (m) => ({
    ...(pattern.includes('size=') && { maxSize: signed(m, 'size') }),
    ...(pattern.includes('parties=') && { maxParties: signed(m, 'parties') }),
  }));

const PLACES = [
  `<!${SIZE} ${UP_TO} -? parties=${N} ${PARTIES} of|for ${UP_TO} size? -? size=${N} #people?`,
  `(,|and|+|&) parties=${N} of size=${N}`,
  `parties=${N} x size=${N} -? top|tops|#people?`,
  `parties=${N} size=${N} -? top|tops`,
  `max|maximum? -? party? ${SIZE} :|=|of|to? -? size=${N} #people?`,
  `max|maximum? -? parties|maxparties :|=|to? -? parties=${N}`,
  `${UP_TO} -? parties=${N} ${PARTIES}`,
  `${PARTIES}? of|for ${UP_TO} -? size=${N} #people?`,
  `${UP_TO} size=${N} -? #people|top|tops`,
  `max? ${SIZE} :|=? size=#unknown|#everyday|many?`,
  'max? parties|maxparties :|=? parties=#unknown|#everyday|many?',
].map(counts);

/** "size 4 parties 3", "3 tables of 4, 1 of 6": each size with its number of parties, unchecked. */
export function extractPlaces(phrase: Phrase): Partial<Places>[] {
  const places: Partial<Places>[] = [];
  for (const { from: _from, to: _to, ...given } of phrase.extract('size', PLACES)) {
    const last = places.at(-1);
    if (last && Object.keys(given).every((field) => !(field in last))) Object.assign(last, given);
    else places.push(given);
  }
  return places;
}
