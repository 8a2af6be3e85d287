import { DAY_MINUTES } from '../../domain/calendar.js';
import { fold } from '../../domain/fold.js';
import type { Situation } from '../reading.js';
import { cues, rule, type Match, type Phrase } from '../scan/phrase.js';
import { is, type Span, type Token } from '../scan/token.js';
import { suggest } from '../suggest.js';
import { isPlainEnglish } from '../words/english.js';
import { COUNTED, NOT_A_COUNT } from './size.js';
import { durationRules } from './stay.js';

const MISTYPED_CODE = [
  rule('letters=#word +- +digits=#digits', ({ got }) =>
    /^[a-z]{3,5}-\d{3,6}$/i.test(`${got.letters?.text}-${got.digits?.text}`) ? {} : undefined,
  ),
];
const BECAUSE = cues('because|bc|cos|reason of?', 'due to');
const RENAMES = cues(
  'rename',
  'change|update|edit|correct the|my? name',
  '(#code) name',
  '(#unknown) name (to)',
);
const RESPELLINGS = cues(
  'spelled|spelt|spelling is? :|as|it? (#unknown)',
  'name should be (#unknown)',
  'name is|:? actually (#unknown)',
);
const UNDER = cues('under the? name? (#unknown)');
const NEW_NAME = cues('name to', 'to (#unknown|#quoted|#literal|#capital)');

export function extractCodes(phrase: Phrase): string[] {
  const codes = phrase.unclaimed('#code').map((token) => {
    token.role = 'code';
    return `${token.text.slice(0, 4)}-${token.text.slice(-5)}`.toUpperCase();
  });
  return [...new Set(codes)];
}

/** "cancel ANNA-1234" must find no booking, rather than Anna's at 12:34. */
export function extractMistypedCodes(phrase: Phrase): string[] {
  return phrase.extract('code', MISTYPED_CODE).map((span) => phrase.typed(span).toUpperCase());
}

/** Claims free text from `from` on, up to a name, a code or one of the `stops`. */
function takeText(
  phrase: Phrase,
  cueFrom: number,
  from: number,
  stops: string[],
): string | undefined {
  const stop = phrase.tokens.find(
    (token) =>
      token.index >= from &&
      (token.role === 'code' || token.role === 'name' || is(token, ...stops)),
  );
  const to = stop?.index ?? phrase.tokens.length;
  phrase.claim('other', { from: cueFrom, to });
  return phrase.typed({ from, to }).replace(/^[\s,:;-]+|[\s,.]+$/g, '') || undefined;
}

/** Why a booking is cancelled: what follows "because", or follows the code in a command. */
export function extractReason(phrase: Phrase, commanded: boolean): string | undefined {
  const [cue] = phrase.find(BECAUSE);
  if (cue) return takeText(phrase, cue.from, cue.to, ['.']);
  const code = phrase.tokens.findLast((token) => token.role === 'code');
  const next = code && phrase.tokens[code.index + 1];
  if (!next || !commanded || is(next, 'and', 'then', '?', 'if', 'unless', 'please', 'maybe'))
    return undefined;
  return takeText(phrase, next.index, next.index, []);
}

/** "rename ANNA-12345 to Anna Silva", "change the name to Bo". */
export function extractNewName(
  phrase: Phrase,
  situation: Situation | undefined,
): string | undefined {
  const bookings = situation?.bookings;
  const lastSeen =
    bookings
      ?.filter(({ id }) => situation?.memory.seen.join() === id)
      .flatMap(({ name }) => name.split(' ')) ?? [];
  const isRespelled = (token: Token) =>
    is(phrase.tokens[token.index - 1], 'its', 'thats', 'meant', 'sorry') &&
    suggest(token.word, lastSeen);
  const isKnown = (token: Token | undefined) =>
    token && bookings?.some(({ name }) => fold(name).split(' ').includes(fold(token.text)));
  const isNew = (span: Span) =>
    !isKnown(phrase.after(span)) && !isPlainEnglish(phrase.after(span)?.word ?? '');
  const replaces = phrase.has(
    'instead',
    'put',
    'switch',
    'change',
    'actually',
    'should',
    'it',
    'that',
  );
  const [corrected] = phrase
    .unclaimed('#unknown')
    .filter(
      (token) =>
        isRespelled(token) ||
        (is(phrase.tokens[token.index + 1], 'not') && isKnown(phrase.tokens[token.index + 2])),
    );
  const respelling =
    bookings &&
    [
      ...phrase.find(RESPELLINGS),
      ...phrase.find(UNDER).filter((span) => replaces && isNew(span)),
      ...(corrected ? [{ from: corrected.index, to: corrected.index }].filter(isNew) : []),
    ][0];
  const renames = phrase.has('rename') || (phrase.has('name') && phrase.says(RENAMES));
  const cue = renames
    ? (phrase.find(NEW_NAME).at(-1) ??
      phrase.find(RENAMES).find((each) => phrase.before(each)?.role === 'code'))
    : respelling;
  if (!cue) return undefined;
  for (const token of phrase.unclaimed('name')) token.role = 'other';
  return takeText(phrase, cue.from, cue.to, [
    ',',
    'and',
    'please',
    '?',
    'not',
    'instead',
    'with',
    '(',
    '.',
    'now',
    'actually',
  ])?.replace(/^["“](.*)["”]$/, '$1');
}

const MORE = 'more|extra|additional|other';
const OUT = 'dropped|dropping|pulled|bailed|backed|cancelled|canceled|sick';
const more = (match: Match) => ({ by: match.value('n') || 1 });
const fewer = (match: Match) => ({ by: -more(match).by });
const AMOUNT = `n=#number ${NOT_A_COUNT} ${COUNTED}|#companions?`;

const SIZE_CHANGES = [
  rule(`n=#number|a|an ${MORE} ${COUNTED}|#companion|#companions`, more),
  rule('n=#number more|extra !#unknown|#everyday|#wish|#things|thing|time|#minutes|#hours', more),
  rule('n=#number more|extra (joining|coming|now)', more),
  rule(`n=#number ${COUNTED}? less|fewer|short ${COUNTED}?`, fewer),
  rule(`n=#number ${COUNTED} more`, more),
  rule(`(add|adding) n=a|an|another ${COUNTED}`, more),
  rule(`add|adding|added|gained another? ${AMOUNT}`, more),
  rule(`remove|drop|dropping|dropped|minus|subtract|lost|lose|losing ${AMOUNT}`, fewer),
  rule(`<!#number|#people|#adults +|plus ${AMOUNT}`, more),
  rule(`<!#number - +${AMOUNT}`, fewer),
];

/** These are a change of size only where a known booking is spoken of. */
const LOOSE_CHANGES = [
  rule(
    `n=#number of|from the? (#guest) (#guest?) #people|#group? has|have|is|are? ${OUT}|cant|cannot|wont out|make|come? it?`,
    fewer,
  ),
  rule(`<!#word|#number and n=#number #children|#people|#adults`, more),
  rule(`<!to ${AMOUNT} of? the|them|their? #guest|#group? has|have|is|are? ${OUT} out?`, fewer),
  rule(`<!to ${AMOUNT} of? them? cant|cannot|wont|isnt|not make|come|coming it?`, fewer),
  rule(`down|reduce|decrease|take|knock by? n=#number ${NOT_A_COUNT} !to ${COUNTED}? off?`, fewer),
  rule(`<!turned|showed|settled up|grew|increase by? ${AMOUNT}`, (m) =>
    m.value('n') < 10 ? more(m) : undefined,
  ),
  rule(
    `bringing|adding|plus|+ n=#number|a|an|another|her|his|their extra? #companion|#companions|${COUNTED}`,
    (m) => (m.phrase.unclaimed('#number').some((token) => token !== m.got.n) ? undefined : more(m)),
  ),
];

const CANCELS_SOME = [rule('(cancel) n=#number #people? of|from|for the? (#guest)', fewer)];

/** For a booking that exists: "add 2 people", "one less". */
export function extractSizeChange(
  phrase: Phrase,
  mayExist: boolean,
  hasVerb: boolean,
): number | undefined {
  const addsTo = phrase.has('add', 'adding', 'remove', 'drop') && phrase.has('to', 'from');
  const isRelative = addsTo || phrase.has('change', 'more', 'less', 'fewer', 'extra', 'additional');
  const [dropped] = phrase.extract('size', CANCELS_SOME);
  if (dropped) return dropped.by;
  if (!mayExist && (hasVerb || !isRelative)) return undefined;
  return phrase.extract('size', mayExist ? [...SIZE_CHANGES, ...LOOSE_CHANGES] : SIZE_CHANGES)[0]
    ?.by;
}

const SHIFTS = [
  ...durationRules('by|for? #about?'),
  rule('m=#number -? #minutes', (m) => ({ minutes: m.value('m') })),
  rule('<!to|at|on|table|for|#month by|+? m=#number !#meridiem|#people|:|of', (m) => {
    const isCued =
      m.value('m') > 12 ||
      is(m.phrase.after(m), 'late', 'behind') ||
      is(m.phrase.before(m), 'running', 'eta');
    return isCued && m.value('m') % 5 === 0 && m.value('m') <= 90
      ? { minutes: m.value('m') }
      : undefined;
  }),
];
const DAY_SHIFTS = [
  rule('(by|back|out|forward) n=#number|a unit=day|days|week|weeks', (m) => ({
    minutes: (m.value('n') || 1) * DAY_MINUTES * (is(m.got.unit, 'week', 'weeks') ? 7 : 1),
  })),
];

/** The minutes by which a booking is moved, late or extended. */
export function extractShift(phrase: Phrase, moves: boolean): number | undefined {
  return phrase.extract('other', moves ? [...DAY_SHIFTS, ...SHIFTS] : SHIFTS)[0]?.minutes;
}
