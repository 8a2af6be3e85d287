import type { ImportRow } from '../../../booking/transfer/import-row.js';
import { MINUTE_MS } from '../../../domain/calendar.js';
import { instantAt, type Restaurant } from '../../../domain/restaurant.js';
import { quote } from '../choices.js';
import type { RowFindings } from '../findings.js';
import type { Entry } from '../shape/list-entries.js';
import { readRow, type Cells } from './read-row.js';
import { readCount, readSize } from './read-size.js';
import { readStatus } from './read-status.js';
import { readPhone, remembering } from './read-values.js';
import type { WhenReader } from './read-when.js';
import type { StatusReader } from './settle-status.js';

export interface ImportContext {
  restaurant: Pick<Restaurant, 'settings' | 'ranges'>;
  now: number;
}

/** A second line, inside one cell, that has the separators and the time of a whole booking. */
const SWALLOWED_ROW = /\n(?=(?:[^\n,;\t]*[,;\t]){3})(?=.*\d[-/.]\d+[-/.]\d).*\d:\d\d/;

/** Its reader gives a booking or why there is none, or nothing while the row hangs on a question. */
export function entryReader(
  { restaurant, now }: ImportContext,
  when: WhenReader,
  statuses: StatusReader,
) {
  const phoneOf = remembering((cell) => readPhone(cell, restaurant.settings.locale));
  const countOf = remembering(readCount);
  const isOver = remembering((word) => ['completed', 'no-show'].includes(readStatus(word) ?? ''));

  return (entry: Entry, findings: RowFindings): ImportRow | string | undefined => {
    const { layout, line } = entry;
    const cells: Cells = (field) =>
      layout.indexes.get(field)?.flatMap((at) => entry.cells[at] || []) ?? [];
    const visit =
      faultInShape(entry) ?? when.read(entry, isOver(cells('status')[0] ?? ''), findings);
    if (typeof visit !== 'object') return visit;
    const settled = statuses.read(
      entry,
      cells,
      (instantAt(restaurant, visit.seating) - now) / MINUTE_MS,
      findings,
    );
    if (typeof settled === 'string') return settled;
    const size = readSize(cells, { countOf, addsChildren: layout.addsChildren, findings });
    if (typeof size === 'string') return size;

    if (entry.hasDitto) findings.guess('ditto');
    if (line.hidden) findings.note('It is hidden in the sheet, and is read all the same.');
    for (const text of line.removed ?? [])
      findings.note(`${quote(text)} is struck out, and is left off.`);
    return readRow(cells, {
      row: entry.row,
      sheet: entry.sheet,
      seating: visit.seating,
      stayMinutes: visit.stayMinutes,
      size,
      status: settled.status,
      readPhone: phoneOf,
      hasAllergies: layout.indexes.has('allergies'),
      note: (message) => findings.note(message),
    });
  };
}

function faultInShape({ cells, line, layout, isUnclear }: Entry): string | undefined {
  if (cells.some((cell) => cell.includes('\n') && SWALLOWED_ROW.test(cell))) {
    return 'A quote (") is not closed, so the rows after it ran into this one. Mend it.';
  }
  if (isUnclear)
    return `${quote(line.cells.filter(Boolean).join(', '))} is neither a booking nor a heading that I can read.`;
  if (!layout.hasHeader || cells.length <= layout.columns.length) return undefined;
  return 'It has more cells than there are headings. Put quotes round text with a comma, or head the last column.';
}
