import { TENS } from '../words/classes.js';
import { describeWord, numberTags, ORDINAL_TAGS, type Description } from './describe-word.js';
import { is, type Token } from './token.js';

const LETTERS = String.raw`[\p{L}\p{M}]+`;
/** Quotes that hold "for 2", "at 8" or many words are round a guest's message, not round a name. */
const QUOTED_REQUEST = String.raw`["“](?:(?:[^"” ]+ ){6}|[^"”]{0,200} (?:for|at) (?:\d|(?:two|three|four|five|six|seven|eight|nine)\b))`;
const plain = (tag: string) => (text: string) => describeAs(text.toLowerCase(), [tag]);

function describeAs(word: string, tags: string[], value = NaN): Description {
  return { word, tags: [word, ...tags], value };
}

function describeDigits(text: string): Description {
  const value = Number(text);
  const tags = text.length <= 2 ? numberTags(value) : ['#number'];
  if (text.length === 3 || text.length === 4) tags.push('#compact');
  if (text.length === 4 && value >= 2000 && value < 2100) tags.push('#year');
  return describeAs(text, [...tags, '#digits'], value);
}

/** The shapes that text is cut into. The first that fits wins. */
const SHAPES: [source: string, describe: (text: string) => Description][] = [
  [
    String.raw`[\p{L}\d][\p{L}\d._%+'-]{0,63}@(?!\d{1,4}(?:[ap]m?|ish|h\d*)?(?![\p{L}\d-])|noon\b)[\p{L}\d-]+(?:\.[\p{L}\d-]+)*`,
    plain('#email'),
  ],
  [String.raw`https?://\S+`, plain('#link')],
  [String.raw`[a-z]{4}[-–]?\d{5}(?![\d-])`, plain('#code')],
  [
    String.raw`(?<![\p{L}\d])(?!${QUOTED_REQUEST})(?:"[^"]{1,200}"|“[^”]{1,200}”)`,
    plain('#quoted'),
  ],
  [String.raw`<[^<>\s][^<>]{0,99}>`, plain('#literal')],
  [String.raw`(?<![\p{L}\d])@(?!noon|midnight)\p{L}[\p{L}\d._-]*`, plain('#mark')],
  [String.raw`:[a-z][a-z\d_+-]{1,40}:`, plain('#mark')],
  [String.raw`[*_~\x60]${LETTERS}[*_~\x60]`, plain('#literal')],
  [String.raw`\d{3}\.\d{3}\.\d{4}|\d\d?(?:\.\d{2,3}){3,5}`, plain('#dotted')],
  [String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?(?!\d)`, plain('#numeric-date')],
  [String.raw`\d\d?(?:-\d\d?-\d{4}|\.\d\d?\.(?:\d{4}|\d\d))(?!\d)`, plain('#numeric-date')],
  [String.raw`(?:2[4-9]|3[01])\.(?:0[1-9]|1[0-2])(?![\d.]\d)(?!\d)`, plain('#numeric-date')],
  [String.raw`\d\d?/\d\d?(?:/(?:\d{4}|\d\d))?(?![\d:]|[ap]m?\b|\.\d\d)`, plain('#numeric-date')],
  [String.raw`\d{1,3}[:;]\d+(?::\d\d)?|\d\d?[.h]\d\d(?!\d)`, plain('#clock')],
  [String.raw`\d+\.\d+|\d?½`, (text) => describeAs(text, ['#decimal'], Number(text))],
  [
    String.raw`\d{1,3}(?:st|nd|rd|th)(?!\p{L})`,
    (text) => describeAs(text, ORDINAL_TAGS, parseInt(text)),
  ],
  [String.raw`2(?:moro|morrow|mrw|mro|moz|nite|night|day)(?!\p{L})`, describeWord],
  [String.raw`\d+`, describeDigits],
  [String.raw`[ap]\.m(?!\p{L})\.?|o['’"\x60 ]{1,2}clock`, describeWord],
  [
    String.raw`(?:walk|no|high|wait)[ -](?:ins?|show|chairs?|list)(?!\p{L})`,
    (text) => describeWord(text.replace('-', '')),
  ],
  [String.raw`b-day|e-mail`, (text) => describeWord(text.replace('-', ''))],
  [String.raw`${LETTERS}(?:['’\x60]${LETTERS})*`, describeWord],
  [String.raw`[–—−]`, () => describeAs('-', ['#mark'])],
  [String.raw`×`, () => describeWord('x')],
  [String.raw`\n`, () => describeAs(',', ['#mark'])],
  [String.raw`~`, () => describeAs('~', ['#mark', '#about'])],
  [String.raw`\S`, plain('#mark')],
];
const SCANNER = new RegExp(SHAPES.map(([source]) => `(${source})`).join('|'), 'giu');

/** Two spelled numbers that make one: "twenty one", "thirty-first". */
function joinNumber(tens: Token, units: Token): Description | undefined {
  if (!TENS.has(tens.word) || !is(units, '#spelled') || !(units.value > 0 && units.value < 10)) {
    return undefined;
  }
  const value = tens.value + units.value;
  const tags = is(units, '#ordinal') ? ORDINAL_TAGS : numberTags(value);
  return describeAs(String(value), [...tags, '#spelled'], value);
}

/** "Sun-Hee" and "Mary-Kate" are one word; "fri-sat" and "gluten-free" are not. */
function joinName(left: Token, right: Token): Description | undefined {
  const bothCapital = is(left, '#capital') && is(right, '#capital');
  const [leftUnknown, rightUnknown] = [is(left, '#unknown'), is(right, '#unknown')];
  const isName =
    (leftUnknown && rightUnknown) ||
    (leftUnknown && is(right, '#filler', '#month')) ||
    (rightUnknown && (bothCapital || is(left, 'sun', '#filler', '#month')));
  const capital = is(left, '#capital') ? ['#capital'] : [];
  return isName && is(left, '#word') && is(right, '#word')
    ? describeAs(`${left.word}-${right.word}`, ['#word', '#unknown', ...capital])
    : undefined;
}

/** Adds a token, or joins it to the ones before it. */
function append(tokens: Token[], token: Token, text: string): void {
  const last = tokens.at(-1);
  const hyphenated = last?.text === '-' && last.glued && token.glued;
  const left = hyphenated ? tokens.at(-2) : last;
  const joined = left && (joinNumber(left, token) ?? (hyphenated && joinName(left, token)));
  if (!left || !joined) {
    tokens.push(token);
    return;
  }
  tokens.length = left.index;
  tokens.push({ ...left, ...joined, end: token.end, text: text.slice(left.start, token.end) });
}

export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  for (const match of text.matchAll(SCANNER)) {
    const [typed] = match;
    const shape = SHAPES[match.indexOf(typed, 1) - 1];
    if (!shape) continue;
    const { word, tags, value } = shape[1](typed);
    const start = match.index;
    const glued = tokens.at(-1)?.end === start;
    const end = start + typed.length;
    append(
      tokens,
      { text: typed, word, tags, value, index: tokens.length, start, end, glued, role: undefined },
      text,
    );
  }
  return tokens;
}
