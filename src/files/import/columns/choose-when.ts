import { isOfSomethingElse, KEYWORD_RANK, VISIT_RANK, wordsOf } from '../fields.js';
import type { Candidate } from './map-columns.js';
import { dateIn } from './sample-values.js';

/** "Booking date" is the day of the visit in some books, and the day of the call in others. */
const MAY_BE_MADE_ON = /\b(book(ing|ed)?|order|request|enquiry|inquiry|call)\b/;
export const mayBeMadeOn = ({ column }: Pick<Candidate, 'column'>) =>
  MAY_BE_MADE_ON.test(wordsOf(column.heading));
const isNamed = ({ rank }: Candidate) => rank < KEYWORD_RANK;

/** Whether the first column's date is never before the second's, and sometimes after it. */
function comesAfter(a: Candidate, b: Candidate): boolean {
  const holds = (order: 'dmy' | 'mdy') => {
    const pairs = a.sample.cells.flatMap((cell, at) => {
      const [one, other] = [dateIn(cell), dateIn(b.sample.cells[at] ?? '')];
      return one && other && !one.yearless && !other.yearless ? [[one[order], other[order]]] : [];
    });
    if (pairs.some(([one, other]) => !one || !other)) return undefined;
    return (
      pairs.every(([one = '', other = '']) => one >= other) &&
      pairs.some(([one, other]) => one !== other)
    );
  };
  const verdicts = [holds('dmy'), holds('mdy')];
  return verdicts.includes(true) && !verdicts.includes(false);
}

const dayOf = (cell: string | undefined) => dateIn(cell ?? '')?.dmy ?? dateIn(cell ?? '')?.mdy;
const agree = (a: Candidate, b: Candidate) =>
  a.sample.cells.every(
    (cell, at) => !cell || !b.sample.cells[at] || dayOf(cell) === dayOf(b.sample.cells[at]),
  );

/** The column with the day of the visit. Several come back if I can't tell which it is. */
export function chooseDate(candidates: Candidate[]): Candidate[] {
  const open = candidates.filter(({ column }) => !isOfSomethingElse(column.heading));
  const dated = open.filter(({ sample }) => sample.holdsDates);
  const named = dated.filter(({ field }) => field === 'date');
  const [best] = named;
  const stated = open.find(({ field }) => field === 'date');
  if (!best) {
    // One column called "Start" or "Time" may hold the date too.
    const timed = dated.filter(({ field }) => field === 'time').slice(0, 1);
    if (stated && isNamed(stated) && stated.sample.values.length > 0) return [stated];
    const others = timed.length > 0 ? timed : dated.filter(({ field }) => !field);
    return others.length > 0 || !stated ? others : [stated];
  }
  // A plain "Date" is put in doubt by a column that I don't know only if that one's dates are later.
  const isPlain = isNamed(best) && !mayBeMadeOn(best);
  const isRival = (one: Candidate) => {
    if (one.field && one.field !== 'date' && one.field !== 'time') return false;
    return !isPlain || (one.field === 'date' && isNamed(one)) || comesAfter(one, best);
  };
  const rivals = dated.filter((one) => one !== best && isRival(one) && !agree(one, best));
  const all = [best, ...rivals];
  if (
    rivals.length === 0 ||
    (best.rank === VISIT_RANK && !rivals.some(({ rank }) => rank === VISIT_RANK))
  )
    return [best];
  // Nobody books a table after the meal.
  const latest = all.find((one) => all.every((other) => other === one || comesAfter(one, other)));
  const isSure =
    latest &&
    (all.every(isNamed) ||
      all.every((one) => one === latest || mayBeMadeOn(one) || one.field === 'time'));
  return isSure ? [latest] : all;
}

/** What is left of "Reservation date" or "Time of booking" without its noun. */
const qualifierOf = ({ column }: Candidate) =>
  wordsOf(column.heading)
    .replace(/\b(date|day|time|of|the)\b/g, '')
    .trim();

/** The column with the time of the visit: of several, the one that goes with the date's. */
export function chooseTime(
  candidates: Candidate[],
  date: Candidate | undefined,
): Candidate | undefined {
  const open = candidates.filter((one) => one !== date && !isOfSomethingElse(one.column.heading));
  const otherDates = candidates.filter(
    (one) => one !== date && one.field !== 'time' && one.sample.holdsDates,
  );
  const goesWith = (time: Candidate, day: Candidate) => qualifierOf(time) === qualifierOf(day);
  const follows = (time: Candidate, day: Candidate) => time.column.index === day.column.index + 1;
  const isOfOtherDate = (time: Candidate) =>
    otherDates.some((other) => goesWith(time, other)) && !(date && goesWith(time, date));
  const isTimed = date?.sample.holdsDatesWithTimes ?? false;
  const unnamed = open.filter(({ field, sample }) => !field && sample.holdsTimes);
  const headed = open.filter(({ field }) => field === 'time');
  // A form's "Start time" is when it was filled in, which its other date shows.
  const sameDay = headed.filter((time) => !date || !time.sample.holdsDates || agree(time, date));
  const named = sameDay.length > 0 ? sameDay : headed;
  // "Booking time" alone is the visit's, unless there is a "Booking date" that is not.
  const isDoubted = named.every((time) => isOfOtherDate(time) && qualifierOf(time) !== '');
  const pool = isDoubted && !isTimed && unnamed.length === 1 ? unnamed : named;
  const likely = pool.filter(
    (time) =>
      !isOfOtherDate(time) &&
      !(isTimed && (mayBeMadeOn(time) || !isNamed(time)) && otherDates.length > 0),
  );
  const times = likely.length > 0 || isTimed ? likely : pool;
  const filled = times.filter(({ sample }) => sample.values.length > 0);
  const [first] = filled;
  if (!first || !date || first.rank === VISIT_RANK) return first ?? times[0];
  const isTwin = (time: Candidate) => time.column.heading === first.column.heading;
  const paired = filled.filter(
    (time) => goesWith(time, date) && (!mayBeMadeOn(time) || otherDates.length > 0),
  );
  return (
    filled.find((time) => isTwin(time) && follows(time, date)) ??
    paired[0] ??
    filled.find((time) => !mayBeMadeOn(time)) ??
    first
  );
}
