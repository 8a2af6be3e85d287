import { cues, rule, type Phrase } from '../scan/phrase.js';
import { is } from '../scan/token.js';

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
export function extractNewName(phrase: Phrase): string | undefined {
  if (!phrase.has('rename', 'name') || !(phrase.has('rename') || phrase.says(RENAMES)))
    return undefined;
  const cue =
    phrase.find(NEW_NAME).at(-1) ??
    phrase.find(RENAMES).find((each) => phrase.before(each)?.role === 'code');
  if (!cue) return undefined;
  for (const token of phrase.unclaimed('name')) token.role = 'other';
  return takeText(phrase, cue.from, cue.to, [',', 'and', 'please', '?'])?.replace(
    /^["“](.*)["”]$/,
    '$1',
  );
}
