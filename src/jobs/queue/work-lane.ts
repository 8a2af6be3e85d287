import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from '../../log.js';
import type { Lane } from '../job.js';
import { runJob, type Runner } from './run-job.js';

const POLL_MS = 500;
const AT_ONCE: Record<Lane, number> = { book: 2, slack: 8, mail: 4 };

const rest = (ms: number, signal: AbortSignal) => sleep(ms, undefined, { signal }).catch(() => {});

/** Keeps a lane's places filled until the signal, then finishes the jobs in hand. */
export async function workLane(runner: Runner, lane: Lane, signal: AbortSignal): Promise<void> {
  const inHand = new Set<Promise<void>>();
  let onFree = () => {};
  while (!signal.aborted) {
    const free = AT_ONCE[lane] - inHand.size;
    const batch = await runner.queue.take(lane, free);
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
    else if (inHand.size === AT_ONCE[lane]) await new Promise<void>((done) => (onFree = done));
  }
  await Promise.all(inHand);
}

/** Runs a lane's due jobs one by one, in order, and says whether there were any. */
export async function drainLane(runner: Runner, lane: Lane): Promise<boolean> {
  for (let ranAny = false; ; ranAny = true) {
    const [taken] = await runner.queue.take(lane, 1);
    if (!taken) return ranAny;
    await runJob(runner, taken);
  }
}

/** Does a chore now and at every interval until the signal, whether or not it fails. */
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
