import type { Finds } from '../resolve/numbers.js';
import { cues, type Phrase } from '../scan/phrase.js';
import { is, spanOf, type Span, type Token } from '../scan/token.js';
import { isPlainEnglish } from '../words/english.js';

const CORRECTIONS = cues(
  'wait|sorry ,? no',
  'no ,? wait|sorry',
  'no|sorry|oops? ,? i mean|meant',
  'no|sorry|actually? ,? make that|it',
  'scratch|scrap|strike that ,? make? it|that?',
  'oops|correction|actually|sorry|er|erm|say',
);
const NEGATIONS = cues('no|not', 'instead of', 'rather than');
const KINDS = ['sizes', 'times', 'days'] as const;
const LINKS = ['at', 'on', 'for', 'under', 'please'];

/** The nearest token on one side that is more than punctuation. */
function neighbour(phrase: Phrase, from: number, step: 1 | -1): Token | undefined {
  let at = from;
  while (is(phrase.tokens[at], ',', '.', '-', ':', '(', 'at', 'on')) at += step;
  return phrase.tokens[at];
}

/** The value that a token is part of: a find, or a number that has no kind yet. */
function valueAt(finds: Finds, token: Token | undefined) {
  if (!token) return undefined;
  for (const kind of KINDS) {
    const list: Span[] = finds[kind];
    const span = list.find(({ from, to }) => from <= token.index && token.index < to);
    if (span) return { kind, span };
  }
  return !token.role && is(token, '#number') ? { kind: undefined, span: spanOf(token) } : undefined;
}

/** The value that a cue takes back, where that is beyond doubt. */
function findWithdrawn(phrase: Phrase, finds: Finds, cue: Span): Span | undefined {
  const before = valueAt(finds, neighbour(phrase, cue.from - 1, -1));
  const after = valueAt(finds, neighbour(phrase, cue.to, 1));
  // In "sorry, friday is no good" the value starts a sentence of its own.
  const next = after && phrase.free(after.span.to);
  if (!after || (is(next, '#filler', '#everyday') && !is(next, ...LINKS))) return undefined;
  if (finds.sizes.some(({ part }) => part) && after.kind !== 'times' && after.kind !== 'days')
    return undefined;

  const lead = before && phrase.before(before.span);
  const kindBefore = before?.kind ?? (is(lead, 'for') ? 'sizes' : undefined);
  const alike = before && kindBefore && kindBefore === (after.kind ?? 'sizes');
  const word = cue.to - cue.from === 1 ? phrase.tokens[cue.from] : undefined;
  const sized = finds.sizes.length > 0 || phrase.unclaimed('#number').length > 1;
  if (is(phrase.tokens[cue.from], 'not', 'instead', 'rather')) {
    const isHour = kindBefore === 'times' && !after.kind && sized;
    return alike || isHour ? after.span : undefined;
  }
  if (is(word, 'no')) {
    // "Sat no sun" may rule Sunday out, but nobody rules out a day with "no tomorrow".
    const isClear = kindBefore !== 'days' || is(phrase.tokens[after.span.from], '#today');
    return alike && isClear ? before.span : undefined;
  }
  if (!after.kind) return alike ? before.span : undefined;

  const [earlier, another] = finds[after.kind].filter(({ to }) => to <= cue.from);
  if (earlier) return another ? undefined : earlier;
  // "Ana 4 tomorrow 7 no wait 7:30": the party is given, so the 7 was the time.
  const wasTime = after.kind === 'times' && before && !kindBefore && sized;
  return alike || wasTime ? before.span : undefined;
}

/** The Kathy of "Kathy I mean Katie". Of a longer name, it is not clear how much is taken back. */
function findWithdrawnName(phrase: Phrase, cue: Span): Span | undefined {
  const [before, after] = [neighbour(phrase, cue.from - 1, -1), neighbour(phrase, cue.to, 1)];
  const isName = (token: Token | undefined) =>
    token && !token.role && is(token, '#unknown') && !isPlainEnglish(token.word);
  if (!before || !is(phrase.tokens[cue.to - 1], 'mean', 'meant')) return undefined;
  const isAlone = !is(phrase.free(before.index - 1), '#unknown', '#capital');
  return isName(before) && isName(after) && isAlone ? spanOf(before) : undefined;
}

/** Drops what the writer took back: "3/12 oops 3/13", "for 4 wait no 3", "party of 8 (not 6)". */
export function applyCorrections(phrase: Phrase, found: Finds, negations: boolean): Finds {
  let finds = found;
  for (const cue of [...phrase.find(CORRECTIONS), ...(negations ? phrase.find(NEGATIONS) : [])]) {
    const withdrawn =
      phrase.free(cue.from) &&
      (findWithdrawn(phrase, finds, cue) ?? findWithdrawnName(phrase, cue));
    if (!withdrawn) continue;
    phrase.claim('other', cue);
    phrase.claim('other', withdrawn);
    const stands = (find: Span) => find !== withdrawn;
    const { sizes, times, days } = finds;
    finds = { sizes: sizes.filter(stands), times: times.filter(stands), days: days.filter(stands) };
  }
  return finds;
}
