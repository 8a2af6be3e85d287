import type { Tx } from '../../db/client.js';
import { PREPARED } from '../../db/prepared.js';
import type { Booking } from '../../domain/booking.js';
import { fold } from '../../domain/fold.js';
import type { Guest } from '../../domain/guest.js';
import type { HistoryEntry } from '../../domain/history.js';
import type { Restaurant } from '../../domain/restaurant.js';
import type { Instant } from '../../domain/zone.js';
import { rememberWrites, type RememberedWrite } from '../conversations/memory.js';
import { toRow, UPDATE_BOOKING } from './booking-columns.js';
import { insertClaims, type KeyClaim } from './request-keys.js';

/** What the writes of one transaction have saved, and not stored yet. */
export class PendingRows {
  /** New or changed, by id. */
  readonly guests = new Map<string, Guest>();
  readonly bookings = new Map<string, Booking>();
  readonly history: (HistoryEntry & { bookingId: string })[] = [];
  readonly remembered: RememberedWrite[] = [];
  readonly claims: KeyClaim[] = [];
}

/** Rolls back a request that turns out to have been made before. */
export class Repeated extends Error {}

const iso = (instant: Instant) => new Date(instant).toISOString();

function takeAll<T>(byId: Map<string, T>): T[] {
  const all = [...byId.values()];
  byId.clear();
  return all;
}

/**
 * Stores the pending rows in one statement, and leaves none pending. That is one round trip while
 * the restaurant is locked, and it lets parties swap tables, which the exclusion constraint would
 * refuse one row at a time.
 */
export async function storeChanges(
  db: Tx,
  restaurant: Restaurant,
  now: Instant,
  pending: PendingRows,
) {
  const claims = pending.claims.splice(0);
  const remembered = pending.remembered.splice(0);
  if (pending.guests.size + pending.bookings.size + claims.length === 0) return;
  const guests = takeAll(pending.guests).map((guest) => ({
    ...guest,
    restaurant_id: restaurant.id,
    search_name: fold(guest.name),
    erased: false,
    created_at: iso(now),
  }));
  const bookings = takeAll(pending.bookings).map((booking) => toRow(restaurant, booking));
  const history = pending.history.splice(0).map(({ bookingId, by, at, ...entry }) => ({
    ...entry,
    booking_id: bookingId,
    made_by: by,
    made_at: iso(at),
  }));
  const claimed = await db.$executeRaw`${PREPARED}
    WITH stored_guests AS (
      INSERT INTO guests
      SELECT * FROM jsonb_populate_recordset(NULL::guests, ${JSON.stringify(guests)}::jsonb)
      ON CONFLICT (id) DO UPDATE SET (name, search_name, phone, email, allergies, tags, notes) = (
        excluded.name, excluded.search_name, excluded.phone, excluded.email, excluded.allergies,
        excluded.tags, excluded.notes)
    ), stored_bookings AS (
      INSERT INTO bookings
      SELECT * FROM jsonb_populate_recordset(NULL::bookings, ${JSON.stringify(bookings)}::jsonb)
      ON CONFLICT (id) DO UPDATE SET ${UPDATE_BOOKING}
    ), stored_history AS (
      INSERT INTO history_entries
      SELECT * FROM jsonb_populate_recordset(NULL::history_entries, ${JSON.stringify(history)}::jsonb)
    ), stored_memory AS (
      ${rememberWrites(restaurant.id, now, remembered)}
    )
    ${insertClaims(restaurant.id, now, claims)}`;
  if (claimed < claims.length) throw new Repeated();
}
