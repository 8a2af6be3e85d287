import { startEmbedded } from '../db/embedded/start-embedded.js';
import { openDatabase, type Database } from '../db/open-database.js';
import type { Log } from '../log.js';
import type { Config } from './config.js';

export interface Storage {
  url: string;
  database: Database;
  close(): Promise<void>;
}

/** Opens `DATABASE_URL`, or else the embedded Postgres. */
export async function openStorage(config: Config, log: Log, schema?: string): Promise<Storage> {
  const onError = (err: Error) => log.warn({ err }, 'database connection lost');
  const server = config.DATABASE_URL
    ? { url: config.DATABASE_URL, release: () => Promise.resolve() }
    : await startEmbedded({ dataDir: config.DATA_DIR, onError });
  try {
    const database = await openDatabase({ url: server.url, schema, onError });
    return {
      url: server.url,
      database,
      close: () => database.close().finally(() => server.release()),
    };
  } catch (error) {
    await server.release();
    throw error;
  }
}
