import type pg from 'pg';

/** A transaction on the bare pool, for code that does not go through Prisma. */
export async function inTransaction(
  pool: pg.Pool,
  task: (client: pg.PoolClient) => Promise<void>,
): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query('BEGIN');
    await task(client);
    await client.query('COMMIT');
    client.release();
  } catch (error) {
    // Closing the connection rolls back.
    client.release(true);
    throw error;
  }
}
