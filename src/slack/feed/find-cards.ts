import { listPosted, recordFeedKeeper } from '../../booking/notices/feed-cards.js';
import { openDesk } from '../../booking/read-context.js';
import { loadBookings } from '../../booking/store/load-bookings.js';
import type { JobOf, Order } from '../../jobs/job.js';
import type { Tools } from '../../jobs/job-context.js';

/** A new feed starts with the requests that wait for an answer. Other cards come as they change. */
export async function adoptFeed({ book, queue }: Tools, job: JobOf<'feed-set'>): Promise<void> {
  const { restaurantId } = job;
  const desk = await openDesk(book, restaurantId);
  await recordFeedKeeper(desk, job.channelId, job.by);
  const requests = await loadBookings(desk, { status: 'pending' });
  await queue.add(
    requests.map(({ id }): Order => ({
      job: { kind: 'card', restaurantId, bookingId: id },
      due: desk.now,
    })),
  );
}

/** Redraws those cards of these bookings and guests that exist, and posts no others. */
export async function redrawCards({ book, queue }: Tools, job: JobOf<'redraw'>): Promise<void> {
  const { restaurantId } = job;
  const desk = await openDesk(book, restaurantId);
  const posted = await listPosted(desk, job.bookingIds, job.guestIds);
  await queue.add(
    posted.map((bookingId): Order => ({
      job: { kind: 'card', restaurantId, bookingId, onlyIfPosted: true },
      due: desk.now,
    })),
  );
}
