import { setTimeout as sleep } from 'node:timers/promises';
import type { Deps } from '../booking/deps.js';
import { loadContext, type ReadContext } from '../booking/read-context.js';
import type { Job, JobOf } from './job.js';
import type { Locks } from './queue/locks.js';
import type { Queue } from './queue/open-queue.js';

const RECORD_TRIES = 15;
const RECORD_WAIT_MS = 1000;

/** What every job is given. */
export interface JobContext {
  deps: Deps;
  queue: Queue;
  locks: Locks;
}

/** What runs each kind of job. A process works only the lanes for which it has handlers. */
export type JobHandlers = {
  [Kind in Job['kind']]?: (context: JobContext, job: JobOf<Kind>) => Promise<void>;
};

export function handleJob<Kind extends Job['kind']>(
  handlers: JobHandlers,
  context: JobContext,
  kind: Kind,
  job: JobOf<Kind>,
): Promise<void> {
  const handler = handlers[kind];
  if (!handler) throw new Error(`This process has no handler for a ${kind} job`);
  return handler(context, job);
}

/** Runs a task under a lock, on the book as it is once the lock is held. */
export function withJobLock(
  { deps, locks }: JobContext,
  restaurantId: string,
  lock: string,
  task: (ctx: ReadContext) => Promise<void>,
): Promise<void> {
  return locks.hold(lock, async () => {
    await task(await loadContext(deps, restaurantId));
  });
}

/** Stores that something went out. Giving up would send it twice, so this waits out a restart. */
export async function recordSent(store: () => Promise<void>): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return await store();
    } catch (error) {
      if (tries === RECORD_TRIES) throw error;
      await sleep(RECORD_WAIT_MS);
    }
  }
}
