import { createHash, randomInt, randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { isOpen, type Booking } from '../../domain/booking.js';
import { MINUTE_MS } from '../../domain/calendar.js';
import { makeCode } from '../../domain/code.js';
import { fold } from '../../domain/fold.js';
import { findTablesForParty } from '../../domain/name-tables.js';
import { Refusal } from '../../domain/refusal.js';
import { instantAt, type Restaurant } from '../../domain/restaurant.js';
import { stayFor } from '../../domain/settings.js';
import { addTo, eachPaced } from '../../pace.js';
import { newGuestToken } from '../guests/guest-token.js';
import type { ReadContext } from '../read-context.js';
import { UNNAMED_WALK_IN } from '../reservations/seat-walk-in.js';
import { problemAt, sayRowPlace, type ImportRow, type Problem } from './import-row.js';

export interface DraftedRow {
  row: ImportRow;
  booking: Booking;
}

export interface DraftedRows {
  drafts: DraftedRow[];
  /** Rows that repeat an earlier one. */
  repeats: Problem[];
  /** Rows that name a table which the restaurant lacks, or can't join. */
  withoutTable: number;
}

const digest = (parts: unknown) =>
  createHash('sha256').update(JSON.stringify(parts)).digest().toString('base64url', 0, 16);

const isSame = (a: ImportRow, b: ImportRow) =>
  a.code === b.code &&
  a.notes === b.notes &&
  isDeepStrictEqual({ ...a, row: b.row, sheet: b.sheet }, b);

/** Shapes each row as a booking. It reads nothing from the book, so it needs no lock. */
export async function draftRows(ctx: ReadContext, rows: readonly ImportRow[], by: string) {
  const result: DraftedRows = { drafts: [], repeats: [], withoutTable: 0 };
  const byIdentity = new Map<string, ImportRow[]>();
  const tablesNamed = new Map<string, string[]>();

  await eachPaced(rows, (row) => {
    const { day, minute, size, name, phone } = row;
    const identity = digest([ctx.restaurant.id, day, minute, size, fold(name), phone]);
    const alike = byIdentity.get(identity) ?? [];
    // Two nameless pairs can walk in at one minute; one guest does not book twice over.
    const first = name === UNNAMED_WALK_IN ? undefined : alike.find((one) => isSame(one, row));
    if (first) {
      const message = `It is the same as row ${sayRowPlace(first)}. If it is a second party, make a cell differ.`;
      result.repeats.push(problemAt(row, true, message));
      return;
    }
    const ordinal = alike.length;
    addTo(byIdentity, identity, row);

    const names = row.tables.join('+');
    const tableIds = tablesNamed.get(names) ?? findTables(ctx.restaurant, row.tables);
    tablesNamed.set(names, tableIds);
    if (names && tableIds.length === 0) result.withoutTable++;
    const booking = shape(ctx, row, tableIds, by);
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

/** Every field is spelt out. Built by spreading, as in `draftBooking`, a booking is much slower to make. */
function shape(
  { restaurant, now }: ReadContext,
  row: ImportRow,
  tables: string[],
  by: string,
): Booking {
  const { name, size, day, minute, phone, email, notes, occasion, status } = row;
  const usualStay = stayFor(size, restaurant.settings);
  const stay = row.stayMinutes ?? usualStay;
  const startsAt = instantAt(restaurant, row);
  const endsAt = startsAt + stay * MINUTE_MS;
  // An open booking would hold its tables, and two stays in an old book may well overlap.
  const tableIds = isOpen(row) && endsAt <= now ? [] : tables;
  const isCancelled = status === 'cancelled';
  return {
    id: randomUUID(),
    code: row.code ?? makeCode(name, randomInt),
    guestId: null,
    name,
    phone,
    email,
    size,
    day,
    minute,
    startsAt,
    endsAt,
    customStay: stay !== usualStay,
    status,
    // A walk-in needs no inventory, so one that has not walked in yet would be a way round it.
    source: row.source === 'walk-in' && startsAt > now ? 'import' : row.source,
    notes,
    occasion,
    areaWish: row.area,
    tableIds,
    pinned: row.pinned && tableIds.length > 0,
    cancelledBy: isCancelled ? (row.cancelledBy ?? 'guest') : null,
    cancelReason: isCancelled ? row.cancelReason : null,
    seatedAt: status === 'seated' ? startsAt : null,
    expectedAt: null,
    lapsesAt: null,
    wishes: null,
    guestConfirmedAt: null,
    changeRequest: null,
    textConsentBy: null,
    guestToken: email && isOpen(row) && endsAt > now ? newGuestToken() : null,
    importKey: null,
    importReminder: false,
    version: 1,
    createdBy: by,
    createdAt: now,
  };
}
