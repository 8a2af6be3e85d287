import { daysBetween, weekdayOf, type LocalDate } from '../../domain/calendar.js';
import { rule, type Phrase } from '../scan/phrase.js';
import { is, type TokenRole, type Token } from '../scan/token.js';
import { DATE_NAMES } from '../words/ordinary.js';
import { inMonth, occurrences } from '../dates/date-arithmetic.js';
import type { DayFind } from '../dates/day.js';
import { capitalsTell, isParticle, release } from './name-words.js';

const NEAR_DAYS = 31;
const TITLED = [
  rule('<!the|my|#unknown mr|mrs|ms|miss|mx|dr|prof .? word=#word', ({ got }) => ({
    word: got.word,
  })),
];
const DAYS = [
  '#weekday',
  '#today',
  '#month',
  '#numeric-date',
  '#ordinal',
  'christmas',
  'halloween',
  'nye',
];
const NO_SURNAMES = ['#title', '#today', '#number', '#group', '#booking', 'table', 'x'];

/** What follows a title is a surname: "Mr Guest", and "Mrs Friday" if the day is given elsewhere. */
export function releaseTitledNames(phrase: Phrase): void {
  for (const { word } of phrase.find(TITLED)) {
    if (!word || is(word, ...NO_SURNAMES) || isParticle(word)) continue;
    const isGrammar = is(word, '#filler') && !(is(word, '#capital') && capitalsTell(phrase));
    const dated = phrase.unclaimed(...DAYS).some((day) => Math.abs(day.index - word.index) > 1);
    if (!isGrammar && (dated || !is(word, ...DAYS))) release(word);
  }
}

function agrees(find: DayFind, other: DayFind): boolean {
  const allows = (a: DayFind, b: DayFind) =>
    a.options.some((date) => b.options.includes(date) || weekdayOf(date) === b.weekday);
  return allows(find, other) || allows(other, find);
}

/** Whether the date is given some other way, and this word is needed as the name or part of it. */
function isName(phrase: Phrase, word: Token, find: DayFind, others: DayFind[]): boolean {
  if (others.length === 0) return false;
  const nameless = phrase.unclaimed('#unknown', '#quoted', '#literal').length === 0;
  const clashes = !others.some((other) => agrees(find, other));
  if (is(word, '#month')) {
    const besideName = leadsName(phrase, word) || is(phrase.free(word.index - 1), '#unknown');
    const followsWeekday = others.some(
      (other) =>
        other.weekday &&
        other.to === find.from &&
        word.index === find.from &&
        !is(word, '#capital'),
    );
    return (
      clashes &&
      !followsWeekday &&
      (nameless || (besideName && others.some(({ kind }) => kind !== 'weekday')))
    );
  }
  const touchesDate = others.some((other) => other.from === find.to || other.to === find.from);
  return (
    (clashes && leadsName(phrase, word) && opensName(phrase, word)) ||
    (nameless && !touchesDate && is(word, 'sun'))
  );
}

/** With no other date, whether the word would do as a name: "Sun Li 3 7pm", "May 4 7pm". */
function mayBeName(phrase: Phrase, word: Token, find: DayFind): boolean {
  if (is(word, '#weekday')) {
    const opens = word.index === 0 || is(phrase.before(find), 'for');
    // The names that go with Sun and Thu are short, and a longer one seldom means anything but the day.
    const longest = is(word, '#capital') ? (opens ? Infinity : 4) : 2;
    const isShort = (phrase.after(find)?.text.length ?? 0) <= longest;
    return isShort && is(word, 'sun', 'thu') && leadsName(phrase, word);
  }
  if (!is(word, '#capital')) return false;
  const has = (role: TokenRole) => phrase.tokens.some((token) => token.role === role);
  const lacksSize = has('time') && !has('size') && phrase.unclaimed('#number').length === 0;
  const nameless = phrase.unclaimed('#unknown', '#filler').every((token) => is(token, 'for', 'at'));
  return lacksSize && !is(word, 'march', 'mar', 'july') && (nameless || leadsName(phrase, word));
}

/** In "23rd June Carter", the coming 23rd, if June's is a long way further off. */
function nearerDate(phrase: Phrase, find: DayFind): LocalDate | undefined {
  const [day, month] = [phrase.tokens[find.to - 2], phrase.tokens[find.to - 1]];
  const [written] = find.options;
  if (!day || !month || !written || !is(day, '#ordinal') || day.index < find.from) return undefined;
  if (!is(month, 'jan', 'april', 'may', 'june', 'august') || !leadsName(phrase, month))
    return undefined;
  const today = phrase.context.now.date;
  const { next } = occurrences(
    [0, 1, 2].map((months) => inMonth(today, months, day.value)),
    today,
  );
  return next && daysBetween(next, written) > NEAR_DAYS ? next : undefined;
}

function keepBoth(find: DayFind, word: Token | undefined, date: LocalDate): void {
  if (!word) return;
  find.options = [...new Set([date, ...find.options])];
  find.doubt = `“${word.text}” could be part of the date or of the name.`;
  find.firstName = { word: word.text, date };
}

function leadsName(phrase: Phrase, word: Token): boolean {
  const next = phrase.free(word.index + 1);
  return is(next, '#unknown') && is(next, '#capital') === is(word, '#capital');
}

function opensName(phrase: Phrase, word: Token): boolean {
  const before = phrase.tokens[word.index - 1];
  return !before || is(before, 'for', 'under') || before.role === 'intent' || is(word, 'sun');
}

/**
 * Gives back the dates that are names: "Sun Li tonight", "June 2 tomorrow 7pm". Where either could
 * be meant ("Sun Li 3 7pm"), both readings are kept.
 */
export function releaseDateNames(phrase: Phrase, finds: DayFind[]): DayFind[] {
  const kept = finds.slice();
  for (const find of finds.slice(0, 4)) {
    const tokens = phrase.tokens.slice(find.from, find.to);
    const word = tokens.find((token) => DATE_NAMES.has(token.word));
    const nearer = finds.length === 1 && nearerDate(phrase, find);
    if (nearer) keepBoth(find, word, nearer);
    const plain =
      tokens.length <= 2 && tokens.every((token) => token === word || is(token, '#number'));
    if (!word || !plain || is(phrase.before(find), 'on', 'not', 'or')) continue;

    const others = kept.filter((other) => other !== find && other.kind !== 'span');

    if (isName(phrase, word, find, others)) {
      phrase.claim(undefined, find);
      release(word);
      kept.splice(kept.indexOf(find), 1);
    } else if (others.length === 0 && mayBeName(phrase, word, find)) {
      keepBoth(find, word, phrase.context.now.date);
    }
  }
  return kept;
}
