import { daysBetween, type LocalDate } from '../../../domain/calendar.js';
import type { ViewContext } from '../../../domain/restaurant.js';
import { sayDate } from '../../../domain/wording.js';
import { readDates } from '../../../language/dates/read-dates.js';
import { unwrapMarkup } from '../../../language/unwrap-markup.js';
import { readingContext } from '../reading-context.js';

export function readPeriod(ctx: ViewContext, text: string, lean: 'past' | 'near'): LocalDate[] {
  return readDates(unwrapMarkup(text), readingContext(ctx), lean);
}

export function sayPeriod(
  { voice }: ViewContext,
  days: readonly LocalDate[],
  withYear = false,
): string {
  const [first = voice.today] = days;
  const last = days.at(-1) ?? first;
  const from = sayDate(first, withYear ? { ...voice, today: last } : voice, 'short');
  const to = sayDate(last, withYear ? { ...voice, today: '' } : voice, 'short');
  if (first === last) return to;
  const hasGaps = daysBetween(first, last) >= days.length;
  return `${hasGaps ? `${days.length} days from ` : ''}${from} to ${to}`;
}
