import type { Database } from './open-database.js';

/**
 * Supabase and PostgREST serve to the web whatever these two roles may read. Gives a warning with
 * its remedy, if they may read the bookings.
 */
export async function findExposure({ pool }: Database): Promise<string | undefined> {
  const { rows } = await pool.query<{ roles: string | null; schema: string }>(`
    SELECT string_agg(rolname, ', ' ORDER BY rolname) AS roles, quote_ident(current_schema()) AS schema
    FROM pg_roles, pg_class book
    WHERE rolname IN ('anon', 'authenticated') AND book.oid = 'bookings'::regclass
      AND NOT relrowsecurity AND has_schema_privilege(rolname, relnamespace, 'USAGE')
      AND has_table_privilege(rolname, book.oid, 'SELECT')`);
  const [found] = rows;
  if (!found?.roles) return undefined;
  const { roles, schema } = found;
  return `Guests' details can be read by ${roles}, which Supabase's web API acts as. For a new book, add ?schema=hoststand to DATABASE_URL. For this one, run: REVOKE ALL ON ALL TABLES IN SCHEMA ${schema} FROM ${roles}; ALTER DEFAULT PRIVILEGES IN SCHEMA ${schema} REVOKE ALL ON TABLES FROM ${roles};`;
}
