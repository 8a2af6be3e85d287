import { createHash } from 'node:crypto';
import { listFeedKeepers } from '../../booking/notices/feed-cards.js';
import { findBooking } from '../../booking/store/load-bookings.js';
import { withJobLock, type JobContext } from '../../jobs/job-context.js';
import type { JobOf } from '../../jobs/job.js';
import type { Messenger } from './messenger.js';
import { tellStaff } from './tell-staff.js';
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
    const reply = isAddress ? addressRefused(ctx, booking) : mailStopped(ctx, fault);
    const taker = booking.createdBy;
    const managers = await listFeedKeepers(ctx);
    const people = isAddress ? [taker, ...managers] : [...managers, taker];
    await tellStaff(jobContext, messenger, ctx, { key, reply, people });
  });
}
