import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { connect } from '../../src/db/connect.js';
import { migrate } from '../../src/db/migrate.js';
import { openDatabase } from '../../src/db/open-database.js';
import { readMigrations } from '../../src/db/read-migrations.js';
import { query } from '../support/database.js';
import { databaseUrl, open } from './fixtures.js';

test('applies each migration once when several processes start together', async () => {
  const url = await databaseUrl({ empty: true });
  await Promise.all(
    ['public', 'practice', 'public', 'public'].map((schema) => open({ url, schema })),
  );

  const history = await query(url, 'SELECT * FROM _prisma_migrations ORDER BY migration_name');
  expect(history).toHaveLength((await readMigrations()).length);
  expect(history[0]).toMatchObject({
    migration_name: '0001_init',
    checksum: createHash('sha256')
      .update(readFileSync('prisma/migrations/0001_init/migration.sql'))
      .digest('hex'),
    finished_at: expect.any(Date),
    rolled_back_at: null,
    applied_steps_count: 1,
  });
});

test.each([
  [`migration_name = '9999_future'`, /newer release.*9999_future/],
  [`checksum = 'edited'`, /different version of the migration 0001_init/],
  ['finished_at = NULL', /0001_init was started .* never finished/],
])('refuses a history with %s', async (change, message) => {
  const url = await databaseUrl();
  await query(url, `UPDATE _prisma_migrations SET ${change} WHERE migration_name = '0001_init'`);
  await expect(openDatabase({ url })).rejects.toThrow(message);
});

test('leaves nothing of a migration that fails', async () => {
  const url = await databaseUrl();
  const broken = { name: '9999_x', checksum: 'x', sql: 'CREATE TABLE half (); SELECT 1 / 0' };
  const client = await connect(url);
  await expect(migrate(client, 'public', [...(await readMigrations()), broken])).rejects.toThrow(
    /division by zero. Nothing was changed/,
  );
  await client.end();

  expect(await query(url, `SELECT to_regclass('half') AS half`)).toEqual([{ half: null }]);
  expect(await (await open({ url })).prisma.restaurant.count()).toBe(0);
});

test('needs no superuser, and says which right is missing', async () => {
  const url = await databaseUrl({ empty: true });
  const name = new URL(url).pathname.slice(1);
  await query(url, `CREATE ROLE ${name} LOGIN PASSWORD 'sample'`);
  const limited = url.replace(/\/\/[^@]+@/, `//${name}:sample@`);
  await expect(openDatabase({ url: limited })).rejects.toThrow(/needs CREATE on the database/);

  await query(url, `ALTER DATABASE ${name} OWNER TO ${name}`);
  expect(await (await open({ url: limited })).prisma.restaurant.count()).toBe(0);
});
