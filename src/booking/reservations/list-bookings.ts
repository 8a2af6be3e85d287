import { OPEN_STATUSES, type Booking } from '../../domain/booking.js';
import type { LocalDate } from '../../domain/calendar.js';
import { seatingAt } from '../../domain/restaurant.js';
import { loadBookings, type ReadContext } from '../store/load-bookings.js';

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
