import type { Outbox } from '../booking/deps.js';
import { lapseRequest } from '../booking/notices/lapse-request.js';
import { prune } from '../booking/notices/prune.js';
import { storeOf } from '../db/client.js';
import type { Database } from '../db/open-database.js';
import { TEXTS } from '../domain/guest-channel.js';
import type { Instant } from '../domain/zone.js';
import type { Log } from '../log.js';
import { handleJob, type JobHandlers } from './job-context.js';
import { LANES } from './job.js';
import { createMailer } from './mail/create-mailer.js';
import { planMailWarning } from './mail/plan-mail-warning.js';
import type { MailSettings, sendMail } from './mail/send-mail.js';
import { planJobs } from './plan-jobs.js';
import { Locks } from './queue/locks.js';
import { openQueue, type Queue } from './queue/open-queue.js';
import type { Runner } from './queue/run-job.js';
import { batchWithdrawals } from './queue/withdrawals.js';
import { drainLane, repeat, runInSteps, workLane } from './queue/work-lane.js';
import { letterHandlers } from './send-letters.js';
import { sweep } from './sweep.js';
import type { TextSettings } from './texts/call-twilio.js';
import { planTextWarning } from './texts/plan-text-jobs.js';
import { textHandlers } from './texts/text-handlers.js';

const SWEEP_MS = 15_000;
const PRUNE_MS = 60 * 60_000;

export interface JobNeeds {
  database: Database;
  clock: () => Instant;
  log: Log;
  /** Absent in a command that only enqueues. */
  slackHandlers?: JobHandlers;
  /** Whether a restaurant's jobs are to be dropped and not run. */
  isStopped?: (restaurantId: string) => Promise<boolean>;
  mail: MailSettings | undefined;
  /** In place of SMTP. */
  sendMail?: typeof sendMail | undefined;
  texts?: TextSettings | undefined;
  publicUrl: string | undefined;
}

export interface Jobs {
  outbox: Outbox;
  withdrawReceipt: (receiptId: string) => void;
  /** Runs jobs in the background as they fall due. */
  work(): void;
  /** Runs every job that is due by the clock, and those that they enqueue. */
  runDue(): Promise<void>;
  measure: Queue['measure'];
  /** Finishes the jobs in hand. */
  stop(): Promise<void>;
}

export async function startJobs(needs: JobNeeds): Promise<Jobs> {
  const { database, clock, log, slackHandlers, mail, texts, publicUrl } = needs;
  const queue = await openQueue(database, clock);
  const sends = { mail: !!mail, texts: !!texts };
  const mailer = mail && createMailer(mail, publicUrl, needs.sendMail);
  const outbox: Outbox = {
    guestChannels: [mailer, texts && TEXTS].flatMap((channel) => channel ?? []),
    enqueue: (tx, changes) =>
      queue.add(
        changes.flatMap((one) => planJobs(one, sends)),
        tx,
      ),
  };
  const deps = { store: storeOf(database.prisma), clock, outbox, log };
  const jobContext = { deps, queue, locks: new Locks(database) };
  const handlers: JobHandlers = {
    lapse: (_context, job) => lapseRequest(deps, job.restaurantId, job.bookingId),
    ...slackHandlers,
    ...(mailer && letterHandlers(mailer)),
    ...(texts && textHandlers(deps, texts)),
  };
  const runner: Runner = {
    queue,
    clock,
    log,
    async handle(job) {
      if (await needs.isStopped?.(job.restaurantId)) return;
      await handleJob(handlers, jobContext, job.kind, job);
    },
    planAfterFailure: (...failure) => planMailWarning(...failure) ?? planTextWarning(...failure),
  };
  const lanes = LANES.filter(
    (lane) => ({ book: deps, slack: slackHandlers, mail, text: texts })[lane],
  );
  const withdrawals = batchWithdrawals(queue, log);
  const stopping = new AbortController();
  let working: Promise<unknown> | undefined;

  const lanesOff = (['mail', 'text'] as const).filter((lane) => !lanes.includes(lane));
  const sweepBatch = () => sweep(jobContext, lanesOff);
  async function sweeping(): Promise<void> {
    await queue.reclaim();
    await runInSteps(sweepBatch, stopping.signal);
  }
  async function pruning(): Promise<void> {
    await jobContext.locks.prune();
    await prune(deps, stopping.signal);
  }

  return {
    outbox,
    withdrawReceipt: (receiptId) => withdrawals.add(receiptId),
    measure: () => queue.measure(),
    work() {
      working ??= Promise.all([
        ...lanes.map((lane) => workLane(runner, lane, stopping.signal)),
        repeat(sweeping, SWEEP_MS, stopping.signal, log),
        repeat(pruning, PRUNE_MS, stopping.signal, log),
      ]);
    },
    async runDue() {
      await withdrawals.flush();
      await queue.reclaim();
      while (await sweepBatch());
      for (let busy = true; busy;) {
        busy = false;
        for (const lane of lanes) if (await drainLane(runner, lane)) busy = true;
      }
      await pruning();
    },
    async stop() {
      stopping.abort();
      await Promise.all([working, withdrawals.stop()]);
    },
  };
}
