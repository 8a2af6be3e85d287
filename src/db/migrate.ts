import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { codeOf, DatabaseSetupError, messageOf } from './database-error.js';
import type { Migration } from './read-migrations.js';
import { BEGIN, prepareLongTransaction } from './session-settings.js';

/** The key that `prisma migrate` locks, so that it and we exclude each other too. */
const MIGRATION_LOCK = 72_707_369;

const REMEDIES: Record<string, string> = {
  '42501': 'The user in DATABASE_URL needs CREATE on the database and on that schema.',
  '08P01': 'A pooler at DATABASE_URL must be in transaction or session mode, not statement mode.',
};

export interface AppliedMigration {
  name: string;
  checksum: string;
}

/** Applies what is pending in one transaction: a failure or a kill leaves the database as it was. */
export async function migrate(client: pg.Client, schema: string, migrations: Migration[]) {
  try {
    await client.query(BEGIN);
    await prepareLongTransaction(client, schema);
    await applyPending(client, schema, migrations);
    await client.query('COMMIT');
  } catch (error) {
    await client.query('ROLLBACK').catch(() => {});
    if (error instanceof DatabaseSetupError) throw error;
    const remedy =
      REMEDIES[codeOf(error) ?? ''] ??
      'DATABASE_URL must name a writable database with btree_gist available, and a schema (?schema=) that only Hoststand uses.';
    throw new DatabaseSetupError(
      `Can't migrate the schema "${schema}": ${messageOf(error)}. Nothing was changed. ${remedy}`,
    );
  }
}

/** The caller holds the transaction. */
export async function applyPending(client: pg.Client, schema: string, migrations: Migration[]) {
  await lockMigrations(client);
  const applied = await readApplied(client, schema);
  checkHistory(applied, migrations, 'This database');
  if (applied.length === 0) await createHistory(client, schema);
  for (const { name, sql, checksum } of migrations) {
    if (applied.some((done) => done.name === name)) continue;
    await client.query(sql);
    await client.query(
      `INSERT INTO ${historyTable(schema)} (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksum, name],
    );
  }
}

async function lockMigrations(client: pg.Client): Promise<void> {
  await client.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
}

export async function readApplied(client: pg.Client, schema: string): Promise<AppliedMigration[]> {
  const table = await client.query(
    `SELECT FROM pg_tables WHERE schemaname = $1 AND tablename = '_prisma_migrations'`,
    [schema],
  );
  if (table.rowCount === 0) return [];
  const { rows } = await client.query<AppliedMigration & { finished: boolean }>(
    `SELECT migration_name AS name, checksum, finished_at IS NOT NULL AS finished
     FROM ${historyTable(schema)} WHERE rolled_back_at IS NULL ORDER BY migration_name`,
  );
  const failed = rows.find((row) => !row.finished);
  if (failed) {
    throw new DatabaseSetupError(
      `The migration ${failed.name} was started on this database and never finished. Settle it with "prisma migrate resolve", or restore a backup.`,
    );
  }
  return rows.map(({ name, checksum }) => ({ name, checksum }));
}

export function checkHistory(applied: AppliedMigration[], known: Migration[], subject: string) {
  for (const { name, checksum } of applied) {
    const migration = known.find((candidate) => candidate.name === name);
    if (!migration) {
      throw new DatabaseSetupError(
        `${subject} is from a newer release of Hoststand, or from another program: it has the migration ${name}, which this release lacks. Upgrade Hoststand. Nothing was changed.`,
      );
    }
    if (migration.checksum !== checksum) {
      throw new DatabaseSetupError(
        `${subject} was made with a different version of the migration ${name}. Put prisma/migrations/${name}/migration.sql back as it was, and make changes in a new migration. Nothing was changed.`,
      );
    }
  }
}

function historyTable(schema: string): string {
  return `${pg.escapeIdentifier(schema)}._prisma_migrations`;
}

async function createHistory(client: pg.Client, schema: string): Promise<void> {
  // IF NOT EXISTS would demand CREATE on the database even for a schema that is there.
  const found = await client.query('SELECT FROM pg_namespace WHERE nspname = $1', [schema]);
  if (found.rowCount === 0) await client.query(`CREATE SCHEMA ${pg.escapeIdentifier(schema)}`);
  await client.query(`
    CREATE TABLE IF NOT EXISTS ${historyTable(schema)} (
      id varchar(36) PRIMARY KEY,
      checksum varchar(64) NOT NULL,
      finished_at timestamptz,
      migration_name varchar(255) NOT NULL,
      logs text,
      rolled_back_at timestamptz,
      started_at timestamptz NOT NULL DEFAULT now(),
      applied_steps_count integer NOT NULL DEFAULT 0
    )`);
}
