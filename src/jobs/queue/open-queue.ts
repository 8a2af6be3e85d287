import { createHash } from 'node:crypto';
import PgBoss from 'pg-boss';
import { z } from 'zod';
import { WITH_NEXT } from '../../db/book-client.js';
import type { Tx } from '../../db/client.js';
import { inTransaction } from '../../db/in-transaction.js';
import type { Database } from '../../db/open-database.js';
import { PREPARED } from '../../db/prepared.js';
import type { Instant } from '../../domain/zone.js';
import { ROUTES, type Job, type Lane, type ScheduledJob } from '../job.js';
import { installQueues, jobSchemaOf } from './install-queues.js';

export type Queue = Awaited<ReturnType<typeof openQueue>>;

/** Stored beside a job's own fields. The times are by the book's clock. */
const storedSchema = z.looseObject({
  /** When it was first due. */
  due: z.number().catch(0),
  failures: z.number().optional(),
  retryAt: z.number().optional(),
});

export interface Taken {
  id: string;
  lane: Lane;
  priority: number;
  data: z.infer<typeof storedSchema>;
}

const ALL = 1_000_000;

/** A job that is not added while the same one is still in the queue. */
export function once(job: Job, due: Instant, occasion = ''): ScheduledJob {
  const hash = createHash('sha256').update(JSON.stringify([job, occasion]));
  return { job, due, id: hash.digest('hex').slice(0, 32) };
}

/** pg-boss, on the book's pool. It starts no timers of its own. */
export async function openQueue(database: Database, clock: () => Instant) {
  await installQueues(database);
  const { pool } = database;
  const schema = jobSchemaOf(database.schema);
  const on = (db: Pick<typeof pool, 'query'>): PgBoss.Db => ({
    executeSql: (text, values) => db.query(text, values),
  });
  const within = (tx: Tx): PgBoss.Db => ({
    async executeSql(text, values: unknown[]) {
      await tx.$executeRawUnsafe(
        PREPARED.sql + WITH_NEXT + text,
        ...values.map((value) => value ?? null),
      );
      return { rows: [] };
    },
  });
  const boss = new PgBoss({ db: on(pool), schema });

  /** pg-boss goes by Postgres's clock, so it is given the seconds to wait and not a time. */
  const toRow = ({ id, lane, priority, data }: Omit<Taken, 'id'> & { id?: string }) => ({
    id,
    name: lane,
    priority,
    data,
    startAfter: String(Math.max(0, (data.retryAt ?? data.due) - clock()) / 1000),
  });

  async function fetch(lane: Lane, options: PgBoss.FetchOptions): Promise<Taken[]> {
    // pg-boss gives no jobs when its query fails, and drops the error.
    let query: Promise<{ rows: unknown[] }> | undefined;
    const db: PgBoss.Db = { executeSql: (text, values) => (query = pool.query(text, values)) };
    const jobs = await boss.fetch<unknown>(lane, { ...options, includeMetadata: true, db });
    await query;
    return jobs
      .toSorted((a, b) => b.priority - a.priority || +a.createdOn - +b.createdOn)
      .map(({ id, priority, data }) => ({
        id,
        lane,
        priority,
        data: storedSchema.catch({ due: 0 }).parse(data),
      }));
  }

  /** Puts taken jobs back with their data as it is now. pg-boss can't change a job in place. */
  async function putBack(lane: Lane, jobs: Taken[]): Promise<void> {
    if (jobs.length === 0) return;
    const ids = jobs.map(({ id }) => id);
    await inTransaction(pool, async (client) => {
      const db = on(client);
      const deleted: unknown = await boss.deleteJob(lane, ids, { db });
      // A receipt may have been withdrawn while it was in hand.
      if (z.object({ affected: z.literal(0) }).safeParse(deleted).success) return;
      await boss.insert(jobs.map(toRow), { db });
    });
  }

  return {
    /** One statement, whatever the number of jobs. */
    async add(jobs: readonly ScheduledJob[], tx?: Tx): Promise<void> {
      if (jobs.length === 0) return;
      const rows = jobs.map(({ job, due, id }) =>
        toRow({ id, ...ROUTES[job.kind], data: { ...job, due } }),
      );
      await boss.insert(rows, { db: tx && within(tx) });
    },

    /** Takes jobs whose wait is over. */
    take: (lane: Lane, batchSize: number) => fetch(lane, { batchSize }),

    /** Takes every job that is due by the book's clock, however far that has been moved. */
    async takeAllDue(lane: Lane): Promise<Taken[]> {
      const jobs = await fetch(lane, { batchSize: ALL, ignoreStartAfter: true });
      const now = clock();
      const isDue = ({ data }: Taken) => (data.retryAt ?? data.due) <= now;
      await putBack(
        lane,
        jobs.filter((job) => !isDue(job)),
      );
      return jobs.filter(isDue);
    },

    /** A finished job is deleted at once: the book and its notices are the record. */
    remove: (lane: Lane, ids: string[]) => boss.deleteJob(lane, ids),

    postpone: (job: Taken, retry: { retryAt: Instant; failures: number }) =>
      putBack(job.lane, [{ ...job, data: { ...job.data, ...retry } }]),

    /** Puts back the jobs of processes that died. */
    reclaim: () => boss.expire(),

    /** For each lane with jobs that are overdue or being retried: how many, and the longest wait. */
    async measure() {
      const { rows } = await pool.query<{ lane: string; jobs: number; due: number }>(
        `SELECT name AS lane, count(*)::int AS jobs, min((data->>'due')::float8) AS due
         FROM ${schema}.job WHERE state < 'active' AND start_after < now() + interval '1 hour'
           AND (data->>'due')::float8 <= $1
         GROUP BY name`,
        [clock()],
      );
      return rows.map(({ lane, jobs, due }) => ({ lane, jobs, oldestMs: clock() - due }));
    },
  };
}
