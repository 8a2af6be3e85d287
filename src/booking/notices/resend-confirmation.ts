import type { Booking } from '../../domain/booking.js';
import { Refusal } from '../../domain/refusal.js';
import { wrongStatus } from '../../domain/status.js';
import type { Actor, Deps } from '../deps.js';
import { loadBooking, type BookingRef } from '../store/load-bookings.js';
import { isOptedOut, optedOutRefusal } from '../texts/opt-outs.js';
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
    const { restaurant } = work;
    const channels = deps.outbox.guestChannels.filter(
      ({ contact }) => contact === 'email' || (restaurant.settings.texts && status === 'confirmed'),
    );
    const contacts = channels.map(({ contact }) => contact);
    const { phone } = booking;
    const hasOptedOut =
      contacts.includes('phone') && !!phone && (await isOptedOut(work.store, phone));
    const to = channels
      .filter((channel) => channel.reaches(restaurant, booking))
      .flatMap(({ contact }) => (contact === 'phone' && hasOptedOut ? [] : contact));
    if (to.length === 0 && hasOptedOut) throw optedOutRefusal(name);
    if (to.length === 0 && phone && contacts.includes('phone')) {
      const message = `${name} has not agreed to texts, so nothing was sent. If they do, record it with "/restaurant texts ${code}".`;
      throw new Refusal('guestUnreachable', message, { bookingIds: [booking.id] });
    }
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
