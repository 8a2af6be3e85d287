import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { lacksPooler, startPooler } from '../support/pooler.js';
import { databaseUrl, open } from './fixtures.js';
import { addRestaurant } from './sample-rows.js';

/** A network to the test's Postgres that can stop carrying bytes without closing anything. */
async function openNetwork(url: string) {
  const target = new URL(url);
  const sockets = new Set<Socket>();
  let isCut = false;
  const server = createServer((near) => {
    const far = connect(Number(target.port), target.hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on('data', (bytes) => to.write(bytes));
      from.on('error', () => {}).on('close', () => to.destroy());
      if (isCut) from.pause();
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return {
    url: url.replace(`:${target.port}/`, `:${server.address().port}/`),
    /** As when Postgres dies: connections end, and new ones are refused. */
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
    setCut(cut: boolean) {
      isCut = cut;
      for (const socket of sockets) socket[cut ? 'pause' : 'resume']();
    },
  };
}

test('fails all work while the server is silent, stores none of it, and then goes on', async () => {
  const network = await openNetwork(await databaseUrl());
  const { prisma, pool } = await open({ url: network.url });

  const cutOff = prisma.$transaction(async (tx) => {
    network.setCut(true);
    await addRestaurant(tx);
  });
  await expect(cutOff).rejects.toThrow(/not answering/);
  await expect(pool.query('SELECT 1')).rejects.toThrow(/not answering/);

  network.setCut(false);
  await expect.poll(() => prisma.restaurant.count()).toBe(0);
});

test.skipIf(lacksPooler())('sees a silent server behind a pooler that answers', async () => {
  const network = await openNetwork(await databaseUrl());
  const pooler = await startPooler(network.url);
  onTestFinished(pooler.stop);
  const { prisma, pool } = await open({ url: pooler.url });
  network.setCut(true);
  await expect(pool.query('SELECT 1')).rejects.toThrow(/not answering/);
  network.setCut(false);
  await expect.poll(() => prisma.restaurant.count()).toBe(0);
});

test.skipIf(lacksPooler())(
  'fails a query that a pooler holds for a server that is gone',
  async () => {
    const network = await openNetwork(await databaseUrl());
    const pooler = await startPooler(network.url);
    onTestFinished(pooler.stop);
    const { pool } = await open({ url: pooler.url });
    network.close();
    // The first may still be given a session whose end the pooler has not noticed.
    const ask = () => pool.query('SELECT 1').catch(({ message }) => message);
    expect([await ask(), await ask()]).toContain('Postgres is not answering');
  },
);

test('gives up on one dead connection, and goes on with others', async () => {
  const { pool } = await open({ url: await databaseUrl() });
  const client = await pool.connect();
  const { stream } = client.connection;
  const unanswered = client.query('SELECT pg_sleep(20)');
  expect(stream.timeout).toBeGreaterThan(0);
  stream.emit('timeout');
  await expect(unanswered).rejects.toThrow(/not answering/);
  client.release();
  expect((await pool.query('SELECT 1')).rowCount).toBe(1);
});

test('leaves a slow query alone', async () => {
  const { pool } = await open({ url: await databaseUrl() });
  expect((await pool.query('SELECT pg_sleep(6)')).rowCount).toBe(1);
});
