import { loadCard, type Card } from '../../booking/guests/load-guest-facts.js';
import { findBooking } from '../../booking/store/load-bookings.js';
import type { ViewContext } from '../../domain/restaurant.js';
import { withJobLock, type JobContext } from '../../jobs/job-context.js';
import type { JobOf } from '../../jobs/job.js';
import { cardReply } from '../views/outcome.js';
import type { Reply } from '../views/reply.js';
import type { Messenger } from './messenger.js';
import { sendDm } from './post-to-feed.js';

export function sendReceipt(jobContext: JobContext, messenger: Messenger, job: JobOf<'receipt'>) {
  return withJobLock(jobContext, job.restaurantId, `receipt:${job.bookingId}`, async (ctx) => {
    const booking = await findBooking(ctx, { id: job.bookingId });
    if (!booking) return;
    await sendDm(messenger, ctx, job.to, receipt(ctx, await loadCard(ctx, booking)));
  });
}

/** A confirmation for a host who may never have seen the first. */
export function receipt(ctx: ViewContext, card: Card): Reply {
  const remark = `My answer may not have reached you. This is in ${ctx.restaurant.name}'s book, so don't book it again.`;
  return cardReply(ctx, card, { remarks: [remark] });
}
