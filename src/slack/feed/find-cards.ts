import { listPosted, recordFeedKeeper } from '../../booking/notices/feed-cards.js';
import { loadContext } from '../../booking/read-context.js';
import { loadBookings } from '../../booking/store/load-bookings.js';
import type { JobOf, ScheduledJob } from '../../jobs/job.js';
import type { JobContext } from '../../jobs/job-context.js';

/** A new feed starts with the requests that wait for an answer. Other cards come as they change. */
export async function adoptFeed({ deps, queue }: JobContext, job: JobOf<'feed-set'>): Promise<void> {
  const { restaurantId } = job;
  const ctx = await loadContext(deps, restaurantId);
  await recordFeedKeeper(ctx, job.channelId, job.by);
  const requests = await loadBookings(ctx, { status: 'pending' });
  await queue.add(
    requests.map(({ id }): ScheduledJob => ({
      job: { kind: 'card', restaurantId, bookingId: id },
      due: ctx.now,
    })),
  );
}

/** Redraws those cards of these bookings and guests that exist, and posts no others. */
export async function redrawCards({ deps, queue }: JobContext, job: JobOf<'redraw'>): Promise<void> {
  const { restaurantId } = job;
  const ctx = await loadContext(deps, restaurantId);
  const posted = await listPosted(ctx, job.bookingIds, job.guestIds);
  await queue.add(
    posted.map((bookingId): ScheduledJob => ({
      job: { kind: 'card', restaurantId, bookingId, onlyIfPosted: true },
      due: ctx.now,
    })),
  );
}
