import { addDays, isLocalDate, weekdayOf, type LocalDate } from '../../domain/calendar.js';

export function dateOf(year: number, month: number, day: number): LocalDate {
  return `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
}

/** The latest such date before `today`, and the first one from `today` on. */
export function occurrences(candidates: LocalDate[], today: LocalDate) {
  const real = candidates.filter(isLocalDate);
  return { last: real.findLast((date) => date < today), next: real.find((date) => date >= today) };
}

export function mondayOf(date: LocalDate): LocalDate {
  return addDays(date, 1 - weekdayOf(date));
}

/** The first date with that weekday, from `date` on. */
export function comingWeekday(date: LocalDate, weekday: number): LocalDate {
  return addDays(date, (weekday - weekdayOf(date) + 7) % 7);
}

/** A day of the month that lies `months` from the month of `date`. It may not exist. */
export function inMonth(date: LocalDate, months: number, day: number): LocalDate {
  const index = Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1 + months;
  return dateOf(Math.floor(index / 12), (index % 12) + 1, day);
}
