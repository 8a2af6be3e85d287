import { z } from 'zod';
import { Prisma, type Tx } from '../../db/client.js';
import { COUNTED_STATUSES, OPEN_STATUSES, type Booking } from '../../domain/booking.js';
import { DAY_MINUTES, MINUTE_MS, type LocalDate } from '../../domain/calendar.js';
import type { DayState } from '../../domain/check-slot.js';
import type { HistoryEntry } from '../../domain/history.js';
import { LIMITS } from '../../domain/limits.js';
import { Refusal } from '../../domain/refusal.js';
import { instantAt, limitsRoom, type Restaurant } from '../../domain/restaurant.js';
import type { Instant } from '../../domain/zone.js';
import { toBooking, toHistoryEntry } from './rows.js';
import { selectBookings } from './select-bookings.js';

/** One restaurant's book at one moment, inside a unit of work or outside it. */
export interface ReadContext {
  db: Tx;
  restaurant: Restaurant;
  now: Instant;
}

export type BookingRef = { id: string } | { code: string };

const uuid = z.guid();

/** This restaurant's bookings that match, in order of time. */
export async function loadBookings(
  { db, restaurant }: ReadContext,
  where: Prisma.BookingWhereInput,
  page: { take?: number; skip?: number } = {},
): Promise<Booking[]> {
  const rows = await db.booking.findMany({
    where: { ...where, restaurantId: restaurant.id },
    orderBy: [{ day: 'asc' }, { minute: 'asc' }, { createdAt: 'asc' }, { code: 'asc' }],
    ...page,
  });
  return rows.map(toBooking);
}

export async function findBooking(ctx: ReadContext, ref: BookingRef): Promise<Booking | undefined> {
  if ('id' in ref && !uuid.safeParse(ref.id).success) return undefined;
  const { workspaceId, id } = ctx.restaurant;
  const row = await ctx.db.booking.findUnique({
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

export async function loadHistory({ db }: ReadContext, { id }: Booking): Promise<HistoryEntry[]> {
  const rows = await db.historyEntry.findMany({
    where: { bookingId: id },
    orderBy: { version: 'asc' },
  });
  return rows.map(toHistoryEntry);
}

/**
 * What a decision about one service day needs. Where only the slot matters and `minute` is given,
 * the rest of the day is not read.
 */
export async function loadDayState(ctx: ReadContext, day: LocalDate, minute?: number): Promise<DayState> {
  const { db, restaurant, now } = ctx;
  // As a range, so that the order by day still counts in the choice of an index.
  const ownDay = Prisma.sql`day BETWEEN ${day}::date AND ${day}::date AND status = ANY(${COUNTED_STATUSES})`;
  const ownSlot = minute === undefined ? ownDay : Prisma.sql`${ownDay} AND minute = ${minute}`;
  const where = limitsRoom(restaurant) ? withNeighbours(restaurant, day, ownDay) : ownSlot;
  return { restaurant, now, bookings: await selectBookings(db, restaurant.id, where) };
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
