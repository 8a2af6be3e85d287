import { createHash } from 'node:crypto';
import PgBoss from 'pg-boss';
import type { Database } from '../../db/open-database.js';
import { LANES } from '../job.js';

/** A job that has been in hand for this long is taken to have died with its process. */
const ABANDONED_SECONDS = 45;
/** `runJob` decides when to try again and when to give up, so pg-boss never must. */
const QUEUE = { expireInSeconds: ABANDONED_SECONDS, retryLimit: 1_000_000, retryDelay: 0 };

/** pg-boss takes fewer names than Postgres does, and quotes none. */
export function jobSchemaOf(schema: string): string {
  return /^[a-z_][a-z\d_]{0,40}$/.test(schema)
    ? `${schema}_jobs`
    : `jobs_${createHash('sha256').update(schema).digest('hex').slice(0, 16)}`;
}

/**
 * pg-boss has no index in the order in which it takes jobs, so each fetch would sort the backlog.
 * IF NOT EXISTS would wait for every open transaction that has added a job.
 */
const indexInOrder = (schema: string) => `DO $$ BEGIN
  IF to_regclass('${schema}.job_order') IS NULL THEN
    CREATE INDEX job_order ON ${schema}.job (name, priority DESC, created_on, id) WHERE state < 'active';
  END IF; END $$`;

/** Creates or migrates pg-boss's schema and our queues, one process at a time. */
export async function installQueues({ pool, schema: bookSchema }: Database): Promise<void> {
  const schema = jobSchemaOf(bookSchema);
  const client = await pool.connect();
  try {
    await client.query('SELECT pg_advisory_lock(hashtextextended($1, 0))', [schema]);
    const db: PgBoss.Db = { executeSql: (text, values) => client.query(text, values) };
    const boss = await new PgBoss({ db, schema, supervise: false, schedule: false }).start();
    for (const name of LANES) {
      // Creating leaves alone a queue that an earlier release made.
      await boss.createQueue(name, { name, ...QUEUE });
      await boss.updateQueue(name, { name, ...QUEUE });
    }
    await client.query(indexInOrder(schema));
    await client.query('SELECT pg_advisory_unlock_all()');
    client.release();
  } catch (error) {
    client.release(true);
    throw error;
  }
}
