import { existsSync } from 'node:fs';
import type pg from 'pg';
import { verifyBackup, type BackupPart, type Schemas } from '../db/backup/backup-file.js';
import { countContents, type Contents } from '../db/backup/catalog.js';
import { restoreBackup } from '../db/backup/restore-backup.js';
import { writeBackup } from '../db/backup/write-backup.js';
import { connect } from '../db/connect.js';
import { messageOf } from '../db/database-error.js';
import { folderIn, hasCluster, resolveDataDir } from '../db/embedded/folder.js';
import { startEmbedded } from '../db/embedded/start-embedded.js';
import { checkHistory } from '../db/migrate.js';
import { chooseSchema, PRACTICE_SCHEMA } from '../db/open-database.js';
import { readMigrations } from '../db/read-migrations.js';
import { count } from '../domain/wording.js';
import { explainWrite } from './file-error.js';

const BACKUP_USAGE = `hoststand backup FILE

Copies the whole book to a new file. The bot may keep running.`;

const RESTORE_USAGE = `hoststand restore FILE [--replace]

Reads a backup into an empty database. Stop the bot first.
  --replace  Restore over an existing book, after backing it up beside FILE`;

const PART_NAMES: Record<BackupPart, string> = { book: 'The book', practice: 'Practice' };

/** `hoststand backup FILE`. Gives the exit code. */
export function runBackup(args: string[]): Promise<number> {
  return runOnFile(args, BACKUP_USAGE, async (file) => {
    if (existsSync(file)) throw new Error(`${file} exists already. Choose another name.`);
    const dataDir = resolveDataDir(process.env.DATA_DIR);
    if (!process.env.DATABASE_URL && !hasCluster(folderIn(dataDir))) {
      throw new Error(`There is no book in ${dataDir} to back up. Check DATA_DIR.`);
    }
    const saved = await withConnection((client, schemas) => saveTo(file, client, schemas));
    console.log(`Backed up to ${file}.\n${describe(saved)}`);
  });
}

/** `hoststand restore FILE [--replace]`. Gives the exit code. */
export function runRestore(args: string[]): Promise<number> {
  const replace = args.includes('--replace');
  const rest = args.filter((arg) => arg !== '--replace');
  return runOnFile(rest, RESTORE_USAGE, async (file) => {
    const header = await verifyBackup(file);
    const migrations = await readMigrations();
    for (const part of header.parts) checkHistory(part.migrations, migrations, 'This backup');

    const restored = await withConnection(async (client, schemas) => {
      await requireNoOtherUser(client);
      const present = new Map<BackupPart, Contents>();
      for (const { part } of header.parts) {
        const contents = await countContents(client, schemas[part]);
        if (contents.restaurants > 0) present.set(part, contents);
      }
      if (present.size > 0) {
        if (!replace) {
          throw new Error(
            `This database is not empty, so nothing was restored.\n${describe(present)}\nAdd --replace to restore over it. What it holds now is then backed up first.`,
          );
        }
        const kept = `${file}.replaced-${new Date().toISOString().replaceAll(/[-:.]/g, '')}`;
        await saveTo(kept, client, schemas);
        console.log(`Backed up what was there to ${kept}.`);
      }
      return restoreBackup(client, { file, header, schemas, migrations });
    });
    console.log(`Restored ${file}.\n${describe(restored)}`);
  });
}

function saveTo(file: string, client: pg.Client, schemas: Schemas) {
  return writeBackup(client, schemas, file).catch((error: unknown) => {
    throw explainWrite(file, error);
  });
}

async function runOnFile(args: string[], usage: string, work: (file: string) => Promise<void>) {
  if (args.includes('--help') || args.includes('-h')) {
    console.log(`Usage: ${usage}`);
    return 0;
  }
  const [file, ...extra] = args;
  if (!file || file.startsWith('-') || extra.length > 0) {
    console.error(`Usage: ${usage}`);
    return 2;
  }
  try {
    await work(file);
    return 0;
  } catch (error) {
    console.error(messageOf(error));
    return 1;
  }
}

async function withConnection<T>(work: (client: pg.Client, schemas: Schemas) => Promise<T>) {
  const { DATABASE_URL, DATA_DIR } = process.env;
  const server = DATABASE_URL
    ? { url: DATABASE_URL, release: async () => {} }
    : await startEmbedded({ dataDir: DATA_DIR });
  try {
    const schemas = { book: chooseSchema(server.url), practice: PRACTICE_SCHEMA };
    const client = await connect(server.url);
    return await work(client, schemas).finally(() => client.end());
  } finally {
    await server.release();
  }
}

/** A booking confirmed during a restore would be in neither the old book's backup nor the new book. */
async function requireNoOtherUser(client: pg.Client): Promise<void> {
  const others = await client.query(
    `SELECT FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()
     AND application_name = current_setting('application_name')`,
  );
  if (others.rowCount) {
    throw new Error('Hoststand is running on this database. Stop it, then restore.');
  }
}

function describe(parts: Map<BackupPart, Contents>): string {
  return [...parts]
    .map(
      ([part, { restaurants, bookings }]) =>
        `${PART_NAMES[part]}: ${count(restaurants, 'restaurant')}, ${count(bookings, 'booking')}.`,
    )
    .join('\n');
}
