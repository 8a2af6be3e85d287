import type { ReadingContext } from '../reading.js';
import { canMatch, compile, hasAny, matchAt, type Hit, type Pattern } from './pattern.js';
import { byPlace, is, type TokenRole, type Span, type Token } from './token.js';
import { tokenise } from './tokenise.js';

export interface Match extends Span {
  phrase: Phrase;
  /** The tokens that the pattern captured, by name. */
  got: Hit['captures'];
  /** A captured token's value; NaN when it was optional and absent. */
  value: (name: string) => number;
}

/** A pattern and what its match means. A rule that returns nothing claims nothing. */
export interface Rule<T> {
  pattern: Pattern;
  read: (match: Match) => T | undefined;
}

export function rule<T>(source: string, read: (match: Match) => T | undefined): Rule<T> {
  return { pattern: compile(source), read };
}

/** Rules whose match needs no reading. */
export function cues(...sources: string[]): Rule<object>[] {
  return sources.map((source) => rule(source, () => ({})));
}

/** A text being read. Extractors claim its tokens in turn, and no token is claimed twice. */
export class Phrase {
  readonly text: string;
  context: ReadingContext;
  readonly tokens: readonly Token[];
  readonly #present = new Set<string>();

  constructor(text: string, context: ReadingContext) {
    this.text = text;
    this.context = context;
    this.tokens = tokenise(text);
    for (const token of this.tokens) for (const tag of token.tags) this.#present.add(tag);
  }

  /** Tries the rules in order and claims each match. The finds come back in reading order. */
  extract<T extends object>(role: TokenRole | undefined, rules: readonly Rule<T>[]): (T & Span)[] {
    const found: (T & Span)[] = [];
    for (const { pattern, read } of rules) {
      if (!canMatch(pattern, this.#present)) continue;
      for (let at = 0; at < this.tokens.length; at++) {
        const hit = matchAt(pattern, this.tokens, at);
        if (!hit) continue;
        const { from, to, captures } = hit;
        const value = (name: string) => captures[name]?.value ?? NaN;
        const meaning = read({ from, to, phrase: this, got: captures, value });
        if (!meaning) continue;
        const find = { from, to, ...meaning };
        if (role) this.claim(role, find);
        found.push(find);
        at = Math.max(at, find.to - 1);
      }
    }
    return found.length > 1 ? found.toSorted(byPlace) : found;
  }

  tag(token: Token, tag: string): void {
    token.tags = [...token.tags, tag];
    this.#present.add(tag).add('#unknown');
  }

  /** Makes a time with no date mean this service day, if one is given. */
  anchor(anchorDay: string | undefined): void {
    if (anchorDay) this.context = { ...this.context, anchorDay };
  }

  /** Like `extract`, but claims nothing. */
  find<T extends object>(rules: readonly Rule<T>[]): (T & Span)[] {
    return this.extract(undefined, rules);
  }

  says(rules: readonly Rule<object>[]): boolean {
    return this.find(rules).length > 0;
  }

  /** Whether any token, claimed or not, has one of these tags. */
  has(...tags: string[]): boolean {
    return hasAny(this.#present, tags);
  }

  claim(role: TokenRole | undefined, { from, to }: Span): void {
    for (const token of this.tokens.slice(from, to)) token.role = role;
  }

  unclaimed(...tags: string[]): Token[] {
    return this.tokens.filter((token) => !token.role && (tags.length === 0 || is(token, ...tags)));
  }

  /** The token at `index`, if nothing has claimed it. */
  free(index: number): Token | undefined {
    const token = this.tokens[index];
    return token?.role ? undefined : token;
  }

  before({ from }: Span, distance = 1): Token | undefined {
    return this.tokens[from - distance];
  }

  after({ to }: Span, distance = 1): Token | undefined {
    return this.tokens[to + distance - 1];
  }

  /** A span as it was typed. */
  typed({ from, to }: Span): string {
    return to > from ? this.text.slice(this.tokens[from]?.start, this.tokens[to - 1]?.end) : '';
  }
}
