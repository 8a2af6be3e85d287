import pg from 'pg';

export interface SessionFacts {
  backendPid: number;
  /** The schema of btree_gist, quoted. Null until the extension is made. */
  extensionSchema: string | null;
  synchronousCommit: string;
}

export const SELECT_FACTS = `
  SELECT pg_backend_pid() AS "backendPid",
    current_setting('synchronous_commit') AS "synchronousCommit",
    (SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'btree_gist')
      AS "extensionSchema"`;

/** "Lock, then count" sees the previous holder's booking only under read committed. */
export const BEGIN = 'BEGIN ISOLATION LEVEL READ COMMITTED';

/**
 * Overrides whatever the server, the role or the URL set, for the session or for one transaction.
 * Migrations and backups are long: they get no time limits, and see extensions yet to be made in
 * public.
 */
export function setStatements(
  scope: 'SESSION' | 'LOCAL',
  schema: string,
  facts: SessionFacts,
  isLong = false,
): string {
  // btree_gist's schema follows ours for its operators alone: every table exists in ours.
  const path = [pg.escapeIdentifier(schema), facts.extensionSchema, isLong && 'public'];
  const settings = {
    search_path: path.filter(Boolean).join(', '),
    // Prisma writes and reads instants without an offset.
    TimeZone: "'UTC'",
    DateStyle: "'ISO, YMD'",
    default_transaction_isolation: "'read committed'",
    // A confirmed booking must be on disk, so an asynchronous commit is not enough.
    synchronous_commit: pg.escapeLiteral(facts.synchronousCommit.replace('off', 'on')),
    // On a large book Postgres would compile short statements, which takes longer than running them.
    jit: 'off',
    // A stuck statement or a frozen process must not hold a restaurant's lock for ever.
    statement_timeout: isLong ? 0 : "'30s'",
    idle_in_transaction_session_timeout: isLong ? 0 : "'60s'",
    // A machine that vanishes must lose its locks in seconds, not the system's two hours.
    ...(scope === 'SESSION' && {
      tcp_keepalives_idle: 15,
      tcp_keepalives_interval: 5,
      tcp_keepalives_count: 3,
      tcp_user_timeout: "'30s'",
    }),
  };
  return Object.entries(settings)
    .map(([name, value]) => `SET ${scope} ${name} = ${value}`)
    .join('; ');
}

/** Sets up the caller's open transaction for a migration or a backup. */
export async function prepareLongTransaction(client: pg.Client, schema: string): Promise<void> {
  const [facts] = (await client.query<SessionFacts>(SELECT_FACTS)).rows;
  if (facts) await client.query(setStatements('LOCAL', schema, facts, true));
}
