import type pg from 'pg';

/**
 * Runs a load with triggers off, since their results are among the rows, and with foreign keys
 * checked at the end, so that tables may come in any order. The tables' owner may do both;
 * `session_replication_role` would need a superuser. The caller holds the transaction.
 */
export async function loadVerbatim(client: pg.Client, tables: string[], load: () => Promise<void>) {
  const { rows: keys } = await client.query<{ drop: string; add: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
            format('ALTER TABLE %s ADD CONSTRAINT %I %s',
              conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
     FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY ($1::regclass[])`,
    [tables],
  );
  for (const { drop } of keys) await client.query(drop);
  for (const table of tables) await client.query(`ALTER TABLE ${table} DISABLE TRIGGER USER`);
  await load();
  for (const table of tables) await client.query(`ALTER TABLE ${table} ENABLE TRIGGER USER`);
  for (const { add } of keys) await client.query(add);
}
