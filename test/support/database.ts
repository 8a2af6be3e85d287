import { randomBytes } from 'node:crypto';
import { inject } from 'vitest';
import { connect } from '../../src/db/connect.js';

declare module 'vitest' {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

/** A database of its own on the run's Postgres: migrated, unless `empty`. */
export async function createTestDatabase({ empty = false } = {}) {
  const server = inject('postgresUrl');
  if (!server) throw new Error('This test has no Postgres: see PURE in vitest.config.ts.');
  const name = `test_${randomBytes(6).toString('hex')}`;
  await query(server, `CREATE DATABASE ${name} TEMPLATE ${empty ? 'template0' : 'migrated'}`);
  return {
    url: new URL(`/${name}`, server).href,
    async drop() {
      await query(server, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`);
    },
  };
}

/** Runs SQL on a connection of its own, and gives the rows. */
export async function query(url: string, sql: string, values: unknown[] = []) {
  const client = await connect(url);
  try {
    return (await client.query(sql, values)).rows;
  } finally {
    await client.end();
  }
}
