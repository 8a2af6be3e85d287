import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { BookClient } from './book-client.js';
import { PrismaClient } from './client.js';
import { connect, connectionSettings, parseDatabaseUrl } from './connect.js';
import { DatabaseSetupError } from './database-error.js';
import { migrate } from './migrate.js';
import { nameStatement } from './prepared.js';
import { readMigrations } from './read-migrations.js';
import { ServerWatch } from './watch-server.js';

/** Where the practice restaurant lives, beside the real book. */
export const PRACTICE_SCHEMA = 'practice';

const SESSION_ENDED = '57P';

export interface Database {
  prisma: PrismaClient;
  /** The pool under `prisma`. Unqualified names resolve in `schema`. */
  pool: pg.Pool;
  schema: string;
  close(): Promise<void>;
}

export interface DatabaseOptions {
  url: string;
  /** Defaults to the URL's `?schema=`, else `public`. */
  schema?: string;
  /** Hears of lost connections. The pool replaces them by itself. */
  onError?: (error: Error) => void;
}

/** Connects, and brings the schema up to this release. */
export async function openDatabase(options: DatabaseOptions): Promise<Database> {
  const { url, onError } = options;
  const schema = chooseSchema(url, options.schema);

  const client = await connect(url);
  try {
    await migrate(client, schema, await readMigrations());
  } finally {
    await client.end();
  }

  const watch = new ServerWatch(connectionSettings(url));
  const pool = new pg.Pool({
    ...connectionSettings(url),
    Client: BookClient,
    stream: watch.openSocket,
    idleTimeoutMillis: 60_000,
    // oxlint-disable-next-line typescript/no-misused-promises -- pg awaits it; its types lag.
    onConnect: async (session) => {
      // The pool listens only while a client is idle; unheard, an error would end the process.
      session.on('error', (error) => onError?.(error));
      if (session instanceof BookClient) await session.prepare(schema);
    },
  });
  // The pool repeats what an idle client's own listener has reported.
  pool.on('error', () => {});
  pool.on('connect', endWhenDismissed);
  watch.start(pool);

  const prisma = new PrismaClient({
    adapter: new PrismaPg(pool, { schema, statementNameGenerator: nameStatement }),
    // Any other format takes a stack trace at every query.
    errorFormat: 'minimal',
    // Prisma's 2 s and 5 s would fail bookings that are only queueing for a restaurant's lock.
    transactionOptions: { maxWait: 10_000, timeout: 30_000 },
  });

  let closing: Promise<void> | undefined;
  const close = () =>
    (closing ??= prisma
      .$disconnect()
      .finally(() => pool.end())
      .finally(() => watch.stop()));
  return { prisma, pool, schema, close };
}

/**
 * Postgres says that it is ending a session a moment before it hangs up. Prisma has given the
 * client back by then, and the pool would lend it to the next command.
 */
function endWhenDismissed(session: pg.ClientBase): void {
  if (!(session instanceof pg.Client)) return;
  session.connection.on('errorMessage', ({ code }: pg.DatabaseError) => {
    if (code?.startsWith(SESSION_ENDED)) void session.end();
  });
}

export function chooseSchema(url: string, given?: string): string {
  const schema = given ?? (parseDatabaseUrl(url).searchParams.get('schema') || 'public');
  if (/^[\w-]{1,63}$/.test(schema)) return schema;
  throw new DatabaseSetupError(
    'The ?schema= of DATABASE_URL must be 1 to 63 letters, digits, hyphens or underscores.',
  );
}
