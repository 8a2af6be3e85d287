import pg from 'pg';

export function qualify(schema: string, name: string): string {
  return `${pg.escapeIdentifier(schema)}.${pg.escapeIdentifier(name)}`;
}

export async function listTables(client: pg.Client, schema: string): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(
    `SELECT tablename AS name FROM pg_tables
     WHERE schemaname = $1 AND tablename <> '_prisma_migrations' ORDER BY 1`,
    [schema],
  );
  return rows.map((row) => row.name);
}

/** The sequences that have given out a value. */
export async function listSequences(client: pg.Client, schema: string) {
  const { rows } = await client.query<{ name: string; value: string }>(
    `SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
     WHERE schemaname = $1 AND last_value IS NOT NULL ORDER BY 1`,
    [schema],
  );
  return rows;
}

export interface Contents {
  restaurants: number;
  bookings: number;
}

export async function countContents(client: pg.Client, schema: string): Promise<Contents> {
  const none = { restaurants: 0, bookings: 0 };
  if (!(await listTables(client, schema)).includes('bookings')) return none;
  const { rows } = await client.query<Contents>(
    `SELECT (SELECT count(*)::int FROM ${qualify(schema, 'restaurants')}) AS restaurants,
            (SELECT count(*)::int FROM ${qualify(schema, 'bookings')}) AS bookings`,
  );
  return rows[0] ?? none;
}
