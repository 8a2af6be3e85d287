import type { webApi } from '@slack/bolt';
import type { Outbox } from '../booking/book.js';
import type { Database } from '../db/open-database.js';
import type { Instant } from '../domain/zone.js';
import type { Log } from '../log.js';

export interface JobNeeds {
  database: Database;
  clock: () => Instant;
  log: Log;
  /** Absent in a command that only enqueues. */
  client?: webApi.WebClient;
  mail: { smtpUrl: string; from: string } | undefined;
  publicUrl: string | undefined;
}

export interface Jobs {
  outbox: Outbox;
  withdrawReceipt: (receiptId: string) => void;
  /** Runs jobs in the background as they fall due. */
  work(): void;
  /** Runs every job that is due by the clock, and those that they enqueue. */
  runDue(): Promise<void>;
  /** Finishes the jobs in hand. */
  stop(): Promise<void>;
}

export async function startJobs(_needs: JobNeeds): Promise<Jobs> {
  const nothing = async () => {};
  return {
    outbox: { enqueue: nothing },
    withdrawReceipt() {},
    work() {},
    runDue: nothing,
    stop: nothing,
  };
}
