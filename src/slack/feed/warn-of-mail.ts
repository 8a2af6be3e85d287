import { createHash } from 'node:crypto';
import { listFeedKeepers } from '../../booking/notices/feed-cards.js';
import { hasNotice, recordNotice } from '../../booking/notices/notices.js';
import { findBooking } from '../../booking/store/load-bookings.js';
import { recordSent, withJobLock, type JobContext } from '../../jobs/job-context.js';
import type { JobOf } from '../../jobs/job.js';
import type { Messenger } from './messenger.js';
import { isPerson, postToFeed, sendDm } from './post-to-feed.js';
import { addressRefused, mailStopped } from './views/mail-warning.js';

/**
 * Tells the feed, or else one person, that mail did not go out: once for a booking's refused
 * address, and once a day for a fault of the server.
 */
export function warnOfMail(
  jobContext: JobContext,
  messenger: Messenger,
  { restaurantId, bookingId, fault }: JobOf<'mail-warning'>,
): Promise<void> {
  return withJobLock(jobContext, restaurantId, `mail-warning:${restaurantId}`, async (ctx) => {
    const booking = await findBooking(ctx, { id: bookingId });
    if (!booking?.email) return;
    const isAddress = fault === 'recipient';
    // Enough of a hash to tell a corrected address from the old one, and too little to identify it.
    const address = createHash('sha256').update(booking.email).digest('hex').slice(0, 4);
    const key = `mail-warning:${isAddress ? `${bookingId}:${address}` : ctx.voice.today}`;
    if (await hasNotice(ctx, key)) return;

    const reply = isAddress ? addressRefused(ctx, booking) : mailStopped(ctx, fault);
    const record = () => recordNotice(ctx, key);
    const { feedChannelId: channelId } = ctx.restaurant;
    const taker = booking.createdBy;
    if (channelId) {
      return postToFeed(jobContext, messenger, ctx, { channelId, reply, record, fallback: taker });
    }
    const managers = await listFeedKeepers(ctx);
    const people = isAddress ? [taker, ...managers] : [...managers, taker];
    for (const person of people.filter(isPerson)) {
      if (await sendDm(messenger, ctx, person, reply)) return recordSent(record);
    }
  });
}
