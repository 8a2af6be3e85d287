/** The lower-case letters of the alphabets in which a wrong or missing letter is guessed. */
const ALPHABETS = ['az', 'αω', 'аџ', 'աֆ', 'את', 'ءي', 'აჰ', 'ँ्', 'ก๎'].map((ends) => {
  const [first, last] = [ends.charCodeAt(0), ends.charCodeAt(1)];
  return Array.from({ length: last - first + 1 }, (_, step) => String.fromCharCode(first + step));
});

const SHORTEST = 3;
const LONGEST = 24;

/**
 * Every spelling one slip from a folded word: a letter dropped, added or changed, or two swapped.
 * Very short words and numbers have none, since a slip would make them anything.
 */
export function oneSlipFrom(word: string): string[] {
  const letters = Array.from(word);
  if (letters.length < SHORTEST || letters.length > LONGEST || /\d/.test(word)) return [];
  const alphabet = ALPHABETS.find((one) => one.includes(letters[0] ?? '')) ?? [];
  const spliced = (at: number, drop: number, ...put: string[]) =>
    letters.toSpliced(at, drop, ...put).join('');
  const spellings = new Set(
    [...letters, ''].flatMap((letter, at) => [
      spliced(at, 1),
      spliced(at, 2, letters[at + 1] ?? '', letter),
      ...alphabet.flatMap((other) => [spliced(at, 0, other), spliced(at, 1, other)]),
    ]),
  );
  spellings.delete(word);
  return [...spellings];
}
