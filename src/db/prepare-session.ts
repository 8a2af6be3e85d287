import type pg from 'pg';

/**
 * Overrides whatever the server, the role or the URL set:
 * - Prisma writes and reads instants without an offset, so the session must be in UTC and ISO.
 * - "Lock, then count" sees the previous holder's booking only under read committed.
 * - A confirmed booking must be on disk, so an asynchronous commit is not enough.
 * - A machine that vanishes must lose its locks in seconds, not the system's two hours.
 * - btree_gist's schema follows ours for its operators alone: every table exists in ours.
 */
const SETTINGS = `
  SELECT set_config('TimeZone', 'UTC', false),
    set_config('DateStyle', 'ISO, YMD', false),
    set_config('default_transaction_isolation', 'read committed', false),
    set_config('synchronous_commit',
      replace(current_setting('synchronous_commit'), 'off', 'on'), false),
    set_config('statement_timeout', $2, false),
    set_config('idle_in_transaction_session_timeout', $3, false),
    set_config('tcp_keepalives_idle', '15', false),
    set_config('tcp_keepalives_interval', '5', false),
    set_config('tcp_keepalives_count', '3', false),
    set_config('tcp_user_timeout', '30s', false),
    set_config('search_path', concat_ws(', ', quote_ident($1), (
      SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'btree_gist'
    ), $4::text), false)`;

/** A stuck statement or a frozen process must not hold a restaurant's lock for ever. */
export async function prepareSession(client: pg.ClientBase, schema: string): Promise<void> {
  await client.query(SETTINGS, [schema, '30s', '60s', null]);
}

/** For migrations and backups: no time limits, and sight of extensions yet to be made in public. */
export async function prepareLongSession(client: pg.ClientBase, schema: string): Promise<void> {
  await client.query(SETTINGS, [schema, '0', '0', 'public']);
}
