import { loadCard } from '../../../booking/guests/load-guest-facts.js';
import type { Booked } from '../../../booking/reservations/book-party.js';
import type { Stepped } from '../../../booking/reservations/set-status.js';
import { loadBooking, loadHistory } from '../../../booking/store/load-bookings.js';
import type { Written } from '../../../booking/write.js';
import { isOpen, type Booking } from '../../../domain/booking.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { bookedReply, changedReply, repeatedReply, type Extras } from '../../views/outcome.js';
import { waitingRemarks } from '../waitlist/waiting-remarks.js';
import { remember } from './remember.js';
import { bookingDetails } from './views/booking-details.js';

/** The first result may be stale by now, so a repeat shows the booking as it stands. */
export async function showRepeated(
  request: SlackRequest,
  { id }: Pick<Booking, 'id'>,
): Promise<void> {
  await request.reply(
    repeatedReply(request, await loadCard(request, await loadBooking(request, { id }))),
  );
}

export function showBooked(
  request: SlackRequest,
  booked: Written<Booked>,
  extras?: Extras,
): Promise<void> {
  return booked.replayed
    ? showRepeated(request, booked.booking)
    : request.reply(bookedReply(request, booked, extras));
}

export async function showChanged(
  request: SlackRequest,
  result: Written<Stepped>,
  remarks: string[] = [],
): Promise<void> {
  const { booking, change, replayed } = result;
  if (replayed) return showRepeated(request, booking);
  const mayMakeRoom = change && (!isOpen(booking) || change.before.day || change.before.size);
  const [card, waiting] = await Promise.all([
    loadCard(request, booking),
    mayMakeRoom ? waitingRemarks(request, change.before.day ?? booking.day) : [],
  ]);
  await request.reply(changedReply(request, card, result, [...remarks, ...waiting]));
}

export async function showDetails(request: SlackRequest, booking: Booking): Promise<void> {
  const [card, history] = await Promise.all([
    loadCard(request, booking),
    loadHistory(request, booking),
    remember(request, { seen: [booking.id] }),
  ]);
  await request.reply(bookingDetails(request, card, history, request.role === 'manager'));
}
