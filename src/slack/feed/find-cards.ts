import { listPosted, recordFeedKeeper } from '../../booking/notices/feed-cards.js';
import { loadContext } from '../../booking/read-context.js';
import { listRequests } from '../../booking/reservations/list-bookings.js';
import type { JobContext } from '../../jobs/job-context.js';
import type { JobOf, ScheduledJob } from '../../jobs/job.js';

/** A new feed starts with the requests that wait for an answer. Other cards come as they change. */
export async function adoptFeed(
  { deps, queue }: JobContext,
  job: JobOf<'feed-set'>,
): Promise<void> {
  const { restaurantId } = job;
  const ctx = await loadContext(deps, restaurantId);
  await recordFeedKeeper(ctx, job.channelId, job.by);
  const requests = await listRequests(ctx);
  await queue.add(
    requests.map(({ id }): ScheduledJob => ({
      job: { kind: 'card', restaurantId, bookingId: id },
      due: ctx.now,
    })),
  );
}

/** Redraws those cards of these bookings and guests that exist, and posts no others. */
export async function redrawCards(
  { deps, queue }: JobContext,
  job: JobOf<'redraw'>,
): Promise<void> {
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
