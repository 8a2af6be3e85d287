import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import type { Database } from '../../db/open-database.js';
import { withLocalLock } from '../../local-lock.js';

const RETRY_MS = 50;
const MOST_TRIES = 200;

interface Session {
  client: Promise<pg.PoolClient>;
  users: number;
  broken: boolean;
}

/**
 * Locks across processes, which Postgres frees when a process dies. They are held while Slack or a
 * mail server answers, so they all share one connection and leave the rest to bookings.
 */
export class Locks {
  #session: Session | undefined;

  constructor(private readonly database: Database) {}

  hold<T>(name: string, task: () => Promise<T>): Promise<T> {
    const key = `${this.database.schema}:${name}`;
    // A session is granted a lock that it already holds, so this process's own jobs queue here.
    return withLocalLock(key, async () => {
      if (!this.#session || this.#session.broken) {
        this.#session = { client: this.database.pool.connect(), users: 0, broken: false };
      }
      const session = this.#session;
      session.users++;
      try {
        for (let tries = 1; !(await this.#ask(session, 'pg_try_advisory_lock', key)); tries++) {
          if (tries === MOST_TRIES) throw new Error('Another process holds the lock');
          await sleep(RETRY_MS);
        }
        return await task().finally(() =>
          this.#ask(session, 'pg_advisory_unlock', key).catch(() => false),
        );
      } finally {
        await this.#leave(session);
      }
    });
  }

  /** A connection takes one query at a time. */
  #ask(session: Session, sqlFunction: string, key: string): Promise<boolean> {
    return withLocalLock(`${this.database.schema}:locks`, async () => {
      try {
        const client = await session.client;
        const sql = `SELECT ${sqlFunction}(hashtextextended($1, 0)) AS done`;
        return (await client.query<{ done: boolean }>(sql, [key])).rows[0]?.done === true;
      } catch (error) {
        session.broken = true;
        throw error;
      }
    });
  }

  async #leave(session: Session): Promise<void> {
    if (--session.users > 0) return;
    if (this.#session === session) this.#session = undefined;
    // Closing a broken connection frees whatever it could not unlock.
    (await session.client.catch(() => undefined))?.release(session.broken);
  }
}
