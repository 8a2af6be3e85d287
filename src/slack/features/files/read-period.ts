import { daysBetween, type LocalDate } from '../../../domain/calendar.js';
import type { ViewContext } from '../../../domain/restaurant.js';
import { sayDate } from '../../../domain/wording.js';
import { readDates } from '../../../language/dates/read-dates.js';
import { unwrapMarkup } from '../../../language/unwrap-markup.js';
import { readingContext } from '../reading-context.js';

export function readPeriod(ctx: ViewContext, text: string): LocalDate[] {
  return readDates(unwrapMarkup(text), readingContext(ctx), 'past');
}

export function sayPeriod({ voice }: ViewContext, days: readonly LocalDate[]): string {
  const [first = voice.today] = days;
  const last = days.at(-1) ?? first;
  const [from, to] = [sayDate(first, voice, 'short'), sayDate(last, voice, 'short')];
  if (first === last) return from;
  const hasGaps = daysBetween(first, last) >= days.length;
  return `${hasGaps ? `${days.length} days from ` : ''}${from} to ${to}`;
}
