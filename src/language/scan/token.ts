/** What an extractor took a token for. */
export type TokenRole =
  | 'intent'
  | 'code'
  | 'contact'
  | 'name'
  | 'clue'
  | 'size'
  | 'date'
  | 'time'
  | 'table'
  | 'wish'
  | 'note'
  | 'other';

export interface Token {
  /** As typed. */
  text: string;
  /** In lower case and standard spelling, without apostrophes. */
  word: string;
  /** What a pattern can match it by: its word, and classes such as `#number` or `#weekday`. */
  tags: readonly string[];
  /** A number's value, or the number of a weekday or month; otherwise NaN. */
  value: number;
  index: number;
  start: number;
  end: number;
  /** No space stands before it. */
  glued: boolean;
  role?: TokenRole;
}

/** Tokens from `from` up to but not including `to`. */
export interface Span {
  from: number;
  to: number;
}

export function is(token: Token | undefined, ...tags: string[]): boolean {
  if (token) for (const tag of tags) if (token.tags.includes(tag)) return true;
  return false;
}

export function spanOf(token: Token): Span {
  return { from: token.index, to: token.index + 1 };
}

export function byPlace(a: Span, b: Span): number {
  return a.from - b.from;
}
