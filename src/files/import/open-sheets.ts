import { quote, type ImportChoices, type Question } from './choices.js';
import { decodeText } from './decode-text.js';
import { FILE_LIMITS, tooLarge, unreadable } from './limits.js';
import { readCsv } from './read-csv.js';
import type { Sheet } from './sheet.js';

/** `settled` holds what was decided without asking, for a manager who wants it otherwise. */
export type Opened =
  { sheets: Sheet[]; notices: string[]; settled: Question[] } | { question: Question };

/** The cells of a file. Its kind is told from its content, since names mislead. */
export async function openSheets(
  bytes: Buffer,
  locale: string,
  choices: ImportChoices,
): Promise<Opened> {
  if (bytes.length > FILE_LIMITS.bytes) throw tooLarge('bytes');
  const magic = bytes.toString('hex', 0, 4);
  if (magic === 'd0cf11e0') {
    throw unreadable('That is an old .xls file, or has a password. Save it as plain xlsx or CSV.');
  }
  if (magic === '25504446') throw unreadable('That is a PDF. Export the bookings as CSV or xlsx.');
  if (magic === '504b0304') {
    const { readXlsx } = await import('./read-xlsx.js');
    const { sheets, hiddenNames } = await readXlsx(bytes);
    if (sheets.length === 0) throw empty();
    const hidden = hiddenNames.slice(0, 12).map(quote).join(', ');
    return {
      sheets,
      notices: hidden ? [`Hidden sheets are not read: ${hidden}.`] : [],
      settled: [],
    };
  }
  const decoded = decodeText(bytes, locale, choices.encoding);
  if ('question' in decoded) return decoded;
  const lines = await readCsv(decoded.text);
  if (lines.length === 0) throw empty();
  const { notice, settled } = decoded;
  return {
    sheets: [{ name: '', lines, from1904: false }],
    notices: notice ? [notice] : [],
    settled: settled ? [settled] : [],
  };
}

const empty = () => unreadable('The file is empty. Export the bookings again.');
