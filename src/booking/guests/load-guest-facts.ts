import { clientOf } from '../../db/client.js';
import type { Booking } from '../../domain/booking.js';
import type { GuestFacts } from '../../domain/guest.js';
import type { ReadContext } from '../read-context.js';

/** A booking with what is known of its guest. */
export interface Card {
  booking: Booking;
  guest: GuestFacts;
}

export const NO_FACTS: GuestFacts = { allergies: null, tags: [], visits: 0, noShows: 0 };

async function loadGuestFacts({ store, restaurant }: ReadContext, guestIds: readonly string[]) {
  if (guestIds.length === 0) return new Map<string, GuestFacts>();
  const rows = await clientOf(store).$queryRaw<(GuestFacts & { id: string })[]>`
    SELECT guests.id, allergies, tags,
           count(*) FILTER (WHERE status = 'completed')::int AS visits,
           count(*) FILTER (WHERE status = 'no-show')::int AS "noShows",
           (array_agg(overall ORDER BY starts_at DESC) FILTER (WHERE overall IS NOT NULL))[1] AS "lastRating"
    FROM guests LEFT JOIN bookings ON guest_id = guests.id
      LEFT JOIN ratings ON booking_id = bookings.id
    WHERE guests.id = ANY(${guestIds}::uuid[]) AND guests.restaurant_id = ${restaurant.id}::uuid
    GROUP BY guests.id`;
  return new Map(rows.map(({ id, ...facts }) => [id, facts]));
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
