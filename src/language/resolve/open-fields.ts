import { MAYBE_DAYS } from '../words/ordinary.js';
import type { Field } from '../reading.js';
import { cues, type Phrase } from '../scan/phrase.js';
import { is, spanOf, type Span } from '../scan/token.js';
import type { Finds } from './numbers.js';
import { isRejected, leadOf } from './old-and-new.js';

const REPEATS = cues(
  'every|each other? #weekday|#unit|#daypart',
  'weekly|daily|nightly|monthly|fortnightly|recurring|#weekdays',
);
const LOOSE_DATES = cues(
  '#month|#ordinal|#numeric-date|week|weeks|month|fortnight|easter|thanksgiving|weekday|weeknight',
  'mothers|fathers|labor|memorial|independence|patricks day',
  'new year|years',
  'patricks',
  'good (friday)',
  'w / c|e',
  'next|following|another|other day|night|year',
  'day|night before|after',
  '#number|few|couple of? days',
);
const SAME_DAY = cues('same|that day|night|evening|date');

/** "After 7", "at least 6", "8 or later". */
function isBound(phrase: Phrase, find: Span, field: Field): boolean {
  const lead = phrase.free(leadOf(phrase, find));
  const [next, later] = [phrase.free(find.to), phrase.after(find, 2)];
  if (is(next, 'or') && is(later, 'later', 'earlier', 'more', 'less', 'fewer', 'after', 'before'))
    return true;
  if (phrase.context.anchorDay && phrase.has('cant', 'cannot', 'wont', 'not')) return false;
  if (field !== 'size') return is(lead, 'after', 'before', 'until', 'than');
  const upTo = is(lead, 'to') && is(phrase.before(find, 2), 'up') && !phrase.context.anchorDay;
  return (
    upTo ||
    is(lead, 'least', 'most', 'than') ||
    (is(next, '+') && next?.glued === true && !later?.glued)
  );
}

/** A date word that no rule could read, and that the date found does not account for. */
function findLooseDate(phrase: Phrase, { days }: Finds): Span | undefined {
  const months = days.flatMap(({ options }) => options.map((date) => Number(date.slice(5, 7))));
  const loose = phrase.find(LOOSE_DATES).find(({ from, to }) => {
    const word = phrase.tokens[from];
    if (is(word, '#month'))
      return (
        !months.includes(word?.value ?? 0) &&
        (!is(word, 'may') || is(phrase.tokens[from - 1], 'in'))
      );
    return to - from > 1 || !is(word, '#spelled');
  });
  if (loose || days.length > 0) return loose;
  const maybe = phrase.unclaimed('#unknown', '#title').find(({ word }) => MAYBE_DAYS.has(word));
  return maybe ? spanOf(maybe) : phrase.context.anchorDay ? undefined : phrase.find(SAME_DAY)[0];
}

/** Reasons to ask about a new booking although each field may have a single value. */
export function findOpenFields(phrase: Phrase, finds: Finds): [Field, string][] {
  const open: [Field, string][] = [];
  const lists = { size: finds.sizes, time: finds.times, date: finds.days };
  for (const field of ['size', 'time', 'date'] as const) {
    const [find, another] = lists[field];
    if (find && !another && (isRejected(phrase, find) || isBound(phrase, find, field))) {
      open.push([field, `The ${field} is not settled.`]);
    }
  }
  if (
    phrase.says(REPEATS) ||
    finds.days.some(
      (day) =>
        is(phrase.before(day), 'every', 'each') ||
        (is(phrase.before(day), 'other') && phrase.has('every')),
    )
  ) {
    open.push(['date', 'A booking is for one date. Book each date by itself.']);
  }
  const loose = findLooseDate(phrase, finds);
  if (loose) open.push(['date', `It is not clear which date “${phrase.typed(loose)}” means.`]);
  return open;
}
