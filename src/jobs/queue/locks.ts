import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '../../db/open-database.js';
import { nameStatement, PREPARED } from '../../db/prepared.js';
import { withLocalLock } from '../../local-lock.js';

const RETRY_MS = 100;
const MOST_TRIES = 100;
const RENEW_MS = 5000;
const EXPIRY = "now() + interval '20 seconds'";

const TAKE = `${PREPARED.sql}
  INSERT INTO job_locks (name, holder, expires_at) VALUES ($1, $2, ${EXPIRY})
  ON CONFLICT (name) DO UPDATE SET holder = $2, expires_at = excluded.expires_at
  WHERE job_locks.holder = $2 OR job_locks.expires_at < now()`;
const RENEW = `UPDATE job_locks SET expires_at = ${EXPIRY} WHERE name = $1 AND holder = $2`;
const RELEASE = `${PREPARED.sql} DELETE FROM job_locks WHERE name = $1 AND holder = $2`;

/**
 * Locks across processes. They are held while Slack or a mail server answers, so each is a row and
 * ties up no connection. Its holder renews it, and that of a process that died expires.
 */
export class Locks {
  readonly #holder = randomUUID();

  constructor(private readonly database: Database) {}

  hold<T>(name: string, task: () => Promise<T>): Promise<T> {
    const { pool, schema } = this.database;
    const run = (sql: string) =>
      pool.query({ name: nameStatement({ sql }), text: sql, values: [name, this.#holder] });
    // A holder is granted a lock that it already has, so this process's own jobs queue here.
    return withLocalLock(`${schema}:${name}`, async () => {
      for (let tries = 1; (await run(TAKE)).rowCount === 0; tries++) {
        if (tries === MOST_TRIES) throw new Error('Another process holds the lock');
        await sleep(RETRY_MS);
      }
      // If either statement fails, the lock expires by itself.
      const renewal = setInterval(() => void run(RENEW).catch(() => {}), RENEW_MS);
      try {
        return await task();
      } finally {
        clearInterval(renewal);
        await run(RELEASE).catch(() => {});
      }
    });
  }

  /** Deletes the locks of processes that died. */
  async prune(): Promise<void> {
    await this.database.pool.query('DELETE FROM job_locks WHERE expires_at < now()');
  }
}
