import type { Canceller, Source, Status } from '../../domain/booking.js';
import type { Seating } from '../../domain/calendar.js';
import type { Contact } from '../../domain/guest.js';
import { addTo } from '../../pace.js';

export interface RowPlace {
  /** As a spreadsheet numbers it. */
  row: number;
  /** Named only where several sheets are read. */
  sheet?: string | undefined;
}

/** One booking as a file states it, read and checked but not yet held against the book. */
export interface ImportRow extends Contact, Seating, RowPlace {
  size: number;
  status: Status;
  source: Source;
  code: string | null;
  notes: string | null;
  occasion: string | null;
  area: string | null;
  tables: string[];
  pinned: boolean;
  stayMinutes: number | null;
  cancelledBy: Canceller | null;
  cancelReason: string | null;
  allergies: string | null;
  tags: string[];
  guestNotes: string | null;
}

export interface Problem extends RowPlace {
  /** The row is left out. Otherwise it is taken, and there is something to know about it. */
  skipped: boolean;
  message: string;
}

export type Stage = 'Reading' | 'Checking' | 'Saving';
export type OnProgress = (stage: Stage, done: number, total: number) => void;

export function problemAt({ row, sheet }: RowPlace, skipped: boolean, message: string): Problem {
  return sheet === undefined ? { row, skipped, message } : { row, sheet, skipped, message };
}

/** "7", or "7 of March". */
export function sayRowPlace({ row, sheet }: RowPlace): string {
  return sheet === undefined ? String(row) : `${row} of “${sheet}”`;
}

/** Each sheet's problems stay together. */
export function inRowOrder(...lists: Problem[][]): Problem[] {
  const bySheet = new Map<string | undefined, Problem[]>();
  for (const problem of lists.flat()) addTo(bySheet, problem.sheet, problem);
  return [...bySheet.values()].flatMap((some) => some.toSorted((a, b) => a.row - b.row));
}
