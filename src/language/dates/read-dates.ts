import type { LocalDate } from '../../domain/calendar.js';
import { Refusal } from '../../domain/refusal.js';
import { extractPeriods, type Lean } from './periods.js';
import type { ReadingContext } from '../reading.js';
import { Phrase } from '../scan/phrase.js';
import { refuseIfTooLong, tidyText } from '../scan/tidy-text.js';
import { is } from '../scan/token.js';

/**
 * Every date in a list or span, ascending: "2026-12-24, dec 31", "dec 24-26", "last month". `lean`
 * says which way to look for a date with no year. Looking back, two dates side by side are a span.
 */
export function readDates(text: string, context: ReadingContext, lean: Lean): LocalDate[] {
  const tooLong = refuseIfTooLong(text);
  if (tooLong) throw tooLong;
  const phrase = new Phrase(tidyText(text), context);
  const dates = extractPeriods(phrase, lean);
  const stray = phrase
    .unclaimed()
    .find((token) => !is(token, ',', ';', '.', '&', 'and', 'on', 'in', 'for', 'the'));
  if (dates.length > 0 && !stray) return dates;
  const cause = stray ? `“${stray.text.slice(0, 40)}” is not a date.` : 'No date was given.';
  const example =
    lean !== 'future' ? 'last month, or 2026-01-01 to 2026-01-31' : 'Dec 24, or Dec 24-26';
  throw new Refusal('unreadableDate', `${cause} Write it like ${example}.`, { field: 'date' });
}
