import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect } from '../../../src/db/connect.js';
import { startEmbedded } from '../../../src/db/embedded/start-embedded.js';
import { migrate } from '../../../src/db/migrate.js';
import { readMigrations } from '../../../src/db/read-migrations.js';

export const makeFolder = () => mkdtempSync(join(tmpdir(), 'hoststand-bench-'));
export const removeFolder = (path) => rmSync(path, { recursive: true, force: true, maxRetries: 5 });

/** Runs SQL on a connection of its own, and gives the rows. */
export async function query(url: string, sql: string, values: unknown[] = []) {
  const client = await connect(url);
  return (await client.query(sql, values).finally(() => client.end())).rows;
}

/** The embedded Postgres as it ships, fsync on. With `keepIn`, its databases outlast the run. */
export async function startPostgres(keepIn?: string) {
  const dataDir = keepIn ?? makeFolder();
  const server = await startEmbedded({ dataDir });
  const urlOf = (name) => new URL(`/${name}`, server.url).href;

  async function emptyDatabase(name: string) {
    await query(server.url, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`);
    await query(server.url, `CREATE DATABASE ${name} TEMPLATE template0`);
    return urlOf(name);
  }

  return {
    url: server.url,
    urlOf,
    emptyDatabase,
    async migratedDatabase(name: string) {
      const client = await connect(await emptyDatabase(name));
      await migrate(client, 'public', await readMigrations()).finally(() => client.end());
      return urlOf(name);
    },
    async stop() {
      await server.release();
      if (!keepIn) removeFolder(dataDir);
    },
  };
}
