import { fold } from './fold.js';

export const CODE_PATTERN = /^[A-Z]{4}-\d{5}$/;

/** Joe Bloggs gives JEBS, Ana gives ANNA, and X fills what is left. */
export function codeLetters(name: string): string {
  const words = name
    .split(/\s+/)
    .map((word) => fold(word).replace(/[^a-z]/g, ''))
    .filter(Boolean);
  const first = words[0] ?? '';
  const last = words.at(-1) ?? '';
  const letters =
    words.length > 1
      ? [first.at(0), first.at(-1), last.at(0), last.at(-1)].join('')
      : first.slice(0, 2) + first.slice(-2);
  return letters.toUpperCase().padEnd(4, 'X');
}

/** After this many codes were found taken, the name's own 100,000 are running out. */
const TRIES_WITH_NAME = 8;

/** `random` gives a whole number below its argument; `tries` counts the codes found taken. */
export function makeCode(name: string, random: (below: number) => number, tries = 0): string {
  const anyLetter = () => String.fromCharCode(65 + random(26));
  const letters = codeLetters(name);
  const prefix =
    tries < TRIES_WITH_NAME ? letters : letters.slice(0, 2) + anyLetter() + anyLetter();
  return `${prefix}-${String(random(100_000)).padStart(5, '0')}`;
}
