import type pg from 'pg';
import { DatabaseSetupError } from '../database-error.js';
import { readApplied } from '../migrate.js';
import { prepareLongTransaction } from '../session-settings.js';
import {
  BackupPart,
  writeEntries,
  type BackupRecord,
  type Header,
  type Schemas,
} from './backup-file.js';
import { countContents, listSequences, listTables, qualify, type Contents } from './catalog.js';

const ROWS_PER_ENTRY = 1000;

/** Copies every table as of one instant, while bookings go on. It migrates nothing. */
export async function writeBackup(client: pg.Client, schemas: Schemas, file: string) {
  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  try {
    await prepareLongTransaction(client, schemas.book);
    const header: Header = { kind: 'hoststand-backup-1', parts: [] };
    const saved = new Map<BackupPart, Contents>();
    for (const part of BackupPart.options) {
      const migrations = await readApplied(client, schemas[part]);
      if (migrations.length === 0) continue;
      header.parts.push({ part, migrations });
      saved.set(part, await countContents(client, schemas[part]));
    }
    if (saved.size === 0) {
      throw new DatabaseSetupError(
        'This database holds no book to back up. Check DATABASE_URL and DATA_DIR.',
      );
    }
    await writeEntries(file, entries(client, schemas, header));
    return saved;
  } finally {
    await client.query('ROLLBACK').catch(() => {});
  }
}

async function* entries(client: pg.Client, schemas: Schemas, header: Header) {
  yield header;
  for (const { part } of header.parts) {
    for (const table of await listTables(client, schemas[part])) {
      for await (const rows of readRows(client, qualify(schemas[part], table))) {
        yield { kind: 'rows', part, table, rows } satisfies BackupRecord;
      }
    }
    for (const sequence of await listSequences(client, schemas[part])) {
      yield { kind: 'sequence', part, ...sequence } satisfies BackupRecord;
    }
  }
}

async function* readRows(client: pg.Client, table: string) {
  // A thousand pictures would be longer than a string can be.
  const pictures = await client.query(
    "SELECT FROM pg_attribute WHERE attrelid = $1::regclass AND atttypid = 'bytea'::regtype",
    [table],
  );
  const count = pictures.rowCount ? 1 : ROWS_PER_ENTRY;
  await client.query(`DECLARE copying CURSOR FOR SELECT (t.*)::text AS row FROM ${table} t`);
  for (;;) {
    const { rows } = await client.query<{ row: string }>(`FETCH ${count} FROM copying`);
    if (rows.length === 0) break;
    yield rows.map(({ row }) => row);
  }
  await client.query('CLOSE copying');
}
