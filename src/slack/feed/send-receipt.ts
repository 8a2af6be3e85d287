import { loadCard } from '../../booking/guests/load-guest-facts.js';
import { findBooking } from '../../booking/store/load-bookings.js';
import { receipt } from './views/receipt.js';
import type { JobOf } from '../../jobs/job.js';
import { withPresent, type Tools } from '../../jobs/job-context.js';
import type { Messenger } from './messenger.js';
import { sendDm } from './post-to-feed.js';

export function sendReceipt(tools: Tools, messenger: Messenger, job: JobOf<'receipt'>) {
  return withPresent(tools, job.restaurantId, `receipt:${job.bookingId}`, async (present) => {
    const booking = await findBooking(present, { id: job.bookingId });
    if (!booking) return;
    await sendDm(messenger, present, job.to, receipt(present, await loadCard(present, booking)));
  });
}
