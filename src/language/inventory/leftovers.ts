import { Refusal } from '../../domain/refusal.js';
import type { Phrase } from '../scan/phrase.js';
import { is } from '../scan/token.js';

const IDLE = [
  ',',
  '.',
  ';',
  ':',
  '&',
  '(',
  ')',
  'and',
  'on',
  'in',
  'at',
  'for',
  'from',
  'the',
  'a',
  'of',
  'with',
  'please',
  'each',
  'only',
  'range',
  'ranges',
  'inventory',
  'bookings',
  'reservations',
  'new',
  'night',
  'nights',
  'lunch',
  'dinner',
  'breakfast',
  'brunch',
  'evening',
  'evenings',
  'morning',
];

/** A word that nothing read may change the meaning ("except mondays"), so it stops the command. */
export function refuseLeftovers(
  phrase: Phrase,
  example: string,
  idle: readonly string[] = IDLE,
): void {
  const stray = phrase.unclaimed().filter((token) => !is(token, ...idle));
  if (stray.length === 0) return;
  const words = stray
    .map((token) => token.text)
    .join(' ')
    .slice(0, 60);
  throw new Refusal(
    'notUnderstood',
    `“${words}” was not understood, so nothing was changed. Try: /inventory ${example}`,
  );
}

/** For commands that act on whole days, where "lunch" can't be ignored. */
export const IDLE_AROUND_DATES = IDLE.slice(0, IDLE.indexOf('lunch'));
