import { Readable } from 'node:stream';
import { CsvError, parse, type Options } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';
import { pace } from '../../pace.js';
import { countFields } from './fields.js';
import { calendarFile, tooLarge, unreadable } from './limits.js';
import { addLine, TOP_LINES, type SheetRow } from './sheet.js';

const SEPARATORS = [',', ';', '\t', '|'];
const CHUNK_BYTES = 32 * 1024;
/** Excel's own width, which some exports fill with separators. */
const WIDEST_ROW = 16_384;

const optionsFor = (delimiter: string): Options => ({
  delimiter,
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  max_record_size: 100_000,
});

export async function readCsv(whole: string): Promise<SheetRow[]> {
  if (/^\s*<(!doctype|html|\?xml|table)/i.test(whole.slice(0, 1000))) {
    throw unreadable('That is a web page, not a CSV or xlsx file. Save the sheet as one of those.');
  }
  if (/^\s*BEGIN:VCALENDAR/i.test(whole.slice(0, 1000))) throw calendarFile();
  const [hint = '', stated] = /^"?sep=(.)"?[,;]*(?:\r\n|\r|\n)/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const separator = stated ?? findSeparator(text.slice(0, CHUNK_BYTES));
  if (text.includes(separator.repeat(WIDEST_ROW + 1))) throw tooLarge('columns');

  const records: AsyncIterable<string[]> = Readable.from(chunksOf(Buffer.from(text))).pipe(
    parse(optionsFor(separator)),
  );
  const lines: SheetRow[] = [];
  let row = 0;
  try {
    for await (const cells of records) {
      addLine(lines, withoutStrokes({ row: ++row, cells, room: cells.length }));
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const at = Number(error['records']) + 1;
    throw unreadable(
      `Row ${at} has a quote (") that is not closed, or a cell that is far too long. Mend it, and try again.`,
    );
  }
  return lines;
}

/** Plain text is struck out with a combining stroke, or as ~~this~~. */
function withoutStrokes(line: SheetRow): SheetRow {
  for (const [index, cell] of line.cells.entries()) {
    if (!/[\u0335\u0336]|^~~.+~~$/.test(cell)) continue;
    line.cells[index] = cell.replace(/[\u0335\u0336]|~~/g, '');
    (line.struck ??= []).push(index);
  }
  return line;
}

async function* chunksOf(bytes: Buffer): AsyncGenerator<Buffer> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    await pace();
    yield bytes.subarray(start, start + CHUNK_BYTES);
  }
}

/** The separator that gives the best header, or failing that the most cells. */
function findSeparator(top: string): string {
  const scored = SEPARATORS.map((separator) => {
    const options = { ...optionsFor(separator), skip_records_with_error: true, to: TOP_LINES };
    const rows = parseAtOnce(top, { ...options, skip_empty_lines: true });
    return { separator, fields: Math.max(0, ...rows.map(countFields)), cells: rows.flat().length };
  });
  return scored.toSorted((a, b) => b.fields - a.fields || b.cells - a.cells)[0]?.separator ?? ',';
}
