import { FILE_LIMITS, tooLarge } from './limits.js';

export interface SheetRow {
  /** As a spreadsheet numbers it, empty rows included. */
  row: number;
  cells: string[];
  /** How many cells it has with the empty ones at its end. A workbook's rows have no end. */
  room: number;
  /** The columns whose text is all struck out. */
  struck?: number[];
  /** Text that was struck out of cells which keep some, and is not in `cells`. */
  removed?: string[];
  hidden?: boolean;
}

/** A file's cells as text, without its empty rows. */
export interface Sheet {
  name: string;
  lines: SheetRow[];
  /** Its dates are counted in days from 1904, as old Macs did. */
  from1904: boolean;
}

/** Stands in a cell that is merged with the one above it. */
export const MERGED = '\ue000';

/** The header is looked for this far down. */
export const TOP_LINES = 30;

export function addLine(lines: SheetRow[], line: SheetRow): void {
  const width = line.cells.findLastIndex((cell) => cell.trim() !== '') + 1;
  if (width === 0) return;
  if (width > FILE_LIMITS.columns) throw tooLarge('columns');
  if (lines.length >= FILE_LIMITS.rows + TOP_LINES) throw tooLarge('rows');
  line.cells = line.cells.slice(0, width);
  lines.push(line);
}
