import type { LetterKind } from '../../booking/notices/letters.js';
import type { Booking } from '../../domain/booking.js';
import type { ViewContext } from '../../domain/restaurant.js';
import { sendMail, type MailSettings } from './send-mail.js';
import { writeLetter } from './write-letter.js';

export type Mailer = (ctx: ViewContext, kind: LetterKind, booking: Booking) => Promise<void>;

const WITH_CALENDAR: LetterKind[] = ['confirmed', 'changed', 'reinstated', 'cancelled'];

export function createMailer(settings: MailSettings, publicUrl: string | undefined): Mailer {
  return async (ctx, kind, booking) => {
    const { email, guestToken, status } = booking;
    if (!email) return;
    // Loaded at the first letter, so that it costs a start nothing.
    const { writeCalendar } = await import('./write-calendar.js');
    const link =
      publicUrl && guestToken ? `${publicUrl.replace(/\/+$/, '')}/b/${guestToken}` : undefined;
    const attachments = [];
    if (WITH_CALENDAR.includes(kind) && status !== 'pending') {
      attachments.push({
        filename: 'booking.ics',
        contentType: 'text/calendar; charset=utf-8; method=PUBLISH',
        content: writeCalendar(ctx, booking, link),
      });
    }
    await sendMail(settings, {
      to: email,
      headers: { 'Auto-Submitted': 'auto-generated' },
      ...writeLetter(ctx, kind, booking, link),
      attachments,
    });
  };
}
