import { createHash } from 'node:crypto';
import PgBoss from 'pg-boss';
import { codeOf, DatabaseSetupError, messageOf } from '../../db/database-error.js';
import type { Database } from '../../db/open-database.js';
import { inTransaction } from '../../db/in-transaction.js';
import { LANES } from '../job.js';

/** A job that has been in hand for this long is taken to have died with its process. */
const ABANDONED_SECONDS = 45;
/** pg-boss retries abandoned jobs, at once and for ever. `runJob` decides about failed ones. */
const QUEUE = { expireInSeconds: ABANDONED_SECONDS, retryLimit: 1_000_000, retryDelay: 0 };

const REMEDIES: Record<string, string> = {
  '42501':
    'The user in DATABASE_URL needs CREATE on the database until that schema has been made (GRANT CREATE ON DATABASE name TO user), and must own the schema afterwards.',
  '25006': 'DATABASE_URL names a read-only server. Give it the address of the primary.',
};

/** pg-boss takes fewer names than Postgres does, and quotes none. */
export function jobSchemaOf(schema: string): string {
  return /^[a-z_][a-z\d_]{0,40}$/.test(schema)
    ? `${schema}_jobs`
    : `jobs_${createHash('sha256').update(schema).digest('hex').slice(0, 16)}`;
}

/** Creates or migrates pg-boss's schema and our queues. */
export async function installQueues({ pool, schema: bookSchema }: Database): Promise<void> {
  const schema = jobSchemaOf(bookSchema);
  const bossOn = (db: Pick<typeof pool, 'query'>) =>
    new PgBoss({
      db: { executeSql: (text, values) => db.query(text, values) },
      schema,
      supervise: false,
      schedule: false,
    });
  try {
    // Of two processes that install together, the second can fail on what the first has made.
    await bossOn(pool)
      .start()
      .catch(() => bossOn(pool).start());
    await inTransaction(pool, async (client) => {
      // Two processes that create queues together would deadlock.
      await client.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [schema]);
      // Release 0.1.0 made this index, with which every fetch reads all the jobs that are not due.
      await client.query(`DROP INDEX IF EXISTS ${schema}.job_order`);
      const boss = bossOn(client);
      for (const name of LANES) {
        // Creating leaves alone a queue that an earlier release made.
        await boss.createQueue(name, { name, ...QUEUE });
        await boss.updateQueue(name, { name, ...QUEUE });
      }
    });
  } catch (error) {
    const remedy = REMEDIES[codeOf(error) ?? ''] ?? 'Check the server at DATABASE_URL.';
    throw new DatabaseSetupError(
      `Can't set up the job queue in the schema "${schema}": ${messageOf(error)}. ${remedy}`,
    );
  }
}
