import type { Canceller, Source, Status } from '../../domain/booking.js';
import type { Seating } from '../../domain/calendar.js';
import type { Contact } from '../../domain/guest.js';

/** One booking as a file states it, read and checked but not yet held against the book. */
export interface ImportRow extends Contact, Seating {
  /** As a spreadsheet numbers it. */
  row: number;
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

export interface Problem {
  row: number;
  /** The row is left out. Otherwise it is taken, and there is something to know about it. */
  skipped: boolean;
  message: string;
}

export type Stage = 'Reading' | 'Checking' | 'Saving';
export type OnProgress = (stage: Stage, done: number, total: number) => void;

export function inRowOrder(...lists: Problem[][]): Problem[] {
  return lists.flat().toSorted((a, b) => a.row - b.row);
}
