import { expect, test } from 'vitest';
import { openDatabase } from '../../src/db/open-database.js';
import { query } from '../support/database.js';
import { freePort } from '../support/pooler.js';
import { databaseUrl, open } from './fixtures.js';
import { addRestaurant, bookingRow } from './sample-rows.js';

const nameOf = (url) => new URL(url).pathname.slice(1);

test('keeps Prisma, raw SQL and triggers inside the given schema', async () => {
  const url = await databaseUrl();
  const real = await open({ url });
  const practice = await open({ url, schema: 'practice' });
  await addRestaurant(real.prisma, 'Real');
  const restaurant = await addRestaurant(practice.prisma, 'Practice');
  const table = await practice.prisma.diningTable.create({
    data: { restaurantId: restaurant.id, name: 'T1', seats: 2 },
  });
  await practice.prisma.booking.create({
    data: bookingRow(restaurant, 1, { tableIds: [table.id] }),
  });

  expect(await practice.prisma.$queryRaw`SELECT name FROM restaurants`).toEqual([
    { name: 'Practice' },
  ]);
  expect((await real.pool.query('SELECT name FROM restaurants')).rows).toEqual([{ name: 'Real' }]);
  expect(await practice.prisma.tableHold.count()).toBe(1);
  expect(await real.prisma.tableHold.count()).toBe(0);
  const visible = await practice.pool.query(
    `SELECT relname FROM pg_class
     WHERE relnamespace = 'public'::regnamespace AND pg_table_is_visible(oid)`,
  );
  expect(visible.rows).toEqual([]);
});

test("takes the URL's schema, and finds extensions that live elsewhere", async () => {
  const url = await databaseUrl({ empty: true });
  await query(
    url,
    `CREATE SCHEMA "Add-ons";
     CREATE EXTENSION btree_gist SCHEMA "Add-ons"`,
  );
  const { prisma, schema } = await open({ url: `${url}?schema=My-Book` });
  await addRestaurant(prisma);

  expect(schema).toBe('My-Book');
  expect(await prisma.$queryRaw`SELECT 1 <-> 3 AS apart`).toEqual([{ apart: 2 }]);
  expect(await query(url, `SELECT FROM pg_tables WHERE schemaname = 'public'`)).toEqual([]);
});

test("overrides the server's zone, date style, isolation and lazy commits", async () => {
  const url = await databaseUrl();
  for (const setting of [
    `timezone = 'Pacific/Auckland'`,
    `datestyle = 'German'`,
    `default_transaction_isolation = 'repeatable read'`,
    'synchronous_commit = off',
  ]) {
    await query(url, `ALTER DATABASE ${nameOf(url)} SET ${setting}`);
  }
  const { prisma, pool } = await open({ url });
  const { createdAt } = await addRestaurant(prisma);

  expect(createdAt).toEqual(new Date(0));
  const { rows } = await pool.query(
    `SELECT extract(epoch FROM created_at)::int AS stored,
       current_setting('transaction_isolation') AS isolation,
       current_setting('synchronous_commit') AS commit,
       current_setting('statement_timeout') AS limit FROM restaurants`,
  );
  expect(rows).toEqual([{ stored: 0, isolation: 'read committed', commit: 'on', limit: '30s' }]);
});

test('outlives the loss of idle, checked-out and in-transaction connections', async () => {
  const url = await databaseUrl();
  const heard = [];
  const { prisma, pool } = await open({ url, onError: (error) => heard.push(error) });
  const held = await pool.connect();

  const cutOff = prisma.$transaction(async (tx) => {
    await addRestaurant(tx);
    await pool.query('SELECT 1');
    await query(
      url,
      `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
       WHERE datname = current_database() AND pid <> pg_backend_pid()`,
    );
    await expect.poll(() => heard.filter(({ code }) => code === '57P01').length).toBe(3);
  });
  await expect(cutOff).rejects.toThrow(/connection/i);
  held.release();

  expect(await prisma.restaurant.count()).toBe(0);
  expect(pool.totalCount).toBe(pool.idleCount);
});

test.each([
  ['a wrong password', (url) => url.replace(/:\w+@/, ':hunter2@'), /user and password/],
  ['a missing database', (url) => `${url}_not`, /Create that database/],
  ['a bad schema', (url) => `${url}?schema=a"b`, /\?schema=/],
  ['another kind of URL', () => 'mysql://me:hunter2@127.0.0.1/book', /not a Postgres address/],
  ['a broken URL', () => 'postgresql://me:hunter2#@127.0.0.1/book', /percent-encoding/],
  ['a missing certificate', (url) => `${url}?sslrootcert=/no/ca.crt`, /paths of the certificates/],
  ['no TLS', (url) => `${url}?sslrootcert=system`, /does not support SSL/],
  [
    'no server',
    async () => `postgresql://me:hunter2@127.0.0.1:${await freePort()}/book`,
    /server is running/,
  ],
])('explains %s without the password', async (_, spoil, remedy) => {
  const good = await databaseUrl();
  const error = await openDatabase({ url: await spoil(good) }).catch((thrown) => thrown);

  expect(error.message).toMatch(remedy);
  expect(error.message).toContain('DATABASE_URL');
  expect(error.stack).not.toMatch(new RegExp(`hunter2|${new URL(good).password}`));
});
