import type { Phrase } from '../scan/phrase.js';
import { is, type Span } from '../scan/token.js';
import type { Finds } from './numbers.js';

const SMALL_WORDS = ['the', 'a', 'at', 'on', 'for', 'be', 'just', 'only', '#about'];

/** The index of the word that leads up to a find, past "the" and "at". */
export function leadOf(phrase: Phrase, { from }: Span): number {
  let at = from - 1;
  while (is(phrase.tokens[at], ...SMALL_WORDS)) at--;
  return at;
}

/** "Not friday", "instead of 7pm", "any day but Monday". */
export function isRejected(phrase: Phrase, find: Span): boolean {
  const at = leadOf(phrase, find);
  const [lead, before] = [phrase.tokens[at], phrase.tokens[at - 1]];
  return (
    is(lead, 'not', 'except', 'isnt') ||
    (is(lead, 'of', 'than') && is(before, 'instead', 'rather', 'other')) ||
    (is(lead, 'but') && is(before, 'day', 'time', 'night', 'anything')) ||
    (is(lead, 'do') && is(before, 'cant', 'cannot'))
  );
}

/**
 * Sorts an edit's values into those that pick out the booking and those that it should get. In
 * "move Ana 7pm friday to 8pm", what stands before "to" is old.
 */
export function splitOldAndNew(phrase: Phrase, finds: Finds, identified: boolean) {
  const all = [...finds.sizes, ...finds.times, ...finds.days];
  const leads = all.map((find) => leadOf(phrase, find));
  const pivot = Math.min(...leads.filter((at) => is(phrase.tokens[at], 'to', '>', '→')));

  function split<T extends Span>(list: T[], alone: boolean): [T[], T[]] {
    const marked = list.filter(
      (find) =>
        isRejected(phrase, find) ||
        (find.from < pivot &&
          pivot < Infinity &&
          (list.some((other) => other.from > pivot) ||
            alone ||
            is(phrase.tokens[leadOf(phrase, find)], 'from'))),
    );
    const [first, second] = list;
    const verbBetween =
      first &&
      second &&
      phrase.tokens.slice(first.to, second.from).some((token) => token.role === 'intent');
    const old = marked.length === 0 && verbBetween ? [first] : marked;
    return [old, list.filter((find) => !old.includes(find))];
  }

  const [oldSizes, sizes] = split(finds.sizes, false);
  const [oldTimes, times] = split(finds.times, identified);
  const [oldDays, days] = split(finds.days, identified);
  return {
    old: { sizes: oldSizes, times: oldTimes, days: oldDays },
    fresh: { sizes, times, days },
  };
}
