import { findDueBriefings } from '../booking/notices/briefings.js';
import { findDue, findWatchedWaitlists } from '../booking/notices/find-due.js';
import type { JobContext } from './job-context.js';
import type { Job } from './job.js';
import { once } from './queue/open-queue.js';

/**
 * Turns what the clock has made due into jobs. It reads the book and not a list of timers, so it
 * holds for bookings that were imported, restored, made before the feed, or moved to another zone.
 */
export async function sweep({ deps, queue }: JobContext, sendsMail: boolean): Promise<void> {
  const forEach = (kind: 'briefing' | 'offers', restaurantIds: string[]): Job[] =>
    restaurantIds.map((restaurantId) => ({ kind, restaurantId }));
  const jobs = [
    ...(await findDue(deps, sendsMail)),
    ...forEach('briefing', await findDueBriefings(deps)),
    ...forEach('offers', await findWatchedWaitlists(deps)),
  ];
  await queue.add(jobs.map((job) => once(job, deps.clock())));
}
