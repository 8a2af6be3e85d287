import { clientOf, Prisma } from '../../db/client.js';
import type { Booking } from '../../domain/booking.js';
import type { LocalDate } from '../../domain/calendar.js';
import type { Guest } from '../../domain/guest.js';
import { loadRatings } from '../ratings/load-ratings.js';
import type { ReadContext } from '../read-context.js';
import { loadBookings } from '../store/load-bookings.js';
import { toDay, toGuest } from '../store/rows.js';

/** Service days, both included. An end that is left off is open. */
export interface Period {
  from?: LocalDate | undefined;
  to?: LocalDate | undefined;
}

export interface GuestRecord extends Guest {
  visits: number;
  noShows: number;
  lastVisit: LocalDate | null;
  /** They asked not to be asked for ratings. */
  optedOut: boolean;
}

const PAGE = 1000;

const daysIn = ({ from, to }: Period) => ({
  ...(from ? { gte: new Date(from) } : {}),
  ...(to ? { lte: new Date(to) } : {}),
});

/** The period's bookings in order of time, a page of whole days at once. */
export async function* bookingPages(ctx: ReadContext, period: Period) {
  const days = await clientOf(ctx.store).booking.groupBy({
    by: ['day'],
    where: { restaurantId: ctx.restaurant.id, day: daysIn(period) },
    orderBy: { day: 'asc' },
    _count: true,
  });
  let page: Date[] = [];
  let size = 0;
  for (const [index, { day, _count: bookings }] of days.entries()) {
    page.push(day);
    size += bookings;
    if (size < PAGE && index < days.length - 1) continue;
    yield await withGuests(ctx, await loadBookings(ctx, { day: { in: page } }));
    page = [];
    size = 0;
  }
}

async function withGuests(ctx: ReadContext, bookings: Booking[]) {
  const ids = [...new Set(bookings.flatMap(({ guestId }) => guestId ?? []))];
  const rows = await clientOf(ctx.store).guest.findMany({ where: { id: { in: ids } } });
  const guests = new Map(rows.map((row) => [row.id, toGuest(row)]));
  const ratings = await loadRatings(
    ctx,
    bookings.map(({ id }) => id),
  );
  return bookings.map((booking) => ({
    booking,
    guest: guests.get(booking.guestId ?? ''),
    rating: ratings.get(booking.id),
  }));
}

/** Profiles by name: all that were not erased, or those with a booking in the period. */
export async function* guestPages({ store, restaurant }: ReadContext, period: Period) {
  const db = clientOf(store);
  const booked = period.from || period.to ? { bookings: { some: { day: daysIn(period) } } } : {};
  const ids = await db.guest.findMany({
    where: { restaurantId: restaurant.id, erased: false, ...booked },
    orderBy: [{ searchName: 'asc' }, { id: 'asc' }],
    select: { id: true },
  });
  for (let start = 0; start < ids.length; start += PAGE) {
    const page = ids.slice(start, start + PAGE).map(({ id }) => id);
    const rows = await db.$queryRaw<(Omit<GuestRecord, 'lastVisit'> & { last: Date | null })[]>`
      SELECT g.id, g.name, g.phone, g.email, g.allergies, g.tags, g.notes,
        count(*) FILTER (WHERE status IN ('seated', 'completed'))::int AS visits,
        count(*) FILTER (WHERE status = 'no-show')::int AS "noShows",
        max(day) FILTER (WHERE status IN ('seated', 'completed')) AS last,
        EXISTS (SELECT FROM rating_opt_outs o
          WHERE o.restaurant_id = g.restaurant_id AND contact IN (g.phone, g.email)) AS "optedOut"
      FROM guests g LEFT JOIN bookings ON guest_id = g.id
      WHERE g.id = ANY(${page}::uuid[]) AND NOT g.erased
      GROUP BY g.id ORDER BY g.search_name, g.id`;
    yield rows.map(({ last, ...guest }): GuestRecord => ({
      ...guest,
      lastVisit: last && toDay(last),
    }));
  }
}

/** Whether guests can change, confirm or rate their bookings here, or ever have. */
export async function usesGuestFeedback({ store, restaurant }: ReadContext): Promise<boolean> {
  const { guestChanges, guestConfirms, ratings } = restaurant.settings;
  if (guestChanges || guestConfirms || ratings) return true;
  const traces = [{ guestConfirmedAt: { not: null } }, { changeRequest: { not: Prisma.DbNull } }];
  const OR = [
    { ratings: { some: {} } },
    { ratingOptOuts: { some: {} } },
    { bookings: { some: { OR: traces } } },
  ];
  return (await clientOf(store).restaurant.count({ where: { id: restaurant.id, OR } })) > 0;
}
