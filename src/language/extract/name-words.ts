import type { Phrase } from '../scan/phrase.js';
import { is, type Span, type Token } from '../scan/token.js';
import { PARTICLES } from '../words/ordinary.js';

const SPEAKER = ['i', 'im', 'ive', 'id', 'ill'];
const SUFFIXES = ['jr', 'sr', 'st'];

/** In "BOOK 4 FOR ANA" and "Book 4 For Ana", a capital says nothing about a word. */
export function capitalsTell(phrase: Phrase): boolean {
  const small = phrase.tokens.filter((token) => is(token, 'for', 'at', 'of', 'on', 'under', 'the'));
  const inside = small.filter((token) => !startsSentence(phrase, token));
  const shouted = phrase.text === phrase.text.toUpperCase();
  return !shouted && (inside.length === 0 || inside.some((token) => !is(token, '#capital')));
}

export function startsSentence(phrase: Phrase, token: Token): boolean {
  const before = phrase.tokens[token.index - 1];
  if (!before || before.text === '\n') return true;
  return is(before, '.', '!', '?') && !is(phrase.tokens[token.index - 2], '#title');
}

/** A word that is no name by itself, but has a capital where grammar needs none. */
export function isCapitalised(phrase: Phrase, token: Token | undefined): token is Token {
  if (!token || !is(token, '#capital') || is(token, ...SPEAKER)) return false;
  if (is(token, '#unknown')) return true;
  return !startsSentence(phrase, token) && token.text !== token.text.toUpperCase();
}

/** Makes a word an unknown one, so that the name extractor takes it. */
export function release(word: Token): void {
  word.tags = ['#word', '#unknown', ...(is(word, '#capital') ? ['#capital'] : [])];
}

export function isParticle(token: Token | undefined): boolean {
  return token !== undefined && PARTICLES.has(token.word);
}

/** The full stop of "J. Smith" or "St. John". */
export function isAbbreviationDot(phrase: Phrase, token: Token | undefined): boolean {
  const before = token && phrase.tokens[token.index - 1];
  return (
    is(token, '.') && is(before, '#word') && (before?.text.length === 1 || is(before, ...SUFFIXES))
  );
}

/** A name as typed, without its quotes or a possessive. */
export function nameIn(phrase: Phrase, span: Span): string {
  const typed = phrase.typed(span);
  if (span.to - span.from === 1 && is(phrase.tokens[span.from], '#quoted')) {
    return typed.slice(1, -1).trim();
  }
  return typed.replace(/['’]s$/i, '');
}
