import type { Phrase } from '../scan/phrase.js';
import { is, type Span, type Token } from '../scan/token.js';
import { ALSO_NAMES } from '../words/ordinary.js';
import { skipTitle, type AnnouncedNames } from './announced-name.js';
import {
  capitalsTell,
  isAbbreviationDot,
  isCapitalised,
  isParticle,
  nameIn,
  startsSentence,
} from './name-words.js';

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
const ASIDES_BEFORE = [
  'with',
  'w',
  'by',
  'per',
  're',
  'via',
  'near',
  'in',
  'at',
  'a',
  'an',
  'hi',
  'dear',
  'hey',
  'hello',
  'no',
];
const PRONOUNS = [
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
  'table',
  'book',
  'please',
  'thanks',
  'thank',
  'x',
];

/** A whole sentence, where a word that we don't know is more likely English than a name. */
export function isProse(phrase: Phrase): boolean {
  return (
    phrase.tokens.filter(
      (token) => !token.role && is(token, '#filler') && !is(token, 'for', 'at', 'on'),
    ).length >= 4
  );
}

function isNameWord(phrase: Phrase, token: Token | undefined, telling: boolean): boolean {
  if (!token || token.role) return false;
  if (is(token, '#unknown', '#literal', '#quoted')) return true;
  const [before, after] = [phrase.free(token.index - 1), phrase.free(token.index + 1)];
  const besideName = is(before, '#unknown') || is(after, '#unknown');
  if (is(token, 'prince', 'princess')) return skipTitle(phrase, token.index) === token.index;
  if (is(token, '#month') && !is(token, 'may')) return !is(before, 'in', 'of', 'next', 'this');
  if (telling && isCapitalised(phrase, token) && !is(token, ...NEVER)) {
    const afterComma = is(phrase.tokens[token.index - 1], '#mark');
    return (
      besideName ||
      is(before, 'for', '#title') ||
      (!afterComma && !isProse(phrase) && !is(token, '#filler'))
    );
  }
  if (ALSO_NAMES.has(token.word)) {
    const inSentence = is(before, ...PRONOUNS, 'in', 'of') || is(after, ...PRONOUNS, '#daypart');
    const verb =
      is(before, '#unknown') &&
      is(after, '#filler', '#everyday') &&
      !is(after, 'at', 'for', 'on', '#group');
    if (inSentence || verb) return false;
    const alone =
      !phrase.has('#unknown') &&
      !isProse(phrase) &&
      (is(token, '#capital', 'will', 'may', 'hope') || is(before, 'for'));
    const sameCase = [before, after].some(
      (next) => is(next, '#unknown') && is(next, '#capital') === is(token, '#capital'),
    );
    return alone || sameCase;
  }
  // An initial: "Ana M", "A Silva".
  return (
    /^\p{Lu}$/u.test(token.text) &&
    !is(token, 'i', 'x') &&
    besideName &&
    !startsSentence(phrase, token)
  );
}

/** Runs of name words, with the particles, initials and "and" between them. */
function findRuns(phrase: Phrase, starts: number[]): Span[] {
  const telling = capitalsTell(phrase);
  const runs: Span[] = [];
  for (const token of phrase.unclaimed()) {
    const announced = starts.includes(token.index) && is(token, '#everyday', 'will', 'may', 'hope');
    if (!announced && !isNameWord(phrase, token, telling)) continue;
    const last = runs.at(-1);
    const gap = last ? phrase.tokens.slice(last.to, token.index) : [];
    const bridges = (each: Token) =>
      !each.role &&
      (isParticle(each) ||
        isAbbreviationDot(phrase, each) ||
        is(each, '&') ||
        (is(each, 'and') &&
          is(token, '#capital') === is(phrase.tokens[each.index - 1], '#capital') &&
          (is(token, '#capital') || !isProse(phrase))) ||
        (is(each, '-', "'", '_', '*', '・', '·') && each.glued && token.glued));
    const quoted = is(token, '#quoted') && !is(phrase.free(token.index + 1), '#unknown');
    if (last && gap.length <= 2 && gap.every(bridges) && !quoted) last.to = token.index + 1;
    else runs.push({ from: token.index, to: token.index + 1 });
  }
  return runs;
}

/** Cuts a run where its capitals start and stop: "Ana Silva bringing balloons". */
function trimToCapitals(phrase: Phrase, run: Span): { span: Span; unsure: boolean } {
  const words = phrase.tokens.slice(run.from, run.to).filter((token) => !is(token, '#mark'));
  const capitals = words.filter((token) => /^(?:\P{Ll}|\p{L}{1,3}['’-]?\p{Lu})/u.test(token.text));
  const [first, last] = [capitals[0], capitals.at(-1)];
  if (!first || !last)
    return { span: run, unsure: words.filter((word) => !isParticle(word)).length > 3 };
  let from = first.index;
  while (from > run.from && isParticle(phrase.tokens[from - 1])) from--;
  if (capitals.length > 1 || words.length === 1)
    return { span: { from, to: last.index + 1 }, unsure: false };
  // A phone gives the first word of a line its capital, and not the surname.
  if (first.index === 0 && words.length === 2) return { span: run, unsure: false };
  return {
    span: { from, to: last.index + 1 },
    unsure: run.to > last.index + 1 && !isProse(phrase),
  };
}

function rankOf(phrase: Phrase, span: Span, starts: number[]): number {
  const first = phrase.tokens[span.from];
  const [before, after] = [phrase.before(span), phrase.after(span)];
  if (!first) return RANK.aside;
  if (starts.includes(span.from) || is(first, '#quoted')) return RANK.announced;
  if (is(after, 'is') && is(phrase.after(span, 3), 'name')) return RANK.announced;
  const several = span.to - span.from > 1;
  const capital = !/^\p{Ll}/u.test(first.text) || (isParticle(first) && several);
  const titled = is(before, '.') && is(phrase.before(span, 2), '#title');
  const signed = is(before, ',', '-') && (!after || is(phrase.before(span, 2), ...CUES_BEFORE));
  const cued =
    titled ||
    is(before, ...CUES_BEFORE) ||
    before?.role === 'intent' ||
    is(after, ...CUES_AFTER) ||
    (is(before, 'is') && is(phrase.before(span, 2), 'this'));
  if (
    !cued &&
    is(before, ...ASIDES_BEFORE) &&
    !before?.role &&
    !(capital && several && is(before, 'by', 'in'))
  )
    return RANK.aside;
  if (capital && (cued || (signed && isProse(phrase)))) return RANK.capitalCued;
  if (capital) return several || !isProse(phrase) ? RANK.capital : RANK.aside;
  if (
    /.{4}(?:ing|ed|ly)$/.test(first.word) &&
    !several &&
    (isProse(phrase) || phrase.unclaimed('#unknown').length > 1)
  )
    return RANK.aside;
  if (cued) return RANK.cued;
  return isProse(phrase) && !several ? RANK.aside : RANK.bare;
}

/** The candidates that the best one does not clearly beat. */
function contenders(phrase: Phrase, candidates: Candidate[]): Candidate[] {
  const best = Math.max(RANK.bare, ...candidates.map(({ rank }) => rank));
  const least = best === RANK.capitalCued && !isProse(phrase) ? RANK.capital : best;
  const isAlternative = ({ from, to }: Span) =>
    candidates.some(
      (other) =>
        other.rank === best &&
        ((other.to === from - 1 && is(phrase.tokens[other.to], 'or', '/')) ||
          (other.from === to + 1 && is(phrase.tokens[to], 'or', '/'))),
    );
  const top = candidates.filter((each) => each.rank >= least || isAlternative(each));
  // "Ana 4 7pm, Tom's birthday" is Ana's booking.
  const owners = top.filter((each) => !/['’]s$/i.test(phrase.typed(each)));
  return owners.length > 0 ? owners : top;
}

/** Every reading of the guest's name. It runs last, on the words that nothing else has claimed. */
export function extractNames(phrase: Phrase, { names, starts }: AnnouncedNames): string[] {
  const candidates = findRuns(phrase, starts).map((run): Candidate => {
    const { span, unsure } = trimToCapitals(phrase, run);
    const short = span.to === run.to ? { ...span, to: span.from + 2 } : span;
    const readings = unsure ? [short, { ...span, to: run.to }] : [span];
    const rank = rankOf(phrase, span, starts);
    return { ...span, rank, readings: readings.map((each) => nameIn(phrase, each)) };
  });
  const chosen =
    names.length > 0
      ? candidates.filter(
          (each) => is(phrase.before(each), 'or', '/') && phrase.before(each, 2)?.role === 'name',
        )
      : contenders(phrase, candidates);
  for (const span of chosen) phrase.claim('name', span);
  const all = [...names, ...chosen.flatMap(({ readings }) => readings)].filter(Boolean);
  return [...new Map(all.map((name) => [name.toLowerCase(), name])).values()];
}
