import type { Phrase } from '../scan/phrase.js';
import type { DayFind } from './day.js';
import { RELATIVE_DATES } from './relative-dates.js';
import { WRITTEN_DATES } from './written-dates.js';

const DATES = [...WRITTEN_DATES, ...RELATIVE_DATES];

export function extractDays(phrase: Phrase): DayFind[] {
  return phrase.extract('date', DATES);
}
