import type { ImportRow, OnProgress, Problem } from '../../booking/transfer/import-row.js';
import type { Seating } from '../../domain/calendar.js';
import { fold } from '../../domain/fold.js';
import { instantAt, type Restaurant } from '../../domain/restaurant.js';
import { count } from '../../domain/wording.js';
import { addTo, eachPaced } from '../../pace.js';
import { quote, type ImportChoices, type Question } from './choices.js';
import type { ImportField } from './fields.js';
import { FILE_LIMITS, tooLarge, unreadable } from './limits.js';
import { askForColumns, mapColumns, type Column, type ColumnMap } from './map-columns.js';
import { openSheet } from './open-sheet.js';
import { readRow, type Cells } from './read-row.js';
import { readStatus, statusKey } from './read-status.js';
import { isBlank, readPhone, remembering, tidyCell } from './read-values.js';
import { WhenReader } from './read-when.js';
import type { SheetRow } from './sheet.js';

export interface FileReading {
  /** Without those that hang on a question. */
  rows: ImportRow[];
  problems: Problem[];
  questions: Question[];
  /** Questions that I answered myself, and that a manager may answer otherwise. */
  settled: Question[];
  /** How the file was read, where that took a decision. */
  notices: string[];
  columns: Column[];
  unknownStatuses: string[];
}

export interface ImportContext {
  restaurant: Pick<Restaurant, 'settings' | 'ranges'>;
  now: number;
}

const TOTAL = /^((grand|sub) ?)?(totals?|totale|totaux|sum|summe|gesamt|average)\b/;
/** A second line, inside one cell, that has the separators and the time of a whole booking. */
const SWALLOWED_ROW = /\n(?=(?:[^\n,;\t]*[,;\t]){3})(?=.*\d[-/.]\d+[-/.]\d).*\d:\d\d/;
const MOST_UNKNOWN_STATUSES = 10;

/** Reads a CSV or xlsx file. Each of its rows ends up as a booking, a problem or a notice. */
export async function readBookings(
  bytes: Buffer,
  place: ImportContext,
  choices: ImportChoices = {},
  onProgress?: OnProgress,
): Promise<FileReading> {
  const blank = {
    rows: [],
    problems: [],
    settled: [],
    notices: [],
    columns: [],
    unknownStatuses: [],
  };
  const opened = await openSheet(bytes, place.restaurant.settings.locale, choices);
  if ('question' in opened) return { ...blank, questions: [opened.question] };
  const { sheet, notices, settled } = opened;
  const layout = mapColumns(sheet.lines, choices.map);
  const { columns, body } = layout;
  if (body.length > FILE_LIMITS.rows) throw tooLarge('rows');
  if (body.length === 0)
    throw unreadable('The file has headings but no bookings. Export it again.');

  const indexes = new Map<ImportField, number[]>();
  for (const { field, index } of columns) if (field) addTo(indexes, field, index);
  const cellsOf =
    ({ cells }: SheetRow): Cells =>
    (field) =>
      indexes.get(field)?.flatMap((index) => tidyCell(cells[index] ?? '') || []) ?? [];
  const whenOf = (line: SheetRow) => {
    const cells = cellsOf(line);
    return { date: cells('date')[0] ?? '', time: cells('time')[0] ?? '' };
  };
  const when = new WhenReader(place.restaurant, choices, sheet.from1904);
  await when.survey(body, whenOf);
  const reading: FileReading = { ...blank, notices, settled, columns, questions: [] };
  const missing = askForColumns(layout, when.datesHaveTimes);
  if (missing) return { ...reading, questions: [missing] };

  const chosen = new Map(Object.entries(choices.statuses ?? {}).map(([k, v]) => [statusKey(k), v]));
  const unknown = new Map<string, string>();
  const phoneOf = remembering((cell) => readPhone(cell, place.restaurant.settings.locale));
  const meaningOf = remembering((word) => chosen.get(statusKey(word)) ?? readStatus(word));
  const statusOf = (word: string, seating: Seating) => {
    if (isBlank(word))
      return instantAt(place.restaurant, seating) < place.now ? 'completed' : 'confirmed';
    const status = meaningOf(word);
    if (!status && unknown.size < MOST_UNKNOWN_STATUSES) unknown.set(statusKey(word), word);
    return status;
  };
  const readLine = (line: SheetRow): ImportRow | string | undefined => {
    const fault = faultInShape(line, layout);
    const seating = fault ?? when.read(whenOf(line));
    if (typeof seating !== 'object') return seating;
    const cells = cellsOf(line);
    const [word = ''] = cells('status');
    const status = statusOf(word, seating);
    if (!status) return `I don't know the status ${quote(word)}. Say what it means.`;
    return readRow(cells, {
      row: line.row,
      seating,
      status,
      readPhone: phoneOf,
      hasAllergies: indexes.has('allergies'),
      note: (message) => reading.problems.push({ row: line.row, skipped: false, message }),
    });
  };

  const passedOver = layout.above.map(({ row }) => row);
  await eachPaced(body, (line, index) => {
    if (index % 1000 === 0) onProgress?.('Reading', index, body.length);
    const read = readLine(line);
    if (typeof read === 'object') reading.rows.push(read);
    if (typeof read !== 'string') return;
    if (!when.hasDate(whenOf(line).date) && isFurniture(line, layout)) passedOver.push(line.row);
    else reading.problems.push({ row: line.row, skipped: true, message: read });
  });
  notices.push(...when.notices.values());
  if (passedOver.length > 0) notices.push(sayPassedOver(passedOver));
  if (!indexes.has('status')) {
    notices.push('With no status column, past rows count as completed and the rest as confirmed.');
  }
  const questions = [...when.questions.values()];
  return { ...reading, questions, unknownStatuses: [...unknown.values()] };
}

function faultInShape({ cells }: SheetRow, { header, columns }: ColumnMap): string | undefined {
  if (cells.some((cell) => cell.includes('\n') && SWALLOWED_ROW.test(cell))) {
    return 'A quote (") is not closed, so the rows after it ran into this one. Mend it.';
  }
  if (!header || cells.length <= columns.length) return undefined;
  return 'It has more cells than there are headings. Put quotes round text with a comma, or head the last column.';
}

/** A total, a repeat of the header, or a rule of dashes. */
function isFurniture({ cells }: SheetRow, { header }: ColumnMap): boolean {
  const words = cells.map(fold);
  const filled = words.filter(Boolean);
  return (
    filled.length === 0 ||
    TOTAL.test(filled[0] ?? '') ||
    words.join() === header?.cells.map(fold).join()
  );
}

function sayPassedOver(rows: number[]): string {
  const listed = `${rows.slice(0, 10).join(', ')}${rows.length > 10 ? ', …' : ''}`;
  return `Passed over as titles, headings or totals: ${count(rows.length, 'row')} (${listed}).`;
}
