import { fold } from '../../domain/fold.js';
import { Refusal } from '../../domain/refusal.js';
import { quote, type ImportChoices, type Question } from './choices.js';
import { decodeText } from './decode-text.js';
import { countFields } from './fields.js';
import { FILE_LIMITS, tooLarge, unreadable } from './limits.js';
import { readCsv } from './read-csv.js';
import { TOP_LINES, type Sheet } from './sheet.js';

/** `settled` holds what was decided without asking, for a manager who wants it otherwise. */
export type Opened =
  { sheet: Sheet; notices: string[]; settled: Question[] } | { question: Question };

/** The cells of a file. Its kind is told from its content, since names mislead. */
export async function openSheet(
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
    return chooseSheet(await readXlsx(bytes), choices.sheet);
  }
  const decoded = decodeText(bytes, locale, choices.encoding);
  if ('question' in decoded) return decoded;
  const lines = await readCsv(decoded.text);
  if (lines.length === 0) throw empty();
  const { notice, settled } = decoded;
  return {
    sheet: { name: '', lines, from1904: false },
    notices: notice ? [notice] : [],
    settled: settled ? [settled] : [],
  };
}

const empty = () => unreadable('The file is empty. Export the bookings again.');

function chooseSheet(sheets: Sheet[], wanted: string | undefined): Opened {
  if (sheets.length === 0) throw empty();
  const names = (some: Sheet[]) => some.map(({ name }) => quote(name)).join(', ');
  const question: Question = {
    about: 'sheet',
    message: 'Which sheet holds the bookings? One is imported at a time.',
    options: sheets.map(({ name }) => ({ value: name, label: name })),
  };
  let sheet: Sheet | undefined;
  if (wanted === undefined) {
    const likely = sheets.filter(({ lines }) =>
      lines.slice(0, TOP_LINES).some(({ cells }) => countFields(cells) >= 3),
    );
    const candidates = likely.length > 0 ? likely : sheets;
    sheet = candidates.length === 1 ? candidates[0] : undefined;
    if (!sheet) return { question };
  } else {
    sheet = sheets.find(({ name }) => fold(name) === fold(wanted)) ?? sheets[Number(wanted) - 1];
    if (!sheet) {
      throw new Refusal(
        'badInput',
        `No sheet is called ${quote(wanted)}. There is ${names(sheets)}.`,
      );
    }
  }
  const others = sheets.filter((other) => other !== sheet);
  if (others.length === 0) return { sheet, notices: [], settled: [] };
  const notice = `I read the sheet ${quote(sheet.name)}, and not ${names(others)}.`;
  return { sheet, notices: [notice], settled: [question] };
}
