import { loadCard } from '../../../booking/guests/load-guest-facts.js';
import type { Booked } from '../../../booking/reservations/book-party.js';
import type { Stepped } from '../../../booking/reservations/set-status.js';
import { loadBooking, loadHistory } from '../../../booking/store/load-bookings.js';
import type { Written } from '../../../booking/write.js';
import { isOpen, type Booking } from '../../../domain/booking.js';
import type { Turn } from '../../transport/slack-request.js';
import { waitingRemarks } from '../waitlist/waiting-remarks.js';
import { bookingDetails } from './views/booking-details.js';
import { bookedReply, changedReply, repeatedReply, type Extras } from '../../views/outcome.js';

/** The first result may be stale by now, so a repeat shows the booking as it stands. */
async function showRepeated(turn: Turn, { id }: Booking): Promise<void> {
  await turn.reply(repeatedReply(turn, await loadCard(turn, await loadBooking(turn, { id }))));
}

export function showBooked(turn: Turn, booked: Written<Booked>, extras?: Extras): Promise<void> {
  return booked.replayed
    ? showRepeated(turn, booked.booking)
    : turn.reply(bookedReply(turn, booked, extras));
}

export async function showChanged(turn: Turn, result: Written<Stepped>): Promise<void> {
  const { booking, change, replayed } = result;
  if (replayed) return showRepeated(turn, booking);
  const mayMakeRoom = change && (!isOpen(booking) || change.before.day || change.before.size);
  const [card, waiting] = await Promise.all([
    loadCard(turn, booking),
    mayMakeRoom ? waitingRemarks(turn, change.before.day ?? booking.day) : [],
  ]);
  await turn.reply(changedReply(turn, card, result, waiting));
}

export async function showDetails(turn: Turn, booking: Booking): Promise<void> {
  const [card, history] = await Promise.all([loadCard(turn, booking), loadHistory(turn, booking)]);
  await turn.reply(bookingDetails(turn, card, history, turn.role === 'manager'));
}
