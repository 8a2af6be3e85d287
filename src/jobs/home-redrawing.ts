import type { Instant } from '../domain/zone.js';
import type { ScheduledJob } from './job.js';
import { once } from './queue/open-queue.js';

const SHARED_WITHIN_MS = 2000;

/** A redrawing of App Home just after `moment`. All that fall in the same two seconds are one job. */
export function homeRedrawing(restaurantId: string, moment: Instant): ScheduledJob {
  const due = moment - (moment % SHARED_WITHIN_MS) + SHARED_WITHIN_MS;
  return once({ kind: 'home', restaurantId }, due, String(due));
}
