import { OPEN_STATUSES, type Booking } from '../../domain/booking.js';
import type { LocalDate } from '../../domain/calendar.js';
import { seatingAt } from '../../domain/restaurant.js';
import { loadBookings, type Desk } from '../store/load-bookings.js';

/** Every booking of these service days, whatever its status. */
export function listDays(desk: Desk, first: LocalDate, last = first): Promise<Booking[]> {
  return loadBookings(desk, { day: { gte: new Date(first), lte: new Date(last) } });
}

/** The open bookings that one person took, from today on. */
export function listTakenBy(desk: Desk, userId: string): Promise<Booking[]> {
  const today = new Date(seatingAt(desk.restaurant, desk.now).day);
  return loadBookings(desk, {
    day: { gte: today },
    createdBy: userId,
    status: { in: OPEN_STATUSES },
  });
}
