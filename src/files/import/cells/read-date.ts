import { addDays, isLocalDate, weekdayOf, type LocalDate } from '../../../domain/calendar.js';
import { fold } from '../../../domain/fold.js';
import { readDayCell } from '../../../language/read-cell.js';
import { fromFraction, readTime, type Clock } from './read-time.js';

/** A date as read day first and month first. Where the spelling settles it, the two are the same. */
export interface DateCell {
  dmy: LocalDate | undefined;
  mdy: LocalDate | undefined;
  clock?: Clock | undefined;
  /** It is written without a year, so both dates stand in `ANY_YEAR`, and its weekday is unchecked. */
  yearless?: boolean;
  weekday?: number | undefined;
}

/** A leap year, which has every day. */
const ANY_YEAR = '2000';

const LANGUAGES = ['en', 'fr', 'es', 'de', 'it'];

/** Names and their abbreviations, without those that two of them share. */
function namesOf(part: 'month' | 'weekday', dates: number[]): Map<string, number | undefined> {
  const names = new Map<string, number | undefined>();
  for (const language of LANGUAGES) {
    const format = new Intl.DateTimeFormat(language, { [part]: 'long', timeZone: 'UTC' });
    for (const [index, date] of dates.entries()) {
      const name = fold(format.format(date));
      for (let length = part === 'month' ? 3 : 2; length <= name.length; length++) {
        const start = name.slice(0, length);
        const isShared = names.has(start) && names.get(start) !== index + 1;
        names.set(start, isShared ? undefined : index + 1);
      }
    }
  }
  return names;
}

const MONTHS = namesOf(
  'month',
  Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month)),
).set('mrz', 3);
const WEEKDAYS = namesOf(
  'weekday',
  Array.from({ length: 7 }, (_, day) => Date.UTC(2024, 0, day + 1)),
).set('weds', 3);

export const monthNamed = (word: string) => MONTHS.get(fold(word));
export const weekdayNamed = (word: string) => WEEKDAYS.get(fold(word));

const NOT_A_DATE = 'is not a date. Write it like 2027-03-19';
const TIME_AT_START = /^(\d\d?:\d\d(?: ?[ap]m)?),? (?:on )?(.*\d{4}.*)$/;
const TIME_AT_END =
  /(?:(?<=\d)t|[\s,]+(?:(?:at|@|-|à|um|a las|alle)\s+)?)(\d\d?(?:[:h]\d\d.*|(?:\s?[-–]\s?\d\d?(?:[:.]\d\d)?)?\s?(?:[ap]\.?m\.?|h|uhr)|\.\d\d\s?(?:[ap]\.?m\.?|uhr)?))$/;

/** The date in a cell, with its time if it has one; or what is wrong with it. */
export function readDate(cell: string, from1904: boolean): DateCell | string {
  if (cell.length > 80) return NOT_A_DATE;
  const text = cell
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=[+-]\d{4}) \(.*\)$/, '')
    .replace(TIME_AT_START, '$2 $1');
  if (/^[2-7]\d{4}([.,]\d+)?$/.test(text)) {
    const serial = Number(text.replace(',', '.'));
    const date = addDays(from1904 ? '1904-01-01' : '1899-12-30', Math.floor(serial));
    return { dmy: date, mdy: date, clock: serial % 1 ? fromFraction(serial % 1) : undefined };
  }
  // In "Fri 19.03" the numbers are the date.
  const timed = /^\D*\d\d?\.\d\d$/.test(text) ? null : TIME_AT_END.exec(text);
  const clock = timed?.[1] === undefined ? undefined : readTime(timed[1], timed[0].startsWith('t'));
  if (timed && !clock) return 'has a time that I can’t read. Write it like 2027-03-19 19:15';
  if (clock && clock.kind !== '24h' && /\dt\d/.test(text)) clock.kind = 'sure';
  const words = text.slice(0, timed?.index);
  // "12.30 - 2pm" is a stay, and not two o'clock on the 30th of December.
  if (timed && /^\d\d?[.,-]\d\d$/.test(words) && readTime(text)) return NOT_A_DATE;
  const figures = readDay(words);
  const day = figures === NOT_A_DATE ? (readInWords(words) ?? figures) : figures;
  return typeof day === 'string' ? day : { ...day, clock };
}

/** What a host might type: "Christmas Eve", "NYE 2027". */
function readInWords(text: string): DateCell | undefined {
  const [, words = '', year] = /^([\p{L}'’. ]{3,30}?),?(?: (20\d\d))?$/u.exec(text) ?? [];
  const date = words ? readDayCell(words, year ?? ANY_YEAR) : undefined;
  // Easter has no day of its own to put a year to.
  if (!date || (!year && readDayCell(words, '2001')?.slice(4) !== date.slice(4))) return undefined;
  return { dmy: date, mdy: date, yearless: !year };
}

function readDay(text: string): DateCell | string {
  // "5-6.30" is two times.
  if (/:|^\d\d?[-–]\d\d?\.\d\d$|^\d\d?\.\d\d[-–]\d\d?$/.test(text)) return NOT_A_DATE;
  const spaced = text
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1 $2 $3')
    .replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(of|the|de|del|le)\b|[年月日]/g, ' ');
  const parts = fold(spaced).match(/\d+|\p{L}+/gu) ?? [];
  const numbers = parts.filter((part) => /^\d/.test(part));
  const words = parts.filter((part) => !/^\d/.test(part));
  // "mar" is March, and Tuesday in three languages; a month comes after its weekday.
  const monthWord = numbers.length < 3 ? words.findLast((word) => MONTHS.get(word)) : undefined;
  if (monthWord) words.splice(words.lastIndexOf(monthWord), 1);
  if (words.length > 1 || words.some((word) => !WEEKDAYS.has(word))) return NOT_A_DATE;
  const month = MONTHS.get(monthWord ?? '');
  const given = numbers.length + (month ? 1 : 0);
  const yearless = given === 2 && numbers.every((n) => n.length < 3);
  if (given !== 3 && !yearless) return NOT_A_DATE;

  const [a = '', b = '', c = ''] = yearless ? [...numbers, ANY_YEAR] : numbers;
  let readings = [toDate(c, b, a), toDate(c, a, b)];
  if (month) readings = [a.length === 4 ? toDate(a, month, b) : toDate(b, month, a)];
  else if (a.length === 4) readings = [toDate(a, b, c)];
  if (readings.every((date) => !date)) return 'is not a date that exists. Check it';

  const weekday = WEEKDAYS.get(words[0] ?? '');
  if (yearless) return { dmy: readings[0], mdy: readings.at(-1), yearless, weekday };
  readings = readings.map((date) =>
    date && weekday && weekdayOf(date) !== weekday ? undefined : date,
  );
  if (readings.every((date) => !date)) return 'does not fall on that weekday. Check it';
  return { dmy: readings[0], mdy: readings.at(-1) };
}

function toDate(year: string, month: string | number, day: string): LocalDate | undefined {
  const fullYear = year.length === 2 ? `20${year}` : year;
  const date = `${fullYear}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
  return /^(19[5-9]|20)/.test(date) && isLocalDate(date) ? date : undefined;
}
