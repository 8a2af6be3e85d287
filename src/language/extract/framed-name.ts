import { rule, type Match, type Phrase } from '../scan/phrase.js';
import { is } from '../scan/token.js';
import { nameIn } from './name-words.js';

const ENDS = [
  'at',
  'on',
  '@',
  '#today',
  '#weekday',
  '#clock',
  '#numeric-date',
  '#email',
  '#meridiem',
];
const ODD_MARK = /[=<>{}[\]\\|%^*_`]|\S;\S|\);|\p{L}{3}\d+$/u;
const NUMBERED = /^(?:Guest|Party|Group|Team|Test|Room|Class|Studio|Caller|Walker) \d{1,4}$/;

function readFrame({ phrase, to: from }: Match) {
  const end = phrase.tokens.find(
    (token) => token.index >= from && (token.role || is(token, ...ENDS)),
  );
  const span = { from, to: end?.index ?? phrase.tokens.length };
  const typed = phrase.typed(span);
  const first = phrase.tokens[from];
  const plainEnd = is(end, 'at', 'on', '#today', '#weekday');
  const isLabel = NUMBERED.test(typed) || (span.to - from === 1 && /^\p{Lu}$/u.test(typed));
  const isOdd =
    ODD_MARK.test(typed) && !/ \d| \| /.test(typed) && !is(first, '#quoted', '#month', '#number');
  return plainEnd && (isLabel || isOdd) ? { ...span, name: nameIn(phrase, span) } : undefined;
}

const FRAMES = [rule('(#number|#people) for', readFrame)];

/**
 * In the standard form, "4 for NAME at 7", the name's place is known. So a name with marks or digits
 * in it, which no other rule would keep whole, is taken as typed.
 */
export function extractFramedNames(phrase: Phrase): string[] {
  return phrase.extract('name', FRAMES).map(({ name }) => name);
}
