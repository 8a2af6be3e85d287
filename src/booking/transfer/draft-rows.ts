import { createHash, randomInt, randomUUID } from 'node:crypto';
import { isOpen, type Booking } from '../../domain/booking.js';
import { makeCode } from '../../domain/code.js';
import { fold } from '../../domain/fold.js';
import { findTablesForParty } from '../../domain/name-tables.js';
import { Refusal } from '../../domain/refusal.js';
import type { Restaurant } from '../../domain/restaurant.js';
import { stayFor } from '../../domain/settings.js';
import { draftBooking } from '../../domain/shape-booking.js';
import { newGuestToken } from '../reservations/book-party.js';
import { UNNAMED_WALK_IN } from '../reservations/seat-walk-in.js';
import type { Desk } from '../store/load-bookings.js';
import type { ImportRow, Problem } from './import-row.js';
import { eachPaced } from './pace.js';

export interface Draft {
  row: ImportRow;
  booking: Booking;
}

export interface Drafts {
  drafts: Draft[];
  /** Rows that repeat an earlier one. */
  repeats: Problem[];
  /** Rows that name a table which the restaurant lacks, or can't join. */
  withoutTable: number;
}

const digest = (parts: unknown) =>
  createHash('sha256').update(JSON.stringify(parts)).digest().toString('base64url', 0, 16);

/** Shapes each row as a booking. It reads nothing from the book, so it needs no lock. */
export async function draftRows(desk: Desk, rows: readonly ImportRow[], by: string) {
  const result: Drafts = { drafts: [], repeats: [], withoutTable: 0 };
  const firstWith = new Map<string, number>();
  const alikeSoFar = new Map<string, number>();
  const tablesNamed = new Map<string, string[]>();

  await eachPaced(rows, (row) => {
    const content = digest({ ...row, row: 0 });
    const first = firstWith.get(content);
    // Two nameless pairs can walk in at one minute; one guest does not book twice over.
    if (first !== undefined && row.name !== UNNAMED_WALK_IN) {
      const message = `It is the same as row ${first}. If it is a second party, make a cell differ.`;
      result.repeats.push({ row: row.row, skipped: true, message });
      return;
    }
    firstWith.set(content, row.row);

    const { day, minute, size, name, phone } = row;
    const identity = digest([desk.restaurant.id, day, minute, size, fold(name), phone]);
    const ordinal = alikeSoFar.get(identity) ?? 0;
    alikeSoFar.set(identity, ordinal + 1);

    const names = row.tables.join('+');
    const tableIds = tablesNamed.get(names) ?? findTables(desk.restaurant, row.tables);
    tablesNamed.set(names, tableIds);
    if (names && tableIds.length === 0) result.withoutTable++;
    const booking = shape(desk, row, tableIds, by);
    booking.importKey = `${identity}.${ordinal}`;
    result.drafts.push({ row, booking });
  });
  return result;
}

function findTables({ tables }: Restaurant, names: string[]): string[] {
  try {
    return findTablesForParty(tables, names);
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

function shape({ restaurant, now }: Desk, row: ImportRow, tableIds: string[], by: string) {
  const { name, size, day, minute, phone, email, notes, occasion, area, status, source } = row;
  const isUsualStay = row.stayMinutes === stayFor(size, restaurant.settings);
  const stayMinutes = isUsualStay ? undefined : (row.stayMinutes ?? undefined);
  const code = row.code ?? makeCode(name, randomInt);
  const booking = draftBooking(
    restaurant,
    { name, size, day, minute, phone, email, notes, occasion, area, stayMinutes },
    { id: randomUUID(), code, status, source, createdBy: by, createdAt: now },
  );
  const isOver = booking.endsAt <= now;
  // An open booking would hold its tables, and two stays in an old book may well overlap.
  booking.tableIds = isOver && isOpen(booking) ? [] : tableIds;
  booking.pinned = row.pinned && booking.tableIds.length > 0;
  // A walk-in needs no inventory, so one that has not walked in yet would be a way round it.
  if (source === 'walk-in' && booking.startsAt > now) booking.source = 'import';
  if (status === 'seated') booking.seatedAt = booking.startsAt;
  if (status === 'cancelled') {
    booking.cancelledBy = row.cancelledBy ?? 'guest';
    booking.cancelReason = row.cancelReason;
  }
  if (email && !isOver && isOpen(booking)) booking.guestToken = newGuestToken();
  return booking;
}
