import type { Phrase } from '../scan/phrase.js';
import { is, spanOf, type Span, type Token } from '../scan/token.js';
import { isPlainEnglish } from '../words/english.js';
import { ALSO_NAMES, SHORT_NAMES } from '../words/ordinary.js';
import { skipTitle } from './announced-name.js';
import { partOf } from '../dates/clock.js';
import {
  capitalsTell,
  isAbbreviationDot,
  isCapitalised,
  isParticle,
  startsSentence,
} from './name-words.js';

/** How a phrase is written, which decides how much a word's look can be trusted. */
export interface Style {
  /** A whole sentence, where a word that we don't know is more likely English than a name. */
  prose: boolean;
  capitalsTell: boolean;
}

const GRAMMAR = [
  'i',
  'we',
  'you',
  'it',
  'they',
  'he',
  'she',
  'that',
  'be',
  'to',
  'the',
  'a',
  'my',
  'have',
  'not',
];
const NEVER = [
  '#title',
  '#today',
  '#weekday',
  '#meridiem',
  '#number',
  '#group',
  '#booking',
  '#daypart',
  '#people',
].concat([
  'table',
  'please',
  'thanks',
  'thank',
  'x',
  'here',
  'for',
  'at',
  'on',
  'easter',
  'thanksgiving',
  'patricks',
]);

/** "Moretti 5 sat 7pm" is shorthand, whatever note follows it. */
function opensWithName({ tokens }: Phrase): boolean {
  const at = tokens.findIndex((token) => !is(token, '#unknown'));
  return at > 0 && is(tokens[is(tokens[at], ',', '-', 'x') ? at + 1 : at], '#number', '#clock');
}

export function styleOf(phrase: Phrase): Style {
  const grammar = phrase
    .unclaimed('#filler')
    .filter((token) => !is(token, 'for', 'at', 'on', 'table', 'please'));
  return {
    prose: grammar.length >= 4 && !opensWithName(phrase),
    capitalsTell: capitalsTell(phrase),
  };
}

/** "will smith" and "2 for will", but not "Ana will call". */
function isUsedAsName(phrase: Phrase, token: Token, { prose }: Style): boolean {
  const [before, after] = [phrase.free(token.index - 1), phrase.free(token.index + 1)];
  const inSentence = is(before, ...GRAMMAR, 'in', 'of') || is(after, ...GRAMMAR);
  const isVerb =
    is(token, 'will', 'may') &&
    is(after, '#filler', '#everyday') &&
    !is(after, 'at', 'for', 'on', 'table', '#group');
  if (inSentence || isVerb) return false;
  const capital = is(token, '#capital');
  if ([before, after].some((next) => is(next, '#unknown') && is(next, '#capital') === capital))
    return true;
  const alone = !prose && phrase.unclaimed('#unknown').length === 0;
  return alone && (capital || is(token, 'will', 'may', 'hope') || is(before, 'for'));
}

function isNameWord(phrase: Phrase, token: Token, style: Style): boolean {
  if (is(token, 'eve') && partOf(phrase, token)) return false;
  if (is(token, '#unknown', '#literal', '#quoted')) return true;
  if (!is(token, '#word')) return false;
  const [before, after] = [phrase.free(token.index - 1), phrase.free(token.index + 1)];
  const besideName = is(before, '#unknown') || is(after, '#unknown');
  if (is(token, 'prince', 'princess'))
    return !besideName || skipTitle(phrase, token.index) === token.index || !after;
  if (is(token, '#month') && !is(token, 'may')) return !is(before, 'in', 'of', 'next', 'this');
  if (style.capitalsTell && isCapitalised(phrase, token)) {
    if (is(token, 'guest', 'head', 'person', 'peoples', 'place'))
      return besideName || is(before, 'for', '#capital');
    if (is(token, ...NEVER)) return false;
    if (
      SHORT_NAMES.has(token.word) &&
      SHORT_NAMES.has(before?.word ?? '') &&
      is(before, '#capital')
    )
      return !style.prose;
    const standsOut = !style.prose && !is(token, '#filler') && !is(before, '#mark');
    if (besideName || standsOut || is(before, 'for', '#title')) return true;
  }
  if (ALSO_NAMES.has(token.word)) return isUsedAsName(phrase, token, style);
  // Nothing follows the last word of "kevin do", so it is no verb.
  const endsName =
    is(before, '#unknown') && !isPlainEnglish(before?.word ?? '') && !is(after, '#word');
  if (is(token, 'do', 'so', 'oh', 'an', 'he') && endsName && !style.prose) return true;
  const isSurname = is(after, '#unknown') || SHORT_NAMES.has(after?.word ?? '');
  const leadsSurname = is(token, '#capital') && isSurname && is(after, '#capital');
  if (SHORT_NAMES.has(token.word))
    return (
      leadsSurname &&
      (!style.prose || is(phrase.tokens[token.index + 2], 'here')) &&
      style.capitalsTell
    );
  const isInitial = token.text.length === 1 && !is(token, 'i', 'x', 'a') && besideName;
  return (isInitial || (token.text === 'A' && besideName)) && !startsSentence(phrase, token);
}

/** Whether a token between two name words keeps them one name: "de", "&", the stop of "J.". */
function bridges(phrase: Phrase, token: Token, next: Token, { prose }: Style): boolean {
  if (token.role) return false;
  if (isParticle(token) || isAbbreviationDot(phrase, token) || is(token, '&')) return true;
  if (is(token, 'and')) {
    const capital = is(next, '#capital');
    return capital === is(phrase.tokens[token.index - 1], '#capital') && (capital || !prose);
  }
  return is(token, '-', "'", '_', '*', '・', '·') && token.glued && next.glued;
}

/** Runs of words that could be a name. `starts` are the places where one was announced. */
export function findRuns(phrase: Phrase, starts: number[], style: Style): Span[] {
  const runs: Span[] = [];
  for (const token of phrase.unclaimed()) {
    const announced = starts.includes(token.index) && ALSO_NAMES.has(token.word);
    if (!announced && !isNameWord(phrase, token, style)) continue;
    const last = runs.at(-1);
    const continues =
      last &&
      token.index - last.to <= 2 &&
      phrase.tokens
        .slice(last.to, token.index)
        .every((each) => bridges(phrase, each, token, style)) &&
      (!is(token, '#quoted') || is(phrase.free(token.index + 1), '#unknown'));
    if (continues) last.to = token.index + 1;
    else runs.push(spanOf(token));
  }
  return runs;
}
