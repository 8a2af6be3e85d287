import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from '../../log.js';
import type { Lane } from '../job.js';
import { runJob, type Runner } from './run-job.js';

const POLL_MS = 500;
const REPEAT_WARNING_MS = 30_000;
const WATCH_MS = 100;
const BUSY = 0.75;
const AT_ONCE: Record<Lane, number> = { book: 2, slack: 8, mail: 4, text: 4 };

const rest = (ms: number, signal: AbortSignal) => sleep(ms, undefined, { signal }).catch(() => {});

/** Says whether the event loop has had little idle time of late. */
function watchEventLoop(): () => boolean {
  let mark = performance.eventLoopUtilization();
  let isBusy = false;
  return () => {
    const { idle, active, utilization } = performance.eventLoopUtilization(mark);
    if (idle + active >= WATCH_MS) {
      mark = performance.eventLoopUtilization();
      isBusy = utilization > BUSY;
    }
    return isBusy;
  };
}

/** Runs a lane's jobs, several at once, until the signal, then finishes the jobs in hand. */
export async function workLane(runner: Runner, lane: Lane, signal: AbortSignal): Promise<void> {
  const inHand = new Set<Promise<void>>();
  let onFree = () => {};
  const isBusy = watchEventLoop();
  let quietUntil = 0;
  const take = (count: number) =>
    runner.queue.take(lane, count).catch((err: unknown) => {
      if (performance.now() >= quietUntil) {
        runner.log.warn({ err, lane }, 'jobs not fetched');
        quietUntil = performance.now() + REPEAT_WARNING_MS;
      }
      return [];
    });
  while (!signal.aborted) {
    // A host is waiting for a reply, and nobody for a job, so a busy process pauses, then runs one.
    if (isBusy()) await rest(WATCH_MS, signal);
    const places = isBusy() ? 1 : AT_ONCE[lane];
    const free = places - inHand.size;
    const batch = free > 0 ? await take(free) : [];
    for (const taken of batch) {
      const running: Promise<void> = runJob(runner, taken)
        .catch((err: unknown) => runner.log.warn({ err }, "a job's outcome was not stored"))
        .finally(() => {
          inHand.delete(running);
          onFree();
        });
      inHand.add(running);
    }
    if (batch.length < free) await rest(POLL_MS, signal);
    else if (inHand.size >= places) {
      await Promise.race([
        new Promise<void>((done) => (onFree = done)),
        sleep(POLL_MS, undefined, { ref: false }),
      ]);
    }
  }
  await Promise.all(inHand);
}

/** Runs a lane's due jobs one by one, in order, and says whether there were any. */
export async function drainLane(runner: Runner, lane: Lane): Promise<boolean> {
  const due = await runner.queue.takeAllDue(lane);
  for (const taken of due) await runJob(runner, taken);
  return due.length > 0;
}

/** Runs `step` until it gives false or the signal comes, and pauses while the process is busy. */
export async function runInSteps(step: () => Promise<boolean>, signal: AbortSignal) {
  const isBusy = watchEventLoop();
  while (!signal.aborted && (await step())) {
    if (isBusy()) await rest(POLL_MS, signal);
  }
}

/** Runs a task now and at every interval until the signal, whether or not it fails. */
export async function repeat(
  chore: () => Promise<void>,
  ms: number,
  signal: AbortSignal,
  log: Log,
) {
  while (!signal.aborted) {
    await chore().catch((err: unknown) => log.warn({ err }, `${chore.name} failed`));
    await rest(ms, signal);
  }
}
