import type { LetterKind } from '../../booking/notices/letters.js';
import type { Booking } from '../../domain/booking.js';
import { refuseGuestCancel } from '../../domain/online-rules.js';
import type { ViewContext } from '../../domain/restaurant.js';
import { sayWhen } from '../../domain/wording.js';

/** A request is not texted about until it is answered. */
type TextedKind = Exclude<LetterKind, 'received'>;

const WORDS: Record<TextedKind, (table: string) => string> = {
  confirmed: (table) => `Your ${table} is booked.`,
  changed: (table) => `Your booking has changed. It is now a ${table}.`,
  'change-declined': (table) => `Sorry, we cannot make that change. Your ${table} stands.`,
  reinstated: (table) => `Your ${table} is booked again.`,
  declined: (table) => `Sorry, we cannot offer a ${table}.`,
  lapsed: (table) => `Sorry, we did not answer your request in time. You have no ${table}.`,
  cancelled: (table) => `Your ${table} is cancelled.`,
  reminder: (table) => `A reminder of your ${table}.`,
  'rating-request': () => 'Thank you for coming. Please tell us how it was:',
};

/**
 * It holds nothing that a guest typed, so the page can't be used to send words to a stranger. Our
 * own words are ASCII, since one other character more than halves what a segment holds.
 */
export function writeText(ctx: ViewContext, kind: TextedKind, booking: Booking, publicUrl: string) {
  const { size, code, status, guestToken, guestConfirmedAt } = booking;
  const stands = status === 'confirmed';
  const digits = [
    stands && !guestConfirmedAt && '1 to confirm',
    stands && !refuseGuestCancel(ctx, booking) && '9 to cancel',
    'STOP to opt out',
  ];
  return [
    `${ctx.restaurant.name}:`,
    WORDS[kind](`table for ${size} on ${sayWhen(booking, ctx.voice, 'short')}`),
    stands && `Code ${code}.`,
    guestToken && `${publicUrl}/b/${guestToken}`,
    `Reply ${digits.filter(Boolean).join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
