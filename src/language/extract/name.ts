import type { Phrase } from '../scan/phrase.js';
import { is, spanOf, type Span } from '../scan/token.js';
import { isPlainEnglish } from '../words/english.js';
import { ALSO_NAMES, MAYBE_DAYS, NOT_GUESTS } from '../words/ordinary.js';
import { wordList } from '../words/word-list.js';
import type { AnnouncedNames } from './announced-name.js';
import { cutRun, isEnglish, STARTS_UPPER } from './name-edges.js';
import { findRuns, styleOf, type Style } from './name-runs.js';
import { nameIn } from './name-words.js';

interface Candidate extends Span {
  /** How strongly the phrase marks it as the guest's name. */
  rank: number;
  readings: string[];
}

const RANK = { aside: 0, bare: 1, cued: 2, capital: 3, capitalCued: 4, announced: 5 };
const CUES_BEFORE = ['for', 'im', 'am', 'its', 'thanks', 'regards', 'cheers', '#title', '#booking'];
const CUES_AFTER = [
  'here',
  '#group',
  'wants',
  'needs',
  'called',
  'rang',
  'phoned',
  'would',
  'speaking',
  '#booking',
];
/** Words that bring in someone or something else: "with Bo", "per Sam", "at Luigi's". */
const ASIDES_BEFORE = [
  'with',
  'w',
  'by',
  'per',
  're',
  'via',
  'from',
  'near',
  'in',
  'at',
  'a',
  'an',
  'no',
  'hi',
  'dear',
  'hey',
  'hello',
];

function isCued(phrase: Phrase, span: Span): boolean {
  const [before, earlier] = [phrase.before(span), phrase.before(span, 2)];
  return (
    is(before, ...CUES_BEFORE) ||
    is(phrase.after(span), ...CUES_AFTER) ||
    before?.role === 'intent' ||
    (is(before, '.', ',', ':') && is(earlier, ...CUES_BEFORE)) ||
    (is(before, 'is') && is(earlier, 'this'))
  );
}

function rankOf(phrase: Phrase, span: Span, starts: number[], { prose }: Style): number {
  const [first, before] = [phrase.tokens[span.from], phrase.before(span)];
  if (!first) return RANK.aside;
  const isCalled =
    is(phrase.after(span), 'is') && [2, 3, 4].some((far) => is(phrase.after(span, far), 'name'));
  if (starts.includes(span.from) || is(first, '#quoted') || isCalled) return RANK.announced;

  const several = span.to - span.from > 1;
  // Staff sign what they take: "Ana 4 7pm -JT".
  if (is(before, '-') && first.glued && !before?.glued && !prose) return RANK.aside;
  const capital = STARTS_UPPER.test(phrase.tokens[span.to - 1]?.text ?? '');
  const cued = isCued(phrase, span);
  const aside = is(before, ...ASIDES_BEFORE) && !before?.role;
  if (aside && !cued) return capital && (several || is(before, 'from')) ? RANK.bare : RANK.aside;
  if (capital) {
    const signed = prose && is(before, ',', '-') && !is(phrase.after(span), '#word');
    return cued || signed ? RANK.capitalCued : several || !prose ? RANK.capital : RANK.aside;
  }
  if (isEnglish(phrase, span)) {
    const rivalled = phrase
      .unclaimed('#unknown')
      .some((token) => !isEnglish(phrase, spanOf(token)));
    if (cued && !rivalled && !prose) return RANK.cued;
    return !prose && (cued || span.from === 0) ? RANK.bare : RANK.aside;
  }
  if (cued) return RANK.cued;
  return prose && !several ? RANK.aside : RANK.bare;
}

function isAlternativeTo(phrase: Phrase, span: Span, other: Span): boolean {
  const [left, right] = span.from < other.from ? [span, other] : [other, span];
  return left.to + 1 === right.from && is(phrase.after(left), 'or', '/', 'not');
}

/** In "Moretti 5 7pm Prosecco on arrival", a name came first, so what trails the booking is a note. */
function withoutAfterthoughts(phrase: Phrase, candidates: Candidate[]): Candidate[] {
  const [first] = candidates;
  const fields = phrase.tokens.filter(
    ({ role }) => role === 'time' || role === 'date' || role === 'size',
  );
  const [start, end] = [fields[0]?.index ?? 0, fields.at(-1)?.index ?? Infinity];
  if (!first || first.to > start || first.rank === RANK.aside) return candidates;
  // Alone after the booking, a word that is not English is as likely the name as the first is.
  const isRival = (each: Candidate) =>
    each.rank === first.rank &&
    !isEnglish(phrase, each) &&
    !MAYBE_DAYS.has(phrase.tokens[each.from]?.word ?? '') &&
    (isEnglish(phrase, first) ||
      ![each.from - 1, each.to].some((at) => is(phrase.free(at), '#word')));
  const isAfterthought = (each: Candidate) =>
    each.from > end &&
    each.rank <= first.rank &&
    !isCued(phrase, each) &&
    !isRival(each) &&
    !is(
      phrase.before(each),
      'and',
      'or',
      '&',
      '+',
      'sorry',
      'mean',
      'actually',
      'oops',
      'correction',
    );
  return candidates.filter((each) => !isAfterthought(each));
}

/** The candidates that the best one does not clearly beat. */
function contenders(phrase: Phrase, found: Candidate[], { prose }: Style): Candidate[] {
  const candidates = withoutAfterthoughts(phrase, found);
  const best = Math.max(RANK.bare, ...candidates.map(({ rank }) => rank));
  const least = best === RANK.capitalCued && !prose ? RANK.capital : best;
  const top = candidates.filter(({ rank }) => rank >= least).slice(0, 4);
  const all = candidates.filter((each) =>
    top.some((other) => other === each || isAlternativeTo(phrase, each, other)),
  );
  // "Ana 4 7pm, Tom's birthday" is Ana's booking.
  const owners = all.filter((each) => !/['’]s$/i.test(phrase.typed(each)));
  return owners.length > 0 ? owners : all;
}

const NAME_LEADS = wordList(
  '#mark #number #group #people #booking #daypart #today #meridiem is the and please book x ppl',
);

/** A name is only a guess where it could be a thing, stands where a place would, or is adrift in a sentence. */
function isGuessed(
  phrase: Phrase,
  candidate: Candidate,
  { prose }: Style,
  creates: boolean,
): boolean {
  const before = phrase.before(candidate);
  const isOwned =
    /['’]s\b/i.test(phrase.typed(candidate)) &&
    !is(phrase.after(candidate), '#group', '#booking', 'table', '#occasion');
  if (creates && isOwned && candidate.rank !== RANK.announced) return true;
  if (
    candidate.rank === RANK.announced ||
    is(before, '#title') ||
    is(phrase.before(candidate, 2), '#title')
  )
    return false;
  const words = phrase.tokens
    .slice(candidate.from, candidate.to)
    .filter((token) => is(token, '#word'));
  const isFamily =
    is(before, 'the') &&
    ((words.at(-1)?.word ?? '').endsWith('s') ||
      is(phrase.after(candidate), '#group', '#booking', 'lot'));
  const isSender =
    is(before, 'from') &&
    is(phrase.before(candidate, 2), '#booking', 'request', 'message', 'call', 'text');
  const isLed =
    !before || before.role !== undefined || isSender || is(before, ...CUES_BEFORE, ...NAME_LEADS);
  const isPlaced = creates && (!isLed || (is(before, 'the') && !isFamily));
  // After "book", a word's place or its capital outweighs what the dictionary says of it.
  const isOrdered =
    phrase.tokens[0]?.role === 'intent' && (is(before, 'for') || is(words[0], '#capital'));
  const english = words.filter(({ word }) => isPlainEnglish(word) && !ALSO_NAMES.has(word));
  const isEnglishOnly = english.length === words.length || english.length > 1;
  const isThing = words.some(({ word }) => NOT_GUESTS.has(word)) || (isEnglishOnly && !isOrdered);
  const isSigned = is(before, ',', '-') && !is(phrase.after(candidate), '#word');
  // Someone who asks for a table for themselves may go on to name the restaurant or the dish.
  const speaks =
    creates && phrase.tokens[0]?.role !== 'intent'
      ? phrase.has('i', 'id', 'we', 'were', 'me', 'make')
      : phrase.has('make') && creates;
  const isAdrift =
    (prose && !isCued(phrase, candidate)) || (speaks && is(before, 'for', 'book', 'reserve'));
  return isPlaced || isThing || (isAdrift && !isSigned && !isFamily && candidate.from > 0);
}

/** Every reading of the guest's name. It runs last, on the words that nothing else has claimed. */
export function extractNames(
  phrase: Phrase,
  { names, starts, introduced }: AnnouncedNames,
  creates: boolean,
): { names: string[]; isGuess: boolean } {
  const style = styleOf(phrase);
  const candidates = findRuns(phrase, starts, style).map((run): Candidate => {
    const [span, longer] = cutRun(phrase, run, style);
    const readings = [span, ...(longer ? [longer] : [])].map((each) => nameIn(phrase, each));
    return { ...span, rank: rankOf(phrase, span, starts, style), readings };
  });
  const challenges = (each: Candidate) =>
    (is(phrase.before(each), 'or', '/') && phrase.before(each, 2)?.role === 'name') ||
    (introduced && each.rank >= RANK.capitalCued && is(phrase.before(each), 'for'));
  const chosen =
    names.length > 0 ? candidates.filter(challenges) : contenders(phrase, candidates, style);
  const isGuess =
    names.length === 0 &&
    chosen.length > 0 &&
    chosen.every((each) => isGuessed(phrase, each, style, creates));
  // Where no new party is meant, a word that may not be a name stays unexplained.
  const isDropped =
    isGuess && !creates && !chosen.some((each) => phrase.before(each)?.role === 'intent');
  for (const span of isDropped ? [] : chosen) phrase.claim('name', span);
  const all = [...names, ...chosen.flatMap(({ readings }) => readings)].filter(Boolean);
  return { names: [...new Map(all.map((name) => [name.toLowerCase(), name])).values()], isGuess };
}
