import type { Phrase } from '../scan/phrase.js';
import { is, spanOf, type Span } from '../scan/token.js';
import { MAYBE_DAYS } from '../words/ordinary.js';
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

/** Every reading of the guest's name. It runs last, on the words that nothing else has claimed. */
export function extractNames(
  phrase: Phrase,
  { names, starts, introduced }: AnnouncedNames,
): string[] {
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
  for (const span of chosen) phrase.claim('name', span);
  const all = [...names, ...chosen.flatMap(({ readings }) => readings)].filter(Boolean);
  return [...new Map(all.map((name) => [name.toLowerCase(), name])).values()];
}
