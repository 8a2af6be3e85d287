import { DAY_MINUTES, MINUTE_MS } from '../../domain/calendar.js';
import { Refusal } from '../../domain/refusal.js';
import type { Instant } from '../../domain/zone.js';
import type { Log } from '../../log.js';
import { jobSchema, type Job } from '../job.js';
import { once, type Queue, type Taken } from './open-queue.js';

const FIRST_WAIT_MS = 2000;
const LONGEST_WAIT_MS = 5 * MINUTE_MS;
const GIVE_UP_MS = 7 * DAY_MINUTES * MINUTE_MS;

/** The other side has said when to come back. */
export class NotBefore extends Error {
  constructor(readonly until: Instant) {
    super('Asked to wait');
  }
}

/** Trying again would get the same answer. */
export class PermanentFailure extends Error {}

export interface Runner {
  queue: Queue;
  clock: () => Instant;
  log: Log;
  handle(job: Job): Promise<void>;
  /** A job that a failure calls for, such as one that tells staff. */
  planAfterFailure(failed: Job, error: unknown, waitedMs: number): Job | undefined;
}

/** Runs a job, then removes or postpones it. If neither can be stored, it is reclaimed later. */
export async function runJob(runner: Runner, taken: Taken): Promise<void> {
  const { queue, clock } = runner;
  const job = jobSchema.safeParse(taken.data);
  const log = runner.log.child({ job: job.data?.kind, jobId: taken.id });
  let retryAt: Instant | undefined;
  try {
    // A newer release beside this one may know the kind, so an unknown job is kept.
    if (!job.success) throw job.error;
    await runner.handle(job.data);
  } catch (err) {
    const restaurantIsGone = err instanceof Refusal && err.kind === 'noRestaurant';
    retryAt = restaurantIsGone ? undefined : nextTry(err, taken, clock());
    if (retryAt === undefined && !restaurantIsGone) log.error({ err }, 'job given up');
    else if (retryAt && !(err instanceof NotBefore)) log.warn({ err }, 'job will be tried again');
    const next = job.data && runner.planAfterFailure(job.data, err, clock() - taken.data.due);
    if (next) await queue.add([once(next, clock())]);
  }
  if (retryAt === undefined) await queue.remove(taken.lane, [taken.id]);
  else await queue.postpone(taken, { retryAt, failures: (taken.data.failures ?? 0) + 1 });
}

function nextTry(error: unknown, { data }: Taken, now: Instant): Instant | undefined {
  if (error instanceof NotBefore) return error.until;
  const age = now - data.due;
  if (error instanceof PermanentFailure || age > GIVE_UP_MS) return undefined;
  // Waits for a rate limit count as tries too, so the job's age also bounds the back-off.
  const wait = Math.min(FIRST_WAIT_MS * 2 ** (data.failures ?? 0), age / 2, LONGEST_WAIT_MS);
  return now + Math.round(Math.max(FIRST_WAIT_MS, wait));
}
