import type { Log } from '../../log.js';
import { ROUTES } from '../job.js';
import type { Queue } from './open-queue.js';

const BATCH_MS = 1000;

/** Takes receipts out of the queue in batches, so that a reply costs no round trip of its own. */
export function batchWithdrawals(queue: Queue, log: Log) {
  const waiting = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let stopped = false;

  function schedule(): void {
    if (!stopped) timer ??= setTimeout(() => void flush(), BATCH_MS).unref();
  }

  async function flush(): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    const ids = [...waiting];
    if (ids.length === 0) return;
    try {
      await queue.remove(ROUTES.receipt.lane, ids);
      for (const id of ids) waiting.delete(id);
    } catch (err) {
      log.warn({ err }, 'receipts not withdrawn');
      schedule();
    }
  }

  return {
    add(receiptId: string): void {
      waiting.add(receiptId);
      schedule();
    },
    flush,
    stop(): Promise<void> {
      stopped = true;
      return flush();
    },
  };
}
