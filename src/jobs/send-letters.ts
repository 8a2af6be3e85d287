import { needsReminder } from '../booking/notices/find-due.js';
import {
  findLetterOwed,
  letterFor,
  letterKey,
  mayAskForRating,
  type LetterKind,
} from '../booking/notices/letters.js';
import { hasNotice, recordNotice, seatingKey } from '../booking/notices/notices.js';
import type { ReadContext } from '../booking/read-context.js';
import { findBooking } from '../booking/store/load-bookings.js';
import type { Booking } from '../domain/booking.js';
import type { GuestChannel } from '../domain/guest-channel.js';
import { canBeRated, isTimeToAsk } from '../domain/rating.js';
import { recordSent, withJobLock, type JobContext } from './job-context.js';
import { PermanentFailure } from './queue/run-job.js';

/** Words a letter and delivers it by one channel. What is owed, and when, is decided here. */
export interface LetterSender extends GuestChannel {
  /** `key` names the occasion, and is the same at every try. */
  send(ctx: ReadContext, kind: LetterKind, booking: Booking, key: string): Promise<void>;
}

interface AboutBooking {
  restaurantId: string;
  bookingId: string;
}

/** The handlers of the four jobs that write to a guest, for one channel. */
export function letterHandlers(sender: LetterSender) {
  const handler =
    <J extends AboutBooking>(task: (ctx: ReadContext, booking: Booking, job: J) => Promise<void>) =>
    (jobContext: JobContext, job: J) => {
      const lock = `${sender.keyPrefix}mail:${job.bookingId}`;
      return withJobLock(jobContext, job.restaurantId, lock, async (ctx) => {
        const booking = await findBooking(ctx, { id: job.bookingId });
        if (booking && sender.reaches(ctx.restaurant, booking)) await task(ctx, booking, job);
      });
    };

  async function tell(
    ctx: ReadContext,
    booking: Booking,
    kind: LetterKind | undefined,
    repeat = '',
  ) {
    if (!kind) return;
    const key = letterKey(sender, booking);
    await sender.send(ctx, kind, booking, repeat || key);
    await recordSent(() => recordNotice(ctx, key));
  }

  async function sendOnce(ctx: ReadContext, booking: Booking, kind: LetterKind, occasion: string) {
    const key = sender.keyPrefix + occasion;
    if (await hasNotice(ctx, key)) return;
    await sender.send(ctx, kind, booking, key).catch(async (error: unknown) => {
      // Without a notice, every sweep would ask for it again.
      if (error instanceof PermanentFailure) await recordNotice(ctx, key);
      throw error;
    });
    await recordSent(() => recordNotice(ctx, key));
  }

  return {
    letter: handler<AboutBooking & { version: number }>(async (ctx, booking, { version }) =>
      tell(ctx, booking, await findLetterOwed(ctx, sender, booking, version)),
    ),
    resend: handler<AboutBooking & { askedAt?: number }>(async (ctx, booking, { askedAt }) => {
      if (booking.status === 'cancelled') return;
      const repeat = `${sender.keyPrefix}resend:${booking.id}:${askedAt}`;
      await tell(ctx, booking, letterFor(sender, undefined, booking), repeat);
    }),
    reminder: handler(async (ctx, booking) => {
      if (!needsReminder(booking, ctx.now)) return;
      await sendOnce(ctx, booking, 'reminder', seatingKey('reminder', booking));
    }),
    'rating-request': handler(async (ctx, booking) => {
      if (!canBeRated(ctx, booking) || !isTimeToAsk(booking, ctx.now)) return;
      const occasion = `rating-request:${booking.id}:${booking.day}`;
      if (await mayAskForRating(ctx, booking))
        await sendOnce(ctx, booking, 'rating-request', occasion);
      else await recordNotice(ctx, sender.keyPrefix + occasion);
    }),
  };
}
