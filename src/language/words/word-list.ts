/** The words of a text, split at white space. */
export function wordList(text: string): string[] {
  return text.trim().split(/\s+/);
}

export function wordSet(text: string): ReadonlySet<string> {
  return new Set(wordList(text));
}

/** "a|b c" gives a and b the value `first`, and c the next one. */
export function numbered(text: string, first: number, step = 1): ReadonlyMap<string, number> {
  return new Map(
    wordList(text).flatMap((group, index) =>
      group.split('|').map((word) => [word, first + index * step] as const),
    ),
  );
}
