import type { Phrase } from '../scan/phrase.js';
import { is, type Span, type Token } from '../scan/token.js';
import { isPlainEnglish } from '../words/english.js';
import { MAYBE_DAYS } from '../words/ordinary.js';
import type { Style } from './name-runs.js';
import { isParticle } from './name-words.js';

export const STARTS_UPPER = /^(?:\P{Ll}|\p{L}{1,3}['’-]?\p{Lu})/u;
const LONGEST_PLAIN_NAME = 3;
const INFLECTED = /.{4}(?:ing|ed|ly|tion)$/;

/** Whether every word of a span is plain English, and so more likely a note than a name. */
export function isEnglish(phrase: Phrase, { from, to }: Span): boolean {
  return phrase.tokens.slice(from, to).every(isEnglishWord);
}

function isEnglishWord(token: Token): boolean {
  return is(token, '#unknown') && isPlainEnglish(token.word);
}

/** Without capitals, an English word at either end may be the name's or a note's: "okoro ramp". */
function cutPlainRun(run: Span, words: Token[]): [Span, Span?] {
  const isDoubtful = (word: Token) =>
    isEnglishWord(word) || (word.index > run.from && MAYBE_DAYS.has(word.word));
  const sure = words.filter((word) => !isDoubtful(word));
  const [first, last] = [sure[0], sure.at(-1)];
  const cut = words.filter(
    (word) => first && last && (word.index < first.index || word.index > last.index),
  );
  if (first && last && cut.length > 0) {
    const span = { from: first.index, to: last.index + 1 };
    return cut.every(({ word }) => INFLECTED.test(word)) ? [span] : [span, run];
  }
  const long = words.filter((word) => !isParticle(word)).length > LONGEST_PLAIN_NAME;
  return long ? [{ from: run.from, to: run.from + 2 }, run] : [run];
}

/**
 * The name in a run, cut where its capitals stop: "Ana Silva bringing balloons". A second span is
 * the longer reading, where the run does not show the name's end.
 */
export function cutRun(phrase: Phrase, run: Span, { prose, capitalsTell }: Style): [Span, Span?] {
  const words = phrase.tokens.slice(run.from, run.to).filter((token) => !is(token, '#mark', 'and'));
  const capitals = words.filter((token) => STARTS_UPPER.test(token.text));
  const [first, last] = [capitals[0], capitals.at(-1)];
  // A line starts with a capital whatever its first word is.
  const isUnmarked = (word: Token) => isEnglishWord(word) && (!capitalsTell || word.index === 0);
  if (!first || !last || words.some(isUnmarked)) return cutPlainRun(run, words);
  let from = first.index;
  while (from > run.from && isParticle(phrase.tokens[from - 1])) from--;
  const span = { from, to: last.index + 1 };
  const next = phrase.tokens[span.to];
  const runsOn =
    capitals.length === 1 && run.to > span.to && !prose && next && !isEnglishWord(next);
  return runsOn ? [span, { from, to: run.to }] : [span];
}
