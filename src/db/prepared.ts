import { createHash } from 'node:crypto';
import { Prisma } from './client.js';

/**
 * Put first in a statement that nearly every command runs, this has each connection plan it once.
 * Its text must be constant, and one plan must suit all its values, which is not so of a search.
 */
export const PREPARED = Prisma.raw('/* prepared */');

const names = new Map<string, string>();

/** An empty name has Postgres plan the statement afresh. */
export function nameStatement({ sql }: { sql: string }): string {
  if (!sql.trimStart().startsWith(PREPARED.sql)) return '';
  const name = names.get(sql) ?? createHash('sha256').update(sql).digest('base64url');
  names.set(sql, name);
  return name;
}
