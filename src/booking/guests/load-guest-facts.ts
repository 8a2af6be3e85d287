import { clientOf, Prisma } from '../../db/client.js';
import { PREPARED } from '../../db/prepared.js';
import type { Booking } from '../../domain/booking.js';
import type { GuestFacts } from '../../domain/guest.js';
import type { ReadContext } from '../read-context.js';
import { SELECT_BOOKING } from '../store/booking-columns.js';

/** A booking with what is known of its guest. */
export interface Card {
  booking: Booking;
  guest: GuestFacts;
}

export const NO_FACTS: GuestFacts = { allergies: null, tags: [], visits: 0, noShows: 0 };

/** The `GuestFacts`, as JSON, of the enclosing query's row of `guests`. */
export const GUEST_FACTS = Prisma.raw(`(
  SELECT json_build_object('allergies', guests.allergies, 'tags', guests.tags,
    'visits', count(*) FILTER (WHERE status = 'completed'),
    'noShows', count(*) FILTER (WHERE status = 'no-show'),
    'lastRating', (array_agg(overall ORDER BY starts_at DESC) FILTER (WHERE overall IS NOT NULL))[1])
  FROM (SELECT status, starts_at, (SELECT overall FROM ratings WHERE booking_id = visit.id)
        FROM bookings visit WHERE guest_id = guests.id) visits)`);

async function loadGuestFacts({ store, restaurant }: ReadContext, guestIds: readonly string[]) {
  if (guestIds.length === 0) return new Map<string, GuestFacts>();
  const rows = await clientOf(store).$queryRaw<{ id: string; facts: GuestFacts }[]>`
    SELECT id, ${GUEST_FACTS} AS facts FROM guests
    WHERE id = ANY(${guestIds}::uuid[]) AND restaurant_id = ${restaurant.id}::uuid`;
  return new Map(rows.map(({ id, facts }) => [id, facts]));
}

/** A booking and its guest in one statement, for the feed, which reads both at every change. */
export async function findCard(
  { store, restaurant }: ReadContext,
  bookingId: string,
): Promise<Card | undefined> {
  // As text, the restaurant can't lead the plan to an index that holds its whole book.
  const [row] = await clientOf(store).$queryRaw<
    { booking: Booking; guest: GuestFacts | null }[]
  >`${PREPARED}
    SELECT to_json(booking) AS booking,
      (SELECT ${GUEST_FACTS} FROM guests WHERE id = booking."guestId") AS guest
    FROM (SELECT ${SELECT_BOOKING} FROM bookings
          WHERE id = ${bookingId}::uuid AND restaurant_id::text = ${restaurant.id}) booking`;
  return row && { booking: row.booking, guest: row.guest ?? NO_FACTS };
}

export async function loadCards(ctx: ReadContext, bookings: readonly Booking[]): Promise<Card[]> {
  const facts = await loadGuestFacts(
    ctx,
    bookings.flatMap(({ guestId }) => guestId ?? []),
  );
  return bookings.map((booking) => ({
    booking,
    guest: facts.get(booking.guestId ?? '') ?? NO_FACTS,
  }));
}

export async function loadCard(ctx: ReadContext, booking: Booking): Promise<Card> {
  const [card] = await loadCards(ctx, [booking]);
  return card ?? { booking, guest: NO_FACTS };
}
