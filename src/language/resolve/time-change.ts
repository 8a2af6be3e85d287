import type { Extracted } from '../extract/extract-all.js';
import type { Phrase } from '../scan/phrase.js';

/** "Move it back" and "move it up" go different ways for different people. */
function directionOf(phrase: Phrase): 1 | -1 | undefined {
  const later =
    phrase.has('later', 'delay', 'postpone') ||
    (phrase.has('push', 'pushed') && phrase.has('back'));
  const earlier = phrase.has('earlier', 'sooner') || (phrase.has('bring') && phrase.has('forward'));
  if (later === earlier || phrase.has('or', 'not')) return undefined;
  return later ? 1 : -1;
}

/** The minutes of "30 min later", when the direction is plain and no other value is given. */
export function readTimeChange(phrase: Phrase, found: Extracted): number | undefined {
  const { ways, open } = found.numbers;
  const alone =
    open.length === 0 &&
    found.sizeChange === undefined &&
    ways.every(({ sizes, times, days }) => sizes.length + times.length + days.length === 0);
  const direction = directionOf(phrase);
  return alone && direction && found.stayMinutes ? direction * found.stayMinutes : undefined;
}
