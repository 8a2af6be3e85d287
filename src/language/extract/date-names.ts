import { weekdayOf } from '../../domain/calendar.js';
import type { Phrase } from '../scan/phrase.js';
import { is, type Token } from '../scan/token.js';
import { DATE_NAMES } from '../words/ordinary.js';
import type { DayFind } from './date.js';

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

/**
 * Gives back the dates that are names: "Sun Li tonight", "June 2 tomorrow 7pm". Where either could
 * be meant ("Sun Li 3 7pm"), the date is put in doubt.
 */
export function releaseDateNames(phrase: Phrase, finds: DayFind[], named: boolean): DayFind[] {
  return finds.flatMap((find) => {
    const tokens = phrase.tokens.slice(find.from, find.to);
    const word = tokens.find((token) => DATE_NAMES.has(token.word));
    const plain =
      tokens.length <= 2 && tokens.every((token) => token === word || is(token, '#number'));
    if (named || !word || !plain || is(phrase.before(find), 'on')) return [find];

    const others = finds.filter((other) => other !== find && other.kind !== 'span');
    const [before, after] = [phrase.free(word.index - 1), phrase.free(word.index + 1)];
    const nameless = phrase.unclaimed('#unknown', '#quoted', '#literal').length === 0;
    const leads = is(after, '#unknown') && is(after, '#capital') === is(word, '#capital');
    const touchesDate = others.some((other) => other.from === find.to || other.to === find.from);
    const clashes = others.length > 0 && !others.some((other) => agrees(find, other));
    const isName = is(word, '#month')
      ? clashes &&
        (nameless ||
          ((leads || is(before, '#unknown')) && others.some((other) => other.kind !== 'weekday')))
      : others.length > 0 &&
        ((clashes && leads) || (nameless && !touchesDate && is(word, 'sun', 'mon', 'thu')));
    if (
      isName &&
      !(is(word, '#weekday') && others.every((other) => phrase.tokens[other.from]?.role !== 'date'))
    ) {
      release(phrase, find, word);
      return [];
    }
    const opens = word.index === 0 || is(phrase.tokens[word.index - 1], 'for');
    if (others.length === 0 && leads && opens && is(word, 'sun', 'thu') && is(word, '#capital')) {
      return [
        {
          ...find,
          options: [phrase.context.now.date, ...find.options],
          doubt: `“${word.text}” could be a day or part of the name.`,
        },
      ];
    }
    return [find];
  });
}
