import type { Booking } from '../../domain/booking.js';
import type { EntryToSettle } from '../../domain/waitlist.js';
import type { UnitOfWork } from '../unit-of-work.js';

/** Marks an entry as booked, so that the next place goes to the next party. */
export async function settleEntry(
  work: UnitOfWork,
  { id, day }: Pick<EntryToSettle, 'id' | 'day'>,
  booking: Booking,
): Promise<void> {
  await work.db.waitlistEntry.updateMany({
    where: { id },
    data: { status: 'booked', bookingId: booking.id, offeredAt: null },
  });
  work.events.push({ type: 'waitlisted', day });
}

/** A party whose booking was a slip is back in the place that it had on the waitlist. */
export async function reopenEntry(work: UnitOfWork, { id, day }: Booking): Promise<void> {
  await work.db.waitlistEntry.updateMany({
    where: { restaurantId: work.restaurant.id, day: new Date(day), bookingId: id },
    data: { status: 'waiting', bookingId: null },
  });
}
