import { clientOf } from '../../db/client.js';
import type { Booking } from '../../domain/booking.js';
import type { Guest, GuestFacts } from '../../domain/guest.js';
import type { Rating } from '../../domain/rating.js';
import { Refusal } from '../../domain/refusal.js';
import { seatingAt } from '../../domain/restaurant.js';
import { loadRatings } from '../ratings/load-ratings.js';
import type { ReadContext } from '../read-context.js';
import { loadBookings } from '../store/load-bookings.js';
import { toGuest } from '../store/rows.js';

export interface Profile {
  guest: Guest;
  facts: GuestFacts;
  /** Today's and later ones, soonest first, then earlier ones, latest first. */
  bookings: Booking[];
  /** The rated visits, latest first. */
  ratings: { booking: Booking; rating: Rating }[];
}

export async function loadGuestRow({ store, restaurant }: ReadContext, id: string) {
  const row = await clientOf(store).guest.findFirst({ where: { id, restaurantId: restaurant.id } });
  if (row) return row;
  const message = `That guest is not in ${restaurant.name}'s book. The profile may have been merged into another: search for the name.`;
  throw new Refusal('notFound', message);
}

export async function loadGuest(ctx: ReadContext, id: string): Promise<Guest> {
  const row = await loadGuestRow(ctx, id);
  if (!row.erased) return toGuest(row);
  throw new Refusal('notFound', "That guest's details were erased, so there is no profile.");
}

export async function loadProfiles(ctx: ReadContext, guests: readonly Guest[]): Promise<Profile[]> {
  const all = await loadBookings(ctx, { guestId: { in: guests.map(({ id }) => id) } });
  const ratings = await ratingsOf(ctx, all);
  return guests.map((guest) => profileOf(ctx, guest, all, ratings));
}

export async function loadProfile(ctx: ReadContext, id: string): Promise<Profile> {
  const guest = await loadGuest(ctx, id);
  const all = await loadBookings(ctx, { guestId: id });
  return profileOf(ctx, guest, all, await ratingsOf(ctx, all));
}

async function ratingsOf(
  ctx: ReadContext,
  bookings: readonly Booking[],
): Promise<Profile['ratings']> {
  const byId = await loadRatings(
    ctx,
    bookings.map(({ id }) => id),
  );
  return bookings.toReversed().flatMap((booking) => {
    const rating = byId.get(booking.id);
    return rating ? { booking, rating } : [];
  });
}

function profileOf(
  { restaurant, now }: ReadContext,
  guest: Guest,
  all: readonly Booking[],
  ratings: Profile['ratings'],
): Profile {
  const today = seatingAt(restaurant, now).day;
  const own = all.filter(({ guestId }) => guestId === guest.id);
  const tally = (status: Booking['status']) => own.filter((one) => one.status === status).length;
  const { allergies, tags } = guest;
  return {
    guest,
    facts: { allergies, tags, visits: tally('completed'), noShows: tally('no-show') },
    ratings: ratings.filter(({ booking }) => booking.guestId === guest.id),
    bookings: [
      ...own.filter(({ day }) => day >= today),
      ...own.filter(({ day }) => day < today).toReversed(),
    ],
  };
}
