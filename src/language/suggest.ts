import { distance } from 'fastest-levenshtein';

function isSwap(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

/** Slips of the finger between two words. Two letters swapped are one slip, not two. */
export function slips(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && isSwap(a, b) ? 1 : edits;
}

/** The candidate that `word` is probably a mistyping of: one slip away, or two in a long word. */
export function suggest(word: string, candidates: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let fewest = Infinity;
  for (const candidate of candidates) {
    const allowed = candidate.length >= 6 && typed.length >= 5 ? 2 : 1;
    if (Math.abs(candidate.length - typed.length) > allowed) continue;
    const found = slips(typed, candidate.toLowerCase());
    if (found <= allowed && found < fewest) [best, fewest] = [candidate, found];
  }
  return best;
}
