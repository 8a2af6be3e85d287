import { needsReminder } from '../../booking/notices/find-due.js';
import { findLetterOwed, letterKey } from '../../booking/notices/letters.js';
import { hasNotice, recordNotice, seatingKey } from '../../booking/notices/notices.js';
import { findBooking } from '../../booking/store/load-bookings.js';
import { recordSent, withJobLock, type JobContext } from '../job-context.js';
import type { JobOf } from '../job.js';
import { PermanentFailure } from '../queue/run-job.js';
import type { Mailer } from './create-mailer.js';

export function sendLetter(
  jobContext: JobContext,
  mailer: Mailer,
  job: JobOf<'letter'>,
): Promise<void> {
  return withJobLock(jobContext, job.restaurantId, `mail:${job.bookingId}`, async (ctx) => {
    const booking = await findBooking(ctx, { id: job.bookingId });
    const kind = booking && (await findLetterOwed(ctx, booking, job.version));
    if (!kind) return;
    await mailer(ctx, kind, booking);
    await recordSent(() => recordNotice(ctx, letterKey(booking)));
  });
}

export function sendReminder(
  jobContext: JobContext,
  mailer: Mailer,
  job: JobOf<'reminder'>,
): Promise<void> {
  return withJobLock(jobContext, job.restaurantId, `mail:${job.bookingId}`, async (ctx) => {
    const booking = await findBooking(ctx, { id: job.bookingId });
    if (!booking || !needsReminder(booking, ctx.now)) return;
    const key = seatingKey('reminder', booking);
    if (await hasNotice(ctx, key)) return;
    await mailer(ctx, 'reminder', booking).catch(async (error: unknown) => {
      // Without a notice, every sweep would ask for it again.
      if (error instanceof PermanentFailure) await recordNotice(ctx, key);
      throw error;
    });
    await recordSent(() => recordNotice(ctx, key));
  });
}
