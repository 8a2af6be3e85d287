import { Refusal } from '../../domain/refusal.js';

const MB = 1024 * 1024;

export const FILE_LIMITS = {
  bytes: 20 * MB,
  unpackedBytes: 100 * MB,
  rows: 100_000,
  columns: 200,
} as const;

const CAUSES = {
  bytes: `is larger than ${FILE_LIMITS.bytes / MB} MB`,
  unpackedBytes: `unpacks to more than ${FILE_LIMITS.unpackedBytes / MB} MB`,
  rows: `has more than ${FILE_LIMITS.rows.toLocaleString('en-US')} rows`,
  columns: `has more than ${FILE_LIMITS.columns} columns`,
};

export function tooLarge(limit: keyof typeof FILE_LIMITS): Refusal {
  const step = limit === 'columns' ? 'Delete some' : 'Split it, say by year, and import each part';
  return new Refusal('tooLarge', `The file ${CAUSES[limit]}. ${step}.`);
}

export function unreadable(message: string): Refusal {
  return new Refusal('unreadableFile', message);
}

export function calendarFile(): Refusal {
  return unreadable(
    'That is a calendar’s export, whose titles run names and party sizes together. Make a sheet with a column each for name, party size, date and time, and import that.',
  );
}

/** A stream's bytes, refused as soon as they pass the limit. */
export async function readCapped(chunks: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > FILE_LIMITS.bytes) throw tooLarge('bytes');
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}
