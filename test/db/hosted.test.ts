import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { findExposure } from '../../src/db/find-exposure.js';
import { installQueues } from '../../src/jobs/queue/install-queues.js';
import { openFeed } from '../jobs/open-feed.js';
import { query } from '../support/database.js';
import { databaseUrl, open } from './fixtures.js';

test('says what to do about a user with rights on the schema alone, and a read-only server', async () => {
  const url = new URL(await databaseUrl());
  const [admin, name] = [url.href, url.pathname.slice(1)];
  await query(admin, `CREATE USER ${name} PASSWORD 'x'; CREATE SCHEMA book AUTHORIZATION ${name}`);
  Object.assign(url, { username: name, password: 'x' });
  const database = await open({ url: url.href, schema: 'book' });
  await expect(installQueues(database)).rejects.toThrow(/"book_jobs".*GRANT CREATE ON DATABASE/);
  await query(admin, `GRANT CREATE ON DATABASE ${name} TO ${name}`);
  await installQueues(database);
  await query(admin, `REVOKE CREATE ON DATABASE ${name} FROM ${name}`);
  await installQueues(database);

  await query(admin, `ALTER USER ${name} SET default_transaction_read_only = on`);
  const replica = await open({ url: url.href, schema: 'book' });
  await expect(installQueues(replica)).rejects.toThrow('read-only server');
});

test("warns of a book that Supabase's web roles can read, with a remedy that works", async () => {
  const url = await databaseUrl();
  const database = await open({ url });
  expect(await findExposure(database)).toBeUndefined();
  await query(url, 'CREATE ROLE anon; GRANT ALL ON ALL TABLES IN SCHEMA public TO anon');
  const warning = await findExposure(database);
  await query(url, warning!.split('run: ')[1]);
  expect(await findExposure(database)).toBeUndefined();
});

test('a booking takes at most six round trips to Postgres, reading the book included', async () => {
  let trips = 0;
  const w = await openFeed({
    async reach(url) {
      const through = new URL(url);
      const { hostname, port } = through;
      // A trip starts when the client sends anything after having been answered.
      const relay = createServer((client) => {
        const server = connect(Number(port), hostname);
        let isAnswered = true;
        server.on('data', () => (isAnswered = true));
        client.on('data', () => {
          if (isAnswered) trips++;
          isAnswered = false;
        });
        client.pipe(server).pipe(client);
        for (const socket of [client, server]) socket.on('error', () => {});
      }).listen(0, '127.0.0.1');
      await once(relay, 'listening');
      onTestFinished(() => void relay.close());
      through.port = relay.address().port;
      return through.href;
    },
  });
  /** The fewest of several, since a connection or a receipt's withdrawal can fall within one. */
  async function tripsFor(lineOf: (name: string, n: number) => string) {
    const counts: number[] = [];
    for (const [n, name] of ['Ana', 'Bo', 'Cy'].entries()) {
      trips = 0;
      expect((await w.reserve(lineOf(name, n))).text).toContain('Booked');
      counts.push(trips);
    }
    return Math.min(...counts);
  }
  expect(await tripsFor((name) => `book 2 for ${name} Roy at 7pm tomorrow`)).toBe(5);
  expect(await tripsFor((name) => `${name} Kim 4 8pm tomorrow`)).toBe(6);
  await w.manager.command('/inventory table add T1-T9 seats 4');
  expect(await tripsFor((name, n) => `${name} Lee 4 6pm tomorrow 212-555-010${n}`)).toBe(6);
  // The same guests again, whose earlier visits are counted.
  expect(await tripsFor((name, n) => `book ${name} Lee 4 9pm tomorrow 212-555-010${n}`)).toBe(5);
  expect(await w.prisma.guest.count()).toBe(9);
});
