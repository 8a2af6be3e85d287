import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openDatabase } from '../../src/db/open-database.js';
import { createTestDatabase } from '../support/database.js';

export async function databaseUrl(options = {}) {
  const database = await createTestDatabase(options);
  onTestFinished(() => database.drop());
  return database.url;
}

export async function open(options) {
  const database = await openDatabase(options);
  onTestFinished(() => database.close());
  return database;
}

/** Its mode is 0700, like root's home. */
export function privateFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'hoststand-db-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  return folder;
}
