import { z } from 'zod';
import type { LetterKind } from '../../booking/notices/letters.js';
import type { Booking } from '../../domain/booking.js';
import type { ViewContext } from '../../domain/restaurant.js';
import { PermanentFailure } from '../queue/run-job.js';
import { writeLetter } from './write-letter.js';

export type Mailer = (ctx: ViewContext, kind: LetterKind, booking: Booking) => Promise<void>;

/** nodemailer's own run to minutes, long past when a job is taken to be abandoned. */
const TIMEOUTS = {
  dnsTimeout: 10_000,
  connectionTimeout: 10_000,
  greetingTimeout: 10_000,
  socketTimeout: 20_000,
};
const WITH_CALENDAR: LetterKind[] = ['confirmed', 'changed', 'reinstated', 'cancelled'];

const smtpError = z.object({ code: z.string(), responseCode: z.number().optional() });

export function createMailer(
  { smtpUrl, from }: { smtpUrl: string; from: string },
  publicUrl: string | undefined,
): Mailer {
  return async (ctx, kind, booking) => {
    const { email, guestToken, status } = booking;
    if (!email) return;
    // Loaded at the first letter, so that they cost a start nothing.
    const { createTransport } = await import('nodemailer');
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
    try {
      await createTransport({ url: smtpUrl, ...TIMEOUTS }).sendMail({
        from,
        // As an object it is one recipient, whatever it holds; a string is read as a list.
        to: { name: '', address: email },
        headers: { 'Auto-Submitted': 'auto-generated' },
        ...writeLetter(ctx, kind, booking, link),
        attachments,
      });
    } catch (cause) {
      throw isPermanent(cause) ? new PermanentFailure('The mail was refused', { cause }) : cause;
    }
  };
}

/** A refusal of this letter. A wrong password also gets a 5xx, but an operator can mend that. */
function isPermanent(error: unknown): boolean {
  const { code, responseCode = 500 } = smtpError.safeParse(error).data ?? {};
  return (code === 'EENVELOPE' || code === 'EMESSAGE') && responseCode >= 500;
}
