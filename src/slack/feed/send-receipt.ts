import { loadCard } from '../../booking/guests/load-guest-facts.js';
import { findBooking } from '../../booking/store/load-bookings.js';
import { receipt } from './views/receipt.js';
import type { JobOf } from '../../jobs/job.js';
import { withJobLock, type JobContext } from '../../jobs/job-context.js';
import type { Messenger } from './messenger.js';
import { sendDm } from './post-to-feed.js';

export function sendReceipt(jobContext: JobContext, messenger: Messenger, job: JobOf<'receipt'>) {
  return withJobLock(jobContext, job.restaurantId, `receipt:${job.bookingId}`, async (ctx) => {
    const booking = await findBooking(ctx, { id: job.bookingId });
    if (!booking) return;
    await sendDm(messenger, ctx, job.to, receipt(ctx, await loadCard(ctx, booking)));
  });
}
