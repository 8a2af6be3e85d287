import type { LocalDate } from '../domain/calendar.js';
import type { Time } from './dates/clock.js';
import { extractDays } from './dates/date.js';
import { extractCompactTimes, extractTimes } from './dates/time.js';
import { extractSizes } from './extract/size.js';
import type { ReadingContext } from './reading.js';
import { combineSizes } from './resolve/combine-sizes.js';
import { Phrase } from './scan/phrase.js';
import { tidyText } from './scan/tidy-text.js';
import { is } from './scan/token.js';

/** A cell of a file was not written now or here, so nothing in it may count from this. */
const NOWHERE: ReadingContext = {
  now: { date: '2000-01-01', minute: 0 },
  locale: 'en-US',
  dayStart: 0,
};
const LONGEST_CELL = 80;

/** The time of day in a cell that holds nothing else: "7:15 pm", "1915", "half past seven". */
export function readTimeCell(text: string): Time | undefined {
  if (text.length > LONGEST_CELL) return undefined;
  const phrase = new Phrase(tidyText(`at ${text}`), NOWHERE);
  const [time, another] = [...extractTimes(phrase), ...extractCompactTimes(phrase)];
  const isWhole = phrase.unclaimed().every((token) => is(token, 'at', '@', '#about', '.'));
  const isOfDay = time && !Number.isNaN(time.minute) && time.daysAhead === undefined;
  return isOfDay && isWhole && !another ? time : undefined;
}

/** The date in a cell that spells one out in words, in the year given: "NYE", "the third of May". */
export function readDayCell(text: string, year: string): LocalDate | undefined {
  if (text.length > LONGEST_CELL) return undefined;
  const phrase = new Phrase(tidyText(text), {
    ...NOWHERE,
    now: { date: `${year}-01-01`, minute: 0 },
  });
  const [day, another] = extractDays(phrase);
  // "The third" and "tomorrow" depend on the day when they were written.
  const standsAlone =
    day?.holiday !== undefined || (day?.kind === 'written' && phrase.has('#month'));
  const isWhole = phrase.unclaimed().length === 0 && !another && day?.options.length === 1;
  return standsAlone && isWhole ? day.options[0] : undefined;
}

/** Every size that a cell can mean, as "2 adults 1 child" means 3. `isWhole` is false if words are left over. */
export function readSizeCell(text: string): { options: number[]; isWhole: boolean } | undefined {
  if (text.length > LONGEST_CELL) return undefined;
  const phrase = new Phrase(tidyText(text), NOWHERE);
  const [size, another] = combineSizes(phrase, extractSizes(phrase));
  const rest = phrase.unclaimed();
  if (!size?.options.length || another || rest.some((token) => is(token, '#number')))
    return undefined;
  const links = ['and', 'plus', '+', '&', ',', '/', '(', ')', '.', 'including', 'incl', 'inc'];
  return { options: size.options, isWhole: rest.every((token) => is(token, ...links)) };
}
