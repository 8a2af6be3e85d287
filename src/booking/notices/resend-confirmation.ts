import type { Booking } from '../../domain/booking.js';
import { Refusal } from '../../domain/refusal.js';
import { wrongStatus } from '../../domain/status.js';
import type { Actor, Deps } from '../deps.js';
import { loadBooking, type BookingRef } from '../store/load-bookings.js';
import { write, type Written } from '../write.js';

/** Queues the confirmation again, by every channel that reaches the guest. `to` is where it will go. */
export function resendConfirmation(
  deps: Deps,
  actor: Actor,
  ref: BookingRef,
): Promise<Written<{ booking: Booking; to: ('email' | 'phone')[] }>> {
  return write(deps, actor, async (work) => {
    const booking = await loadBooking(work, ref);
    const { name, code, status } = booking;
    if (status !== 'pending' && status !== 'confirmed') {
      throw wrongStatus(booking, 'sent a confirmation', 'Only a booking still to come has one.');
    }
    const contacts = deps.outbox.guestChannels.map(({ contact }) => contact);
    const to = contacts.filter((contact) => booking[contact]);
    if (to.length === 0) {
      const message =
        contacts.length === 0
          ? 'Mail is not set up, so nothing was sent. Whoever runs Hoststand must set SMTP_URL and MAIL_FROM.'
          : `${name} (${code}) has no ${contacts.join(' or ')}, so nothing was sent. Add one with Edit, and the confirmation goes out by itself.`;
      throw new Refusal('guestUnreachable', message, { bookingIds: [booking.id] });
    }
    work.events.push({ type: 'resend-asked', bookingId: booking.id });
    return { booking, to };
  });
}
