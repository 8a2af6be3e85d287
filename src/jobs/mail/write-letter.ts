import type { LetterKind } from '../../booking/notices/letters.js';
import type { Booking } from '../../domain/booking.js';
import { refuseGuestCancel } from '../../domain/online-rules.js';
import type { ViewContext } from '../../domain/restaurant.js';
import { sayList, sayWhen } from '../../domain/wording.js';

const WORDS: Record<LetterKind, { subject: string; opening: string }> = {
  received: {
    subject: 'Request received',
    opening: 'We have your request. It is not a booking yet: we will write again with our answer.',
  },
  confirmed: { subject: 'Booking confirmed', opening: 'Your table is confirmed.' },
  changed: { subject: 'Booking changed', opening: 'Your booking has changed. It is now:' },
  'change-declined': {
    subject: 'Booking not changed',
    opening: 'We are sorry: we cannot make the change that you asked for. Your booking stands:',
  },
  reinstated: {
    subject: 'Booking confirmed again',
    opening: 'Your booking is no longer cancelled. Your table is confirmed.',
  },
  declined: {
    subject: 'Request declined',
    opening: 'We are sorry: we cannot take your request, so no table is booked.',
  },
  lapsed: {
    subject: 'Request lapsed',
    opening: 'We are sorry: we did not answer your request in time, so no table is booked.',
  },
  cancelled: { subject: 'Booking cancelled', opening: 'This booking is cancelled.' },
  reminder: { subject: 'Reminder', opening: 'We look forward to seeing you.' },
  'rating-request': { subject: 'How was your visit', opening: 'Thank you for coming.' },
};
const REQUEST_CHANGED = {
  subject: 'Request changed',
  opening: 'Your request has changed, and still waits for our answer. It is now:',
};

/** Plain text, so that nothing a guest typed can become markup. The subject holds none of it. */
export function writeLetter(
  ctx: ViewContext,
  kind: LetterKind,
  booking: Booking,
  link: string | undefined,
) {
  const { restaurant, voice } = ctx;
  const { status, cancelReason } = booking;
  const { subject, opening } =
    kind === 'changed' && status === 'pending' ? REQUEST_CHANGED : WORDS[kind];
  const { address, phone } = restaurant.settings;
  const when = sayWhen(booking, voice);
  const paragraphs = [
    `Hello ${booking.name},`,
    opening,
    kind === 'declined' && cancelReason && `Our message: ${cancelReason}`,
    `${when}\nParty of ${booking.size}\nCode ${booking.code}`,
    link && status !== 'cancelled' && sayLink(ctx, kind, booking, link),
    [restaurant.name, address, phone].filter(Boolean).join('\n'),
  ];
  return {
    subject: `${subject}: ${restaurant.name}, ${when}`,
    text: `${paragraphs.filter(Boolean).join('\n\n')}\n`,
  };
}

/** Offers only what the guest's page would let them do now. */
function sayLink(ctx: ViewContext, kind: LetterKind, booking: Booking, link: string): string {
  if (kind === 'rating-request') {
    return `Please tell us how it was:\n${link}\n\nIf you would rather not be asked again:\n${link}/unsubscribe`;
  }
  const { guestChanges, guestConfirms } = ctx.restaurant.settings;
  const verbs = refuseGuestCancel(ctx, booking)
    ? []
    : guestChanges
      ? ['change', 'cancel']
      : ['cancel'];
  const offer = `${sayList(['See', ...verbs], 'or')} it here:\n${link}`;
  const asksToConfirm = kind === 'reminder' && guestConfirms && !booking.guestConfirmedAt;
  return asksToConfirm
    ? `Please confirm on your booking's page that you are coming. ${offer}`
    : offer;
}
