import type pg from 'pg';
import { applyPending, checkHistory } from '../migrate.js';
import type { Migration } from '../read-migrations.js';
import { BEGIN, prepareLongTransaction } from '../session-settings.js';
import { readEntries, type BackupPart, type Header, type Schemas } from './backup-file.js';
import { countContents, listSequences, listTables, qualify, type Contents } from './catalog.js';
import { loadVerbatim } from './load-verbatim.js';

/** Exists only inside the restoring transaction. */
const STAGE = 'hoststand_restoring';

export interface Restore {
  file: string;
  header: Header;
  schemas: Schemas;
  migrations: Migration[];
}

/**
 * Replaces the parts that the backup holds, all or nothing. Each is first rebuilt aside as its own
 * release had it and migrated there, so a backup of any earlier release fits today's tables.
 */
export async function restoreBackup(client: pg.Client, restore: Restore) {
  const { file, header, schemas, migrations } = restore;
  const restored = new Map<BackupPart, Contents>();
  await client.query(BEGIN);
  try {
    for (const { part, migrations: applied } of header.parts) {
      checkHistory(applied, migrations, 'This backup');
      const then = migrations.filter(({ name }) => applied.some((done) => done.name === name));

      await prepareLongTransaction(client, STAGE);
      await applyPending(client, STAGE, then);
      await loadStage(client, file, part);
      await applyPending(client, STAGE, migrations);

      await prepareLongTransaction(client, schemas[part]);
      await applyPending(client, schemas[part], migrations);
      await copyStage(client, schemas[part]);
      await client.query(`DROP SCHEMA ${STAGE} CASCADE`);
      restored.set(part, await countContents(client, schemas[part]));
    }
    await client.query('COMMIT');
    return restored;
  } catch (error) {
    await client.query('ROLLBACK').catch(() => {});
    throw error;
  }
}

async function loadStage(client: pg.Client, file: string, part: BackupPart): Promise<void> {
  const tables = (await listTables(client, STAGE)).map((name) => qualify(STAGE, name));
  await loadVerbatim(client, tables, async () => {
    for await (const entry of readEntries(file)) {
      if (!('part' in entry) || entry.part !== part) continue;
      if (entry.kind === 'sequence') {
        await setSequence(client, STAGE, entry);
        continue;
      }
      const table = qualify(STAGE, entry.table);
      // A table that no migration makes belongs to another program that shared the schema.
      if (!tables.includes(table)) continue;
      await client.query(`INSERT INTO ${table} SELECT * FROM unnest($1::${table}[])`, [entry.rows]);
    }
  });
}

async function copyStage(client: pg.Client, schema: string): Promise<void> {
  const names = await listTables(client, STAGE);
  const tables = names.map((name) => qualify(schema, name));
  await client.query(`TRUNCATE ${tables.join(', ')}`);
  await loadVerbatim(client, tables, async () => {
    for (const name of names) {
      const table = qualify(schema, name);
      // By way of text, since each schema has its own row and enum types. OFFSET 0 casts a row once.
      await client.query(
        `INSERT INTO ${table} SELECT (copied).* FROM
         (SELECT (t.*)::text::${table} AS copied FROM ${qualify(STAGE, name)} t OFFSET 0) rows`,
      );
    }
  });
  for (const sequence of await listSequences(client, STAGE)) {
    await setSequence(client, schema, sequence);
  }
  await client.query(`ANALYZE ${tables.join(', ')}`);
}

/** Never backwards: a sequence ignores a rollback, and the old rows would come back. */
async function setSequence(client: pg.Client, schema: string, to: { name: string; value: string }) {
  await client.query(
    'SELECT setval(to_regclass($1), greatest($2, pg_sequence_last_value(to_regclass($1))))',
    [qualify(schema, to.name), to.value],
  );
}
