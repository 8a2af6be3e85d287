import { daysBetween, isLocalDate, weekdayOf, type LocalDate } from '../../../domain/calendar.js';

/** What the rest of the file says about the year of a date. */
export interface YearClues {
  today: LocalDate;
  /** The date of the row above. */
  previous: LocalDate | undefined;
  /** From a title, the sheet's name or the manager. */
  stated: number | undefined;
  /** The row's status says that the visit has happened. */
  isOver: boolean;
}

/** A date this soon after the one above it carries the book on, if need be into a new year. */
const NEXT_ENTRY_DAYS = 62;
/** With no other clue, a date is in the last four months or else ahead. */
const LOOK_BACK_DAYS = 120;

/** The likeliest date with this month and day, as in "03-19"; then those of the years round it. */
export function datesByLikelihood(
  monthDay: string,
  { today, previous, stated, isOver }: YearClues,
): LocalDate[] {
  const around = (year: number) =>
    [0, 1, -1].map((step) => `${year + step}-${monthDay}`).filter(isLocalDate);
  const near = (date: LocalDate) => around(Number(date.slice(0, 4))).toSorted();
  const within = (from: LocalDate, least: number, most: number) =>
    near(from).find((date) => daysBetween(from, date) >= least && daysBetween(from, date) <= most);
  const likeliest =
    (previous && within(previous, -7, NEXT_ENTRY_DAYS)) ??
    (stated ? `${stated}-${monthDay}` : undefined) ??
    (previous && Math.abs(daysBetween(today, previous)) > 365
      ? within(previous, -182, 183)
      : undefined) ??
    (isOver ? within(today, -365, 0) : within(today, -LOOK_BACK_DAYS, 366));
  if (!likeliest) return [];
  return around(Number(likeliest.slice(0, 4)));
}

export const fallsOn = (weekday: number | undefined) => (date: LocalDate | undefined) =>
  date !== undefined && (weekday === undefined || weekdayOf(date) === weekday);
