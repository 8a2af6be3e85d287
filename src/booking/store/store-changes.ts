import type { Tx } from '../../db/client.js';
import { PREPARED } from '../../db/prepared.js';
import type { Booking } from '../../domain/booking.js';
import { fold } from '../../domain/fold.js';
import type { Guest } from '../../domain/guest.js';
import type { HistoryEntry } from '../../domain/history.js';
import type { Restaurant } from '../../domain/restaurant.js';
import type { Instant } from '../../domain/zone.js';
import { insertClaim, type KeyClaim } from './request-keys.js';

export interface PendingRows {
  guests: Guest[];
  /** New or changed, each at most once. */
  bookings: Booking[];
  history: (HistoryEntry & { bookingId: string })[];
  claim?: KeyClaim | undefined;
}

/** Rolls back a request that turns out to have been made before. */
export class Repeated extends Error {}

const iso = (instant: Instant | null) =>
  instant === null ? null : new Date(instant).toISOString();

/**
 * Stores everything in one statement. That is one round trip while the restaurant is locked, and it
 * lets parties swap tables, which the exclusion constraint would refuse one row at a time.
 */
export async function storeChanges(db: Tx, restaurant: Restaurant, now: Instant, changes: PendingRows) {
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
      ON CONFLICT (id) DO UPDATE SET (
        guest_id, name, phone, email, size, day, minute, starts_at, ends_at, custom_stay, status,
        notes, occasion, area_wish, table_ids, pinned, cancelled_by, cancel_reason, seated_at,
        lapses_at, guest_token, version
      ) = (
        excluded.guest_id, excluded.name, excluded.phone, excluded.email, excluded.size,
        excluded.day, excluded.minute, excluded.starts_at, excluded.ends_at, excluded.custom_stay,
        excluded.status, excluded.notes, excluded.occasion, excluded.area_wish, excluded.table_ids,
        excluded.pinned, excluded.cancelled_by, excluded.cancel_reason, excluded.seated_at,
        excluded.lapses_at, excluded.guest_token, excluded.version)
    ), stored_history AS (
      INSERT INTO history_entries
      SELECT * FROM jsonb_populate_recordset(NULL::history_entries, ${JSON.stringify(history)}::jsonb)
    ) ${insertClaim(restaurant.id, now, changes.claim)}`;
  if (changes.claim && claimed === 0) throw new Repeated();
}

function toRow(restaurant: Restaurant, booking: Booking) {
  const { id, code, name, phone, email, size, day, minute } = booking;
  const { status, source, notes, occasion, pinned, version } = booking;
  return {
    id,
    code,
    name,
    phone,
    email,
    size,
    day,
    minute,
    status,
    source,
    notes,
    occasion,
    pinned,
    version,
    workspace_id: restaurant.workspaceId,
    restaurant_id: restaurant.id,
    guest_id: booking.guestId,
    starts_at: iso(booking.startsAt),
    ends_at: iso(booking.endsAt),
    custom_stay: booking.customStay,
    area_wish: booking.areaWish,
    table_ids: booking.tableIds,
    cancelled_by: booking.cancelledBy,
    cancel_reason: booking.cancelReason,
    seated_at: iso(booking.seatedAt),
    lapses_at: iso(booking.lapsesAt),
    guest_token: booking.guestToken,
    import_key: booking.importKey,
    created_by: booking.createdBy,
    created_at: iso(booking.createdAt),
  };
}
