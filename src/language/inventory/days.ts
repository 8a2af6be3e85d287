import { addDays, weekdayOf } from '../../domain/calendar.js';
import { Refusal } from '../../domain/refusal.js';
import { extractPeriods } from '../dates/periods.js';
import type { Days } from '../../domain/restaurant.js';
import { rule, type Match, type Phrase } from '../scan/phrase.js';
import { is } from '../scan/token.js';

const WEEK = [1, 2, 3, 4, 5, 6, 7];
const DAY = '#weekday|#weekdays';
const NOT_A_DATE = '!#month|#ordinal|#numeric-date|next|this|the';

function run({ value }: Match) {
  const length = ((value('last') - value('first') + 7) % 7) + 1;
  return { weekdays: Array.from({ length }, (_, step) => ((value('first') - 1 + step) % 7) + 1) };
}

const WEEKDAYS = [
  rule(`every? first=${DAY} -|to|through|thru|until last=${DAY}`, run),
  rule(`<!next|this|coming every? day=${DAY} ${NOT_A_DATE} /|+?`, (m) => ({
    weekdays: [m.value('day')],
  })),
  rule('every? weekday|weekdays|weeknights', () => ({ weekdays: WEEK.slice(0, 5) })),
  rule('<!this|next every? weekend|weekends', () => ({ weekdays: [6, 7] })),
  rule('daily|everyday|nightly', () => ({ weekdays: WEEK })),
  rule('every|each|all day|night|days|week', () => ({ weekdays: WEEK })),
];

/** The weekdays or the dates that a range applies on: "fri-sat", "except mon", "on 2026-12-31". */
export function extractRangeDays(phrase: Phrase): Days {
  const finds = phrase.extract('date', WEEKDAYS);
  const except = phrase
    .unclaimed('except', 'excluding', 'not')
    .find((token) => finds.some(({ from }) => from > token.index));
  const cut = except?.index ?? Infinity;
  if (except)
    phrase.claim('date', { from: is(phrase.free(cut - 1), 'but') ? cut - 1 : cut, to: cut + 1 });
  const named = finds.filter(({ from }) => from < cut).flatMap((find) => find.weekdays);
  const left = finds.filter(({ from }) => from > cut).flatMap((find) => find.weekdays);
  const weekdays = WEEK.filter(
    (day) => (named.length === 0 || named.includes(day)) && !left.includes(day),
  );
  if (weekdays.length === 0)
    throw new Refusal('badRange', 'That leaves no day. Name the days it applies on.');

  const dates = extractPeriods(phrase, 'future').filter(
    (date) => date >= addDays(phrase.context.now.date, -1),
  );
  if (dates.length === 0)
    return { weekdays: weekdays.length === WEEK.length ? [] : weekdays, dates };
  const onWeekdays = dates.filter((date) => weekdays.includes(weekdayOf(date)));
  const unused =
    named.length < WEEK.length &&
    named.some((day) => !onWeekdays.some((date) => weekdayOf(date) === day));
  if (onWeekdays.length === 0 || unused) {
    throw new Refusal('badRange', 'Those weekdays and dates differ. Add a range for each.');
  }
  return { weekdays: [], dates: onWeekdays };
}
