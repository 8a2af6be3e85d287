import { sweepRestaurants } from '../booking/notices/sweep-restaurants.js';
import type { JobContext } from './job-context.js';
import { ROUTES, type Lane } from './job.js';
import { once } from './queue/open-queue.js';

/**
 * Turns a batch of what the clock has made due into jobs, and says whether there may be more. It
 * goes by the book and not by timers set at each change, so it holds for bookings that were
 * imported, restored, made before the feed, or moved to another zone.
 */
export function sweep({ deps, queue }: JobContext, lanesOff: Lane[]): Promise<boolean> {
  return sweepRestaurants(deps, (due, tx) => {
    const jobs = due.filter(({ kind }) => !lanesOff.includes(ROUTES[kind].lane));
    return queue.add(
      jobs.map((job) => once(job, deps.clock())),
      tx,
    );
  });
}
