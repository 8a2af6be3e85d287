import { daysBetween, type LocalDate } from '../../../domain/calendar.js';
import { sayDate } from '../../../domain/wording.js';
import { readDates } from '../../../language/read-dates.js';
import { unwrapMarkup } from '../../../language/unwrap-markup.js';
import { readingContext } from '../reading-context.js';
import type { Setting } from '../../transport/slack-request.js';

export function readPeriod(setting: Setting, text: string): LocalDate[] {
  return readDates(unwrapMarkup(text), readingContext(setting), 'past');
}

export function sayPeriod({ voice }: Setting, days: readonly LocalDate[]): string {
  const [first = voice.today] = days;
  const last = days.at(-1) ?? first;
  const [from, to] = [sayDate(first, voice, 'short'), sayDate(last, voice, 'short')];
  if (first === last) return from;
  const hasGaps = daysBetween(first, last) >= days.length;
  return `${hasGaps ? `${days.length} days from ` : ''}${from} to ${to}`;
}
