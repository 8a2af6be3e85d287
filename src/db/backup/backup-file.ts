import { createReadStream, createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { z } from 'zod';
import { readLines } from '../../read-lines.js';
import { DatabaseSetupError, messageOf } from '../database-error.js';

/** The real workspaces' book, and the practice restaurant's. Each has a schema of its own. */
export const BackupPart = z.enum(['book', 'practice']);
export type BackupPart = z.infer<typeof BackupPart>;
export type Schemas = Record<BackupPart, string>;

const Header = z.object({
  kind: z.literal('hoststand-backup-1'),
  parts: z.array(
    z.object({
      part: BackupPart,
      migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
    }),
  ),
});
export type Header = z.infer<typeof Header>;

const BackupRecord = z.discriminatedUnion('kind', [
  Header,
  // Rows are in Postgres's own text form, which keeps every value exactly.
  z.object({
    kind: z.literal('rows'),
    part: BackupPart,
    table: z.string(),
    rows: z.array(z.string()),
  }),
  z.object({ kind: z.literal('sequence'), part: BackupPart, name: z.string(), value: z.string() }),
  z.object({ kind: z.literal('end') }),
]);
export type BackupRecord = z.infer<typeof BackupRecord>;

/** Gzipped JSON, an entry to a line. The file gets its name only once it is whole and on disk. */
export async function writeEntries(
  file: string,
  entries: AsyncIterable<BackupRecord>,
): Promise<void> {
  const draft = `${file}.${process.pid}.partial`;
  async function* lines() {
    for await (const entry of entries) yield `${JSON.stringify(entry)}\n`;
    yield `${JSON.stringify({ kind: 'end' } satisfies BackupRecord)}\n`;
  }
  try {
    await pipeline(lines, createGzip(), createWriteStream(draft, { mode: 0o600, flush: true }));
    await rename(draft, file);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Throws, at the latest after the last entry, unless the file is whole. */
export async function* readEntries(file: string): AsyncGenerator<BackupRecord> {
  const source = createReadStream(file);
  const input = source.pipe(createGunzip());
  source.on('error', (error) => input.destroy(error));
  let last: BackupRecord | undefined;
  try {
    for await (const line of readLines(input)) {
      last = BackupRecord.parse(JSON.parse(line));
      yield last;
    }
  } catch (error) {
    const garbled = error instanceof z.ZodError || error instanceof SyntaxError;
    throw unreadable(file, garbled ? 'its content is something else' : messageOf(error));
  } finally {
    source.destroy();
  }
  if (last?.kind !== 'end') throw unreadable(file, 'it is cut short');
}

/** Reads the whole file, so that a damaged one is refused before anything is touched. */
export async function verifyBackup(file: string): Promise<Header> {
  let header: Header | undefined;
  for await (const entry of readEntries(file)) {
    if (entry.kind === 'hoststand-backup-1') header = entry;
  }
  if (!header) throw unreadable(file, 'it has no header');
  return header;
}

function unreadable(file: string, reason: string): DatabaseSetupError {
  return new DatabaseSetupError(
    `Can't read ${file} as a backup: ${reason}. Name a whole file made by "hoststand backup". Nothing was changed.`,
  );
}
