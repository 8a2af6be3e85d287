import { FILE_LIMITS, tooLarge } from './limits.js';

export interface SheetRow {
  /** As a spreadsheet numbers it, empty rows included. */
  row: number;
  cells: string[];
  /** How many cells it has with the empty ones at its end. A workbook's rows have no end. */
  room: number;
}

/** A file's cells as text, without its empty rows. */
export interface Sheet {
  name: string;
  lines: SheetRow[];
  /** Its dates are counted in days from 1904, as old Macs did. */
  from1904: boolean;
}

/** The header is looked for this far down. */
export const TOP_LINES = 30;

export function addLine(lines: SheetRow[], row: number, cells: string[], room = Infinity): void {
  const width = cells.findLastIndex((cell) => cell.trim() !== '') + 1;
  if (width === 0) return;
  if (width > FILE_LIMITS.columns) throw tooLarge('columns');
  if (lines.length >= FILE_LIMITS.rows + TOP_LINES) throw tooLarge('rows');
  lines.push({ row, cells: cells.slice(0, width), room });
}
