import { addDays, weekdayOf, type LocalDate } from '../../domain/calendar.js';
import { comingWeekday } from './date-arithmetic.js';
import type { Day } from './day.js';

const PRECISION: Day['kind'][] = ['written', 'tonight', 'tomorrow', 'today', 'weekday', 'span'];

function allows(day: Day, date: LocalDate): boolean {
  if (day.through) return date >= (day.options[0] ?? date) && date <= day.through;
  return day.options.includes(date) || weekdayOf(date) === day.weekday;
}

/** One day from all that a phrase says of it: "sat 26th" agrees with itself, "fri Dec 26" does not. */
export function combineDays(days: readonly Day[]): Day | undefined {
  const rank = (day: Day) => PRECISION.indexOf(day.kind) + (day.weekday ? 0.5 : 0);
  const [main, ...others] = days.toSorted((a, b) => rank(a) - rank(b));
  if (!main || others.length === 0 || main.options.length === 0) return main;

  const [weekStart] = others.find((day) => day.through)?.options ?? [];
  const options =
    main.weekday && weekStart ? [comingWeekday(weekStart, main.weekday)] : main.options;
  const agreed = options.filter((date) => others.every((day) => allows(day, date)));
  if (agreed.length > 0)
    return { ...main, options: agreed, weekday: weekStart ? undefined : main.weekday };
  // A weekday that is one off fits last year's date, which is seldom what was meant.
  const last = (main.justPassed || main.lastIsNearer) && main.last;
  if (last && main.kind === 'written' && others.every((day) => allows(day, last)))
    return { ...main, justPassed: true };

  const [written] = main.kind === 'written' ? main.options : [];
  const readings = others.flatMap((day) =>
    written && day.weekday ? [comingWeekday(addDays(written, -3), day.weekday)] : day.options,
  );
  const contradicts = written !== undefined && others.every((day) => day.weekday);
  return {
    kind: 'written',
    options: [...new Set([...main.options, ...readings])].toSorted(),
    doubt: contradicts
      ? 'That weekday and that date are different days.'
      : 'That names more than one day.',
  };
}
