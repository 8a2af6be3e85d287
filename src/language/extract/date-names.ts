import { weekdayOf } from '../../domain/calendar.js';
import type { Phrase } from '../scan/phrase.js';
import { is, type Token } from '../scan/token.js';
import { DATE_NAMES } from '../words/ordinary.js';
import type { DayFind } from './day.js';

/** Makes a date word an unknown one, so that the name extractor takes it. */
function release(phrase: Phrase, find: DayFind, word: Token): void {
  phrase.claim(undefined, find);
  word.tags = [word.word, '#word', '#unknown', ...(is(word, '#capital') ? ['#capital'] : [])];
}

function agrees(find: DayFind, other: DayFind): boolean {
  return other.options.some(
    (date) => find.options.includes(date) || weekdayOf(date) === find.weekday,
  );
}

/** Whether the date is given some other way, and this word is needed as the name or part of it. */
function isName(phrase: Phrase, word: Token, find: DayFind, others: DayFind[]): boolean {
  if (others.length === 0) return false;
  const nameless = phrase.unclaimed('#unknown', '#quoted', '#literal').length === 0;
  const clashes = !others.some((other) => agrees(find, other));
  if (is(word, '#month')) {
    const besideName = leadsName(phrase, word) || is(phrase.free(word.index - 1), '#unknown');
    return clashes && (nameless || (besideName && others.some(({ kind }) => kind !== 'weekday')));
  }
  const touchesDate = others.some((other) => other.from === find.to || other.to === find.from);
  return (
    (clashes && leadsName(phrase, word) && opensName(phrase, word)) ||
    (nameless && !touchesDate && is(word, 'sun', 'mon', 'thu'))
  );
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
    const opens = word.index === 0 || is(phrase.before(find), 'for');
    if (isName(phrase, word, find, others)) {
      release(phrase, find, word);
      kept.splice(kept.indexOf(find), 1);
    } else if (
      others.length === 0 &&
      opens &&
      is(word, 'sun', 'thu') &&
      is(word, '#capital') &&
      leadsName(phrase, word)
    ) {
      find.options = [...new Set([phrase.context.now.date, ...find.options])];
      find.doubt = `“${word.text}” could be a day or part of the name.`;
      find.firstName = word.text;
    }
  }
  return kept;
}
