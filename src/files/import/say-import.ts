import type { Tally } from '../../booking/transfer/import-bookings.js';
import { sayRowPlace, type Problem } from '../../booking/transfer/import-row.js';
import { count } from '../../domain/wording.js';
import type { FileReading } from './read-bookings.js';

export const newIn = ({ past, upcoming }: Tally) => past + upcoming;

/** Where every row went or would go, a line for each kind that occurs. */
export function sayTally(tally: Tally, { problems, passedOver, waiting }: FileReading): string[] {
  const unread = problems.filter(({ skipped }) => skipped).length;
  const kinds: [number, string][] = [
    [tally.upcoming, 'upcoming'],
    [tally.past, 'past, kept as history'],
    [tally.known, 'already in the book'],
    [tally.misfits, 'left out: no fit'],
    [unread, 'left out: not readable'],
    [tally.repeats, 'left out: repeated in the file'],
    [waiting, 'waiting for an answer'],
    [passedOver, 'passed over: headings, totals and the like'],
  ];
  const lines = kinds.filter(([rows]) => rows > 0).map(([rows, kind]) => `${rows} ${kind}`);
  if (tally.placesAdded > 0) lines.push(count(tally.placesAdded, 'one-off place'));
  return lines;
}

/** How the file was read: its columns, and whatever took a decision. */
export function sayReading({ columns, notices }: FileReading, tally?: Tally): string[] {
  const used = columns.flatMap(({ heading, field }) => (field ? `${heading} → ${field}` : []));
  const unused = columns.filter(({ field }) => !field).map(({ heading }) => heading);
  const lines = used.length > 0 ? [`Columns: ${used.join(', ')}.`] : [];
  if (unused.length > 0) lines.push(`Not used: ${unused.join(', ')}.`);
  if (tally?.withoutTable) {
    const rows = count(tally.withoutTable, 'row names', 'rows name');
    lines.push(
      `${rows} tables that this restaurant lacks or can't join; those names are left off.`,
    );
  }
  return [...lines, ...notices];
}

export function sayReminders({ remindable, textable }: Tally, remind: boolean | undefined): string {
  const bookings = `${count(remindable, 'upcoming booking')} with an email address${textable > 0 ? ' or phone' : ''}`;
  const texted =
    textable > 0
      ? ` That includes texts to ${count(textable, 'guest')}, who must have agreed to them.`
      : '';
  return remind
    ? `Reminders are on for ${bookings}. They go the day before${textable > 0 ? '' : ', if mail is set up'}.${texted}`
    : `Reminders are off for ${bookings}, in case your old book sends them.`;
}

export function sayProblem(problem: Problem): string {
  return `Row ${sayRowPlace(problem)}${problem.skipped ? ' is left out' : ''}: ${problem.message}`;
}
