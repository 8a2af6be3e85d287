import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect } from '../../src/db/connect.js';
import { birthmarkOf } from '../../src/db/embedded/processes.js';
import { startEmbedded } from '../../src/db/embedded/start-embedded.js';
import { migrate } from '../../src/db/migrate.js';
import { readMigrations } from '../../src/db/read-migrations.js';

const PREFIX = 'hoststand-test-run-';

/** One throwaway Postgres for the run, with a migrated database for the tests to copy. */
export default async function setup(project) {
  removeAbandonedRuns();
  const dataDir = mkdtempSync(join(tmpdir(), `${PREFIX}${process.pid}-`));
  const server = await startEmbedded({ dataDir });
  const teardown = async () => {
    await server.release();
    rmSync(dataDir, { recursive: true, force: true });
  };
  try {
    await createTemplate(server.url);
  } catch (error) {
    await teardown();
    throw error;
  }
  project.provide('postgresUrl', server.url);
  return teardown;
}

async function createTemplate(url) {
  const admin = await connect(url);
  await admin.query('ALTER SYSTEM SET fsync = off');
  await admin.query('SELECT pg_reload_conf()');
  await admin.query('CREATE DATABASE migrated');
  await admin.end();

  const template = await connect(new URL('/migrated', url).href);
  await migrate(template, 'public', await readMigrations()).finally(() => template.end());
}

/** A killed run's Postgres stops by itself, but its folder stays. */
function removeAbandonedRuns() {
  for (const name of readdirSync(tmpdir()).filter((entry) => entry.startsWith(PREFIX))) {
    if (birthmarkOf(parseInt(name.slice(PREFIX.length))) !== undefined) continue;
    try {
      rmSync(join(tmpdir(), name), { recursive: true, force: true });
    } catch {
      // Another user's.
    }
  }
}
