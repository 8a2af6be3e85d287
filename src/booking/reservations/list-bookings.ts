import { clientOf, Prisma } from '../../db/client.js';
import { OPEN_STATUSES, type Booking } from '../../domain/booking.js';
import type { LocalDate } from '../../domain/calendar.js';
import { openChangeRequest } from '../../domain/guest-change.js';
import { seatingAt } from '../../domain/restaurant.js';
import type { ReadContext } from '../read-context.js';
import { loadBookings } from '../store/load-bookings.js';

/** Every booking of these service days, whatever its status. */
export function listDays(ctx: ReadContext, first: LocalDate, last = first): Promise<Booking[]> {
  return loadBookings(ctx, { day: { gte: new Date(first), lte: new Date(last) } });
}

/** The open bookings that one person took, from today on. */
export function listTakenBy(ctx: ReadContext, userId: string): Promise<Booking[]> {
  const today = new Date(seatingAt(ctx.restaurant, ctx.now).day);
  return loadBookings(ctx, {
    day: { gte: today },
    createdBy: userId,
    status: { in: OPEN_STATUSES },
  });
}

export function listByIds(ctx: ReadContext, ids: readonly string[]): Promise<Booking[]> {
  return ids.length > 0 ? loadBookings(ctx, { id: { in: [...ids] } }) : Promise.resolve([]);
}

/** Guests' requests and changes that wait for an answer: all, or those of the days after `after`. */
export async function listRequests(ctx: ReadContext, after?: LocalDate): Promise<Booking[]> {
  const later = after && { day: { gt: new Date(after) } };
  const requests = await loadBookings(ctx, { status: 'pending', ...later });
  if (!ctx.restaurant.settings.guestChanges) return requests;
  const changes = await loadBookings(ctx, {
    day: { gte: new Date(ctx.voice.today) },
    changeRequest: { not: Prisma.DbNull },
    ...later,
  });
  return [...requests, ...changes.filter((booking) => openChangeRequest(ctx, booking))];
}

export async function hasAnyBooking({ store, restaurant }: ReadContext): Promise<boolean> {
  const where = { restaurantId: restaurant.id };
  return (await clientOf(store).booking.findFirst({ where, select: { id: true } })) !== null;
}
