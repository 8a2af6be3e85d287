import { cues, rule, type Match, type Phrase } from '../scan/phrase.js';
import { is, type Span, type Token } from '../scan/token.js';
import { isPlainEnglish } from '../words/english.js';
import { MAYBE_DAYS } from '../words/ordinary.js';
import { wordList } from '../words/word-list.js';
import { HOLIDAYS } from '../dates/holidays.js';
import { capitalsTell, isParticle, nameIn } from './name-words.js';

const ENDS = wordList('at on @ #today #weekday #clock #numeric-date #email #meridiem');
const ODD_MARK = /[=<>{}[\]\\|%^*_`]|\S;\S|\);|\p{L}{3}\d+$|^[+-]\p{L}\S*$/u;
/** Words that give a date, a time, a size or a detail, and so belong to another extractor. */
const RIVALS = wordList(`#month #weekdays #unit #daypart #hours #minutes #decimal #quoted #title
  #adults #children #babies #companions #area #occasion #allergy #allergen #wish #about noon midnight now
  asap weekend easter thanksgiving gf coeliac allergic dozen couple deuce or / under name please`);
const HOLIDAY = cues(...HOLIDAYS.map(([pattern]) => pattern));
const COUNTS = ['x', 'p', 'po', 't', 'table', 'tables', 'tbl', 'top', 'of', 'size'];

const isOrdinary = (token: Token) => !is(token, '#unknown') || isPlainEnglish(token.word);

/** The digits of "R2D2" and "Guest 17" are part of a name, and those of "Ana 6" may be the party. */
function isLabel(phrase: Phrase, number: Token, span: Span): boolean {
  const word = phrase.tokens.slice(span.from, number.index).findLast((each) => !is(each, '-', '#'));
  if (!word || !is(word, '#word') || is(word, ...COUNTS)) return false;
  if (word.end === number.start) return true;
  const isPlural = is(word, '#people') && !is(word, 'guest', 'person', 'diner');
  const isOnlyWord = (word.index === span.from && !is(word, '#filler')) || is(word, '#group');
  return number.index === span.to - 1 && isOnlyWord && isOrdinary(word) && !isPlural;
}

/** Whether nothing in the span reads as another field, or as a remark that follows the name. */
function isAllName(phrase: Phrase, span: Span): boolean {
  const tokens = phrase.tokens.slice(span.from, span.to);
  const words = tokens.filter((token) => is(token, '#word') && !is(token, '#number'));
  const isRival = (token: Token) =>
    is(token, ...RIVALS) ||
    (token.index > span.from && MAYBE_DAYS.has(token.word)) ||
    (is(token, '#number', '#day') && !isLabel(phrase, token, span));
  if (words.length === 0 || tokens.some(isRival) || phrase.says(HOLIDAY)) return false;
  const marked = (word: Token) => capitalsTell(phrase) && is(word, '#capital');
  const remarks = words.filter((word) => isOrdinary(word) && !marked(word) && !isParticle(word));
  const numbered = words.length === 1 && tokens.some((token) => is(token, '#number'));
  return remarks.length === 0 || numbered;
}

/** "book 4 for NAME at 7", with no other word that could be the name. */
function isStandardForm(phrase: Phrase, span: Span): boolean {
  return (
    phrase.tokens[0]?.role === 'intent' &&
    span.from <= 4 &&
    is(phrase.after(span), 'at') &&
    is(phrase.after(span, 2), '#number', '#clock', 'noon', 'midnight') &&
    !phrase.tokens.slice(span.to).some((token) => is(token, '#unknown', '#quoted', 'under', 'name'))
  );
}

function readFrame({ phrase, to: from }: Match) {
  const end = phrase.tokens.find(
    (token) => token.index >= from && (token.role || is(token, ...ENDS)),
  );
  if (!end || !is(end, 'at', 'on', '#today', '#weekday')) return undefined;
  const whole = { from, to: end.index };
  const typed = phrase.typed(whole);
  const isOdd =
    ODD_MARK.test(typed) &&
    !/ \d| \| /.test(typed) &&
    !is(phrase.tokens[from], '#quoted', '#month', '#number');
  if (isOdd) return { ...whole, name: nameIn(phrase, whole) };
  const last = phrase.tokens
    .slice(from, end.index)
    .findLast((token) => !is(token, '#mark') || is(token, '.', ')'));
  const span = { from, to: (last?.index ?? from - 1) + 1 };
  const isNumbered = /^\p{Lu}(?:\p{L}+ \d{1,4})?$/u.test(typed);
  return (isNumbered || isStandardForm(phrase, whole)) && isAllName(phrase, span)
    ? { ...span, name: nameIn(phrase, span) }
    : undefined;
}

const FRAMES = [rule('(#number|#people) for', readFrame)];

/**
 * In the standard form, "book 4 for NAME at 7", the name's place is known. So a name with marks,
 * digits or ordinary words in it, which no other rule would keep whole, is taken as typed.
 */
export function extractFramedNames(phrase: Phrase): string[] {
  return phrase.extract('name', FRAMES).map(({ name }) => name);
}
