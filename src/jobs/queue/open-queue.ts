import { createHash } from 'node:crypto';
import PgBoss from 'pg-boss';
import type { Tx } from '../../db/client.js';
import type { Database } from '../../db/open-database.js';
import { PREPARED } from '../../db/prepared.js';
import type { Instant } from '../../domain/zone.js';
import type { Log } from '../../log.js';
import { ROUTES, type Job, type Lane, type ScheduledJob } from '../job.js';
import { installQueues, jobSchemaOf } from './install-queues.js';

export type Queue = Awaited<ReturnType<typeof openQueue>>;
export type Taken = PgBoss.JobWithMetadata<unknown>;

/** An order that is not added while the same one is still in the queue. */
export function once(job: Job, due: Instant, occasion = ''): ScheduledJob {
  const hash = createHash('sha256').update(JSON.stringify([job, occasion]));
  return { job, due, id: hash.digest('hex').slice(0, 32) };
}

/** pg-boss, on the book's pool and the book's clock. It starts no timers of its own. */
export async function openQueue(database: Database, clock: () => Instant, log: Log) {
  await installQueues(database);

  // pg-boss asks Postgres for the time, and has no setting for another clock.
  const asOf = (time: () => Instant): PgBoss.Db => ({
    executeSql(text, values) {
      const now = `'${new Date(time()).toISOString()}'::timestamptz`;
      return database.pool.query(text.replaceAll('now()', now), values);
    },
  });
  const within = (tx: Tx): PgBoss.Db => ({
    async executeSql(text, values: unknown[]) {
      await tx.$executeRawUnsafe(PREPARED.sql + text, ...values.map((value) => value ?? null));
      return { rows: [] };
    },
  });
  const boss = new PgBoss({ db: asOf(clock), schema: jobSchemaOf(database.schema) });
  boss.on('error', (err) => log.error({ err }, 'job queue failed'));

  return {
    /** One statement, whatever the number of orders. */
    async add(orders: readonly ScheduledJob[], tx?: Tx): Promise<void> {
      if (orders.length === 0) return;
      const rows = orders.map(({ job, due, id }) => ({
        id,
        name: ROUTES[job.kind].lane,
        priority: ROUTES[job.kind].priority,
        data: { ...job, due },
        startAfter: new Date(due).toISOString(),
      }));
      await boss.insert(rows, { db: tx && within(tx) });
    },

    /** Gives nothing while Postgres is down. */
    take(lane: Lane, batchSize: number): Promise<Taken[]> {
      // pg-boss takes what was due before now; a job due this very millisecond counts too.
      const db = asOf(() => clock() + 1);
      return boss.fetch<unknown>(lane, { batchSize, includeMetadata: true, db });
    },

    /** A finished job is deleted at once: the book and its notices are the record. */
    remove: (lane: string, ids: string[]) => boss.deleteJob(lane, ids),

    /** With no delay set on the queue, a job that fails as of `until` is due again then. */
    postpone: ({ name, id }: Taken, until: Instant) =>
      boss.fail(name, id, {}, { db: asOf(() => until) }),

    /** Puts back the jobs of processes that died. */
    reclaim: () => boss.expire(),
  };
}
