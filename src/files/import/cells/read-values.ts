import { stripVTControlCharacters } from 'node:util';
import { fold } from '../../../domain/fold.js';
import { LIMITS } from '../../../domain/limits.js';
import { cleanText } from '../../../domain/party-input.js';
import { normalisePhone } from '../../../language/phone.js';
import { unguardCell } from '../../formula-guard.js';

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

/** What people write for "the same as above". */
export function isDitto(text: string): boolean {
  return /^(?:["“”„〃″'’‘`]{1,2}(?: +["“”'’]+)*|[-–] ?(?:["“”]|,,|''|do|ii|\/\/) ?[-–]|,,|\^+|↑|do\.|d[°º]|dto\.?|ditt?o\.?|idem|same|(?:same )?as above|same (?:day|date|time))$/i.test(
    text,
  );
}

/** Whether a cell of a column such as "Cancelled?" says yes. A date or a note of who did it does. */
export function readFlag(text: string): boolean | undefined {
  if (
    isBlank(text) ||
    /^(?:n|no|non|nein|f|false|faux|falsch|falso|0|0\.0|☐|0000-00-00.*|not .*)$/i.test(text)
  ) {
    return false;
  }
  if (/\?|^(?:maybe|tbc)/i.test(text)) return undefined;
  const yes =
    /^(?:(?:y|yes|oui|ja|s[ií]|t|true|vrai|wahr|x|1|-1|c|by|via)(?![\p{L}\d])|[✓✔☑✅☒]|\d+[-/. ]\w|\d{5}|\p{L}{3,9} \d)/iu;
  return yes.test(text) || undefined;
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
export function remembering<T>(read: (cell: string) => T, most = Infinity): (cell: string) => T {
  const known = new Map<string, { value: T }>();
  return (cell) => {
    if (known.size > most) known.clear();
    const entry = known.get(cell) ?? { value: read(cell) };
    known.set(cell, entry);
    return entry.value;
  };
}
