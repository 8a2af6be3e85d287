import type { Tx } from '../../db/client.js';
import { PREPARED } from '../../db/prepared.js';
import type { Booking } from '../../domain/booking.js';
import { fold } from '../../domain/fold.js';
import type { Guest } from '../../domain/guest.js';
import type { HistoryEntry } from '../../domain/history.js';
import type { Restaurant } from '../../domain/restaurant.js';
import type { Instant } from '../../domain/zone.js';
import { rememberWrite, type RememberedWrite } from '../conversations/memory.js';
import { toRow, UPDATE_BOOKING } from './booking-columns.js';
import { insertClaim, type KeyClaim } from './request-keys.js';

export interface PendingRows {
  guests: Guest[];
  /** New or changed, each at most once. */
  bookings: Booking[];
  history: (HistoryEntry & { bookingId: string })[];
  remembered?: RememberedWrite | undefined;
  claim?: KeyClaim | undefined;
}

/** Rolls back a request that turns out to have been made before. */
export class Repeated extends Error {}

const iso = (instant: Instant) => new Date(instant).toISOString();

/**
 * Stores everything in one statement. That is one round trip while the restaurant is locked, and it
 * lets parties swap tables, which the exclusion constraint would refuse one row at a time.
 */
export async function storeChanges(
  db: Tx,
  restaurant: Restaurant,
  now: Instant,
  changes: PendingRows,
) {
  if (changes.guests.length + changes.bookings.length === 0 && !changes.claim) return;
  const guests = changes.guests.map((guest) => ({
    ...guest,
    restaurant_id: restaurant.id,
    search_name: fold(guest.name),
    erased: false,
    created_at: iso(now),
  }));
  const bookings = changes.bookings.map((booking) => toRow(restaurant, booking));
  const history = changes.history.map(({ bookingId, by, at, ...entry }) => ({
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
      ${rememberWrite(restaurant.id, now, changes.remembered)}
    )
    ${insertClaim(restaurant.id, now, changes.claim)}`;
  if (changes.claim && claimed === 0) throw new Repeated();
}
