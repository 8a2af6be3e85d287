import type { Booking } from '../../domain/booking.js';
import type { Actor, Deps } from '../deps.js';
import { loadBooking, type BookingRef } from '../store/load-bookings.js';
import { write, type Written } from '../write.js';

/** Removes a booking and its history for good. The guest's profile stays. */
export function deleteBooking(
  deps: Deps,
  actor: Actor,
  ref: BookingRef,
): Promise<Written<Pick<Booking, 'code'>>> {
  return write(deps, actor, async (work) => {
    const booking = await loadBooking(work, ref);
    await work.db.booking.delete({ where: { id: booking.id }, select: { id: true } });
    work.events.push({ type: 'booking-deleted', booking });
    return { code: booking.code };
  });
}
