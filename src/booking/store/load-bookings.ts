import { z } from 'zod';
import { clientOf, Prisma } from '../../db/client.js';
import { PREPARED } from '../../db/prepared.js';
import { COUNTED_STATUSES, OPEN_STATUSES, type Booking } from '../../domain/booking.js';
import { DAY_MINUTES, MINUTE_MS, type LocalDate } from '../../domain/calendar.js';
import type { DayState } from '../../domain/check-slot.js';
import type { Contact } from '../../domain/guest.js';
import type { HistoryEntry } from '../../domain/history.js';
import { LIMITS } from '../../domain/limits.js';
import { Refusal } from '../../domain/refusal.js';
import { instantAt, limitsRoom, type Restaurant } from '../../domain/restaurant.js';
import type { EntryToSettle } from '../../domain/waitlist.js';
import { selectByContact, type KnownGuest } from '../guests/attach-guest.js';
import type { ReadContext } from '../read-context.js';
import { SELECT_BOOKING } from './booking-columns.js';
import { toBooking, toHistoryEntry } from './rows.js';

export type BookingRef = { id: string } | { code: string };

const uuid = z.guid();

/** This restaurant's bookings that match, in order of time. */
export async function loadBookings(
  { store, restaurant }: ReadContext,
  where: Prisma.BookingWhereInput,
  page: { take?: number; skip?: number } = {},
): Promise<Booking[]> {
  const rows = await clientOf(store).booking.findMany({
    where: { ...where, restaurantId: restaurant.id },
    orderBy: [{ day: 'asc' }, { minute: 'asc' }, { createdAt: 'asc' }, { code: 'asc' }],
    ...page,
  });
  return rows.map(toBooking);
}

export async function findBooking(ctx: ReadContext, ref: BookingRef): Promise<Booking | undefined> {
  if ('id' in ref && !uuid.safeParse(ref.id).success) return undefined;
  const { workspaceId, id } = ctx.restaurant;
  const row = await clientOf(ctx.store).booking.findUnique({
    where:
      'id' in ref
        ? { id: ref.id }
        : { workspaceId_code: { workspaceId, code: ref.code.toUpperCase() } },
  });
  return row?.restaurantId === id ? toBooking(row) : undefined;
}

export async function loadBooking(ctx: ReadContext, ref: BookingRef): Promise<Booking> {
  const booking = await findBooking(ctx, ref);
  if (booking) return booking;
  const message =
    'code' in ref
      ? `No booking has the code ${ref.code.toUpperCase()}. Check it, or search by the guest's name.`
      : `That booking is not in ${ctx.restaurant.name}'s book. It may have been deleted.`;
  throw new Refusal('notFound', message);
}

export async function loadHistory(
  { store }: ReadContext,
  { id }: Booking,
): Promise<HistoryEntry[]> {
  const rows = await clientOf(store).historyEntry.findMany({
    where: { bookingId: id },
    orderBy: { version: 'asc' },
  });
  return rows.map(toHistoryEntry);
}

/**
 * What a decision about one service day needs. Where only the slot matters and `minutes` are given,
 * the rest of the day is not read. `guests` are the profiles that have `contact`.
 */
export async function loadDayState(
  ctx: ReadContext,
  day: LocalDate,
  minutes?: number | number[],
  contact?: Pick<Contact, 'phone' | 'email'>,
): Promise<DayState & { waiting: EntryToSettle[]; guests: KnownGuest[] }> {
  const { restaurant, now } = ctx;
  // As a range, so that the order by day still counts in the choice of an index.
  const ownDay = Prisma.sql`day BETWEEN ${day}::date AND ${day}::date AND status = ANY(${COUNTED_STATUSES})`;
  const ownSlot =
    minutes === undefined
      ? ownDay
      : Prisma.sql`${ownDay} AND minute = ANY(${[minutes].flat()}::int[])`;
  const where = limitsRoom(restaurant) ? withNeighbours(restaurant, day, ownDay) : ownSlot;
  const guests =
    contact?.phone || contact?.email
      ? Prisma.sql`(SELECT json_agg(guest)::text FROM (${selectByContact(restaurant, contact)}) guest)`
      : Prisma.sql`NULL::text`;
  return { restaurant, now, ...(await selectDay(ctx, day, where, guests)) };
}

/** Adds the stays of the days either side that can overlap one of this day's. */
function withNeighbours(restaurant: Restaurant, day: LocalDate, ownDay: Prisma.Sql): Prisma.Sql {
  const { dayStart, turnover } = restaurant.settings;
  const opens = instantAt(restaurant, { day, minute: dayStart });
  const closes = instantAt(restaurant, { day, minute: dayStart + DAY_MINUTES });
  return Prisma.sql`
    day BETWEEN ${day}::date - 1 AND ${day}::date + 1 AND (${ownDay} OR (
      day <> ${day}::date AND status = ANY(${OPEN_STATUSES})
      AND ends_at > ${new Date(opens - turnover * MINUTE_MS)}
      AND starts_at < ${new Date(closes + (LIMITS.stayMinutes + turnover) * MINUTE_MS)}))`;
}

/**
 * `loadBookings` for what is read under the lock at every booking. The rows come as one JSON text,
 * which spares Prisma converting each field of each. The text of `where` must be constant.
 * Without the inner ORDER BY, a plan made while the book is empty reads all of it by a name index.
 * The day's waitlist and the guests come too, so that a booking needs no round trip for them.
 */
async function selectDay(
  { store, restaurant, now }: ReadContext,
  day: LocalDate,
  where: Prisma.Sql,
  guests: Prisma.Sql,
) {
  const [found] = await clientOf(store).$queryRaw<
    Record<'bookings' | 'waiting' | 'guests', string | null>[]
  >`${PREPARED}
    SELECT json_agg(booking ORDER BY day, minute, "createdAt", code)::text AS bookings,
      (SELECT json_agg(entry)::text FROM (
        SELECT id, name, size, phone, email, day, minute, notes, allergies, walk_in AS "walkIn"
        FROM waitlist_entries
        WHERE restaurant_id = ${restaurant.id}::uuid AND day = ${day}::date
          AND status = 'waiting' AND lapses_at > ${new Date(now)}) entry) AS waiting,
      ${guests} AS guests
    FROM (SELECT ${SELECT_BOOKING} FROM bookings WHERE restaurant_id = ${restaurant.id}::uuid AND ${where}
          ORDER BY day, minute) booking`;
  return {
    // oxlint-disable-next-line no-unsafe-type-assertion -- The table's constraints vouch for the shape.
    bookings: JSON.parse(found?.bookings ?? '[]') as Booking[],
    // oxlint-disable-next-line no-unsafe-type-assertion -- The same holds here.
    waiting: JSON.parse(found?.waiting ?? '[]') as EntryToSettle[],
    // oxlint-disable-next-line no-unsafe-type-assertion -- And here.
    guests: JSON.parse(found?.guests ?? '[]') as KnownGuest[],
  };
}
