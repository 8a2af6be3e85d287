import { stripVTControlCharacters } from 'node:util';
import { fold } from '../../domain/fold.js';
import { LIMITS } from '../../domain/limits.js';
import { cleanText } from '../../domain/party-input.js';
import { normalisePhone } from '../../language/phone.js';
import { unguardCell } from '../formula-guard.js';

const SIMPLE = /^[\w:/.,@+-]+(?: [\w:/.,@+-]+)*$/;

/** A cell without the wrapping that kept a spreadsheet from changing it, or what can't be seen. */
export function tidyCell(cell: string): string {
  if (cell === '' || SIMPLE.test(cell)) return cell;
  const visible = stripVTControlCharacters(cell).replace(/\r\n?/g, '\n').replaceAll('\u200b', '');
  return unguardCell(cleanText(visible)).replace(/^="(.*)"$/, '$1');
}

/** What people and programs write for "nothing". */
export function isBlank(text: string): boolean {
  return /^(?:[-–—.]*|n\/a|#n\/a|null|none|nan)$/i.test(text);
}

export function isSheetError(text: string): boolean {
  return /^#(?:n\/a|(?:ref|value|div\/0|num|null)!|name\?)$/i.test(text);
}

const NUMBERS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');
const PEOPLE =
  /^(?:(?:party|table) (?:of|for)|x) ?| ?-?(?:people|persons?|pers\.?|personnes?|personas?|personen|persone|guests?|pax|ppl|pp?|covers?|couverts?|adults?|top)$/g;

/** A whole number of people, perhaps 0. A range or a guess such as "4-6" is none. */
export function readCount(cell: string): number | undefined {
  const text = cell.normalize('NFKC').toLowerCase().replace(PEOPLE, '');
  if (NUMBERS.includes(text)) return NUMBERS.indexOf(text) + 1;
  // "1.000" may be a thousand, and is left unread.
  if (!/^\d+(?:[.,]0{1,2}|(?:\.\d+)?e\+?\d+)?$/.test(text)) return undefined;
  const count = Number(text.replace(',', '.'));
  return Number.isInteger(count) ? count : undefined;
}

/** Spreadsheets take a phone for a number, and write it as 1.2025550143E+10 or 12,025,550,143. */
export function readPhone(cell: string, locale: string): string | undefined {
  const text = cell.normalize('NFKC').replace(/^(?:'|tel:)\s*/i, '');
  const [, first, rest = '', power] = /^(\d)[.,](\d+)e\+?(\d\d?)$/i.exec(text) ?? [];
  if (first) {
    // Excel rounds to six digits, as 1.20256E+10, and that number is somebody else's.
    const isWhole = rest.length >= Math.max(8, Number(power) - 2) && rest.length <= Number(power);
    return isWhole ? normalisePhone(first + rest.padEnd(Number(power), '0'), locale) : undefined;
  }
  const digits = text.replace(/^(\+?\d{7,})[.,]00?$/, '$1').replace(/(?<=\d),(?=\d{3}\b)/g, '');
  return normalisePhone(digits, locale) ?? /^\+\d{6,15}$/.exec(digits)?.[0];
}

/** Minutes, from "90", "90 min", "1:30" or "1.5 h". */
export function readStay(text: string): number | undefined {
  const [, hours = '0', minutes = '0'] =
    /^(?:(\d+(?:\.\d+)?) ?(?::|h(?:ours?|rs?)?) ?)?(?:(\d+)(?:[.,]00?)? ?(?:m|mins?|minutes)?)?$/i.exec(
      text,
    ) ?? [];
  const stay = Math.round(Number(hours) * 60 + Number(minutes));
  return stay >= 15 && stay <= LIMITS.stayMinutes ? stay : undefined;
}

export function splitList(text: string, separators = /[,;\n]/): string[] {
  return text
    .split(separators)
    .map((item) => item.trim())
    .filter((item) => !isBlank(item));
}

export function isAllergy(tag: string): boolean {
  return /allerg|alerg|intoleran|co?eliac|(gluten|dairy|nut|lactose) free/.test(fold(tag));
}

/** A column repeats itself, so each different cell is read once. */
export function remembering<T>(read: (cell: string) => T | undefined) {
  const known = new Map<string, T | undefined>();
  return (cell: string) => {
    if (!known.has(cell)) known.set(cell, read(cell));
    return known.get(cell);
  };
}
