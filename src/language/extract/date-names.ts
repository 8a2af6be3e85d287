import { weekdayOf } from '../../domain/calendar.js';
import type { Phrase } from '../scan/phrase.js';
import { is, type Role, type Token } from '../scan/token.js';
import { DATE_NAMES } from '../words/ordinary.js';
import type { DayFind } from './day.js';

/** Makes a date word an unknown one, so that the name extractor takes it. */
function release(phrase: Phrase, find: DayFind, word: Token): void {
  phrase.claim(undefined, find);
  word.tags = [word.word, '#word', '#unknown', ...(is(word, '#capital') ? ['#capital'] : [])];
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
  if (!is(word, '#capital')) return false;
  if (is(word, '#weekday')) {
    const opens = word.index === 0 || is(phrase.before(find), 'for');
    return opens && is(word, 'sun', 'thu') && leadsName(phrase, word);
  }
  const has = (role: Role) => phrase.tokens.some((token) => token.role === role);
  const lacksSize = has('time') && !has('size') && phrase.unclaimed('#number').length === 0;
  const nameless = phrase.unclaimed('#unknown', '#filler').every((token) => is(token, 'for', 'at'));
  return lacksSize && !is(word, 'march', 'mar', 'july') && (nameless || leadsName(phrase, word));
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
    const plain =
      tokens.length <= 2 && tokens.every((token) => token === word || is(token, '#number'));
    if (!word || !plain || is(phrase.before(find), 'on', 'not', 'or')) continue;

    const others = kept.filter((other) => other !== find && other.kind !== 'span');

    if (isName(phrase, word, find, others)) {
      release(phrase, find, word);
      kept.splice(kept.indexOf(find), 1);
    } else if (others.length === 0 && mayBeName(phrase, word, find)) {
      find.options = [...new Set([phrase.context.now.date, ...find.options])];
      find.doubt = `“${word.text}” could be a day or part of the name.`;
      find.firstName = word.text;
    }
  }
  return kept;
}
