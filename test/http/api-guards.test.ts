import { expect, onTestFinished, test } from 'vitest';
import { startApp } from '../../src/cli/start-app.js';
import { RATES } from '../../src/http/limit-rate.js';
import { createLog } from '../../src/log.js';
import { ANA, apiClient, KEY, openWebsite } from './website.js';

const times = (amount, send) => Promise.all(Array.from({ length: amount }, (_, n) => send(n)));
const statuses = (answers) => [...new Set(answers.map(({ status }) => status))];

test('refuses what it cannot read, always with a code', async () => {
  const { api, key } = await openWebsite();
  for (const authorization of ['', 'Bearer', 'Bearer hs_0', `Basic ${key}`, `Bearer ${key}0`]) {
    const { status, body, headers } = await api('GET', '/tables', undefined, { authorization });
    expect([status, body.code, headers.get('www-authenticate')]).toEqual([401, 1403, 'Bearer']);
  }
  const cases = [
    [400, 1300, 'POST', '/reservations', '{"name":'],
    [400, 1300, 'POST', '/reservations', '[]'],
    [400, 1300, 'POST', '/reservations', 'null'],
    [400, 1300, 'POST', '/reservations?timezone=Europe/Paris', { ...ANA, timezone: 'UTC' }],
    [400, 1300, 'GET', '/reservations/%E0'],
    [413, 1305, 'POST', '/reservations', { ...ANA, notes: 'x'.repeat(2_000_000) }],
    [404, 1200, 'GET', '/reservations/ANNA-00000'],
    [404, 1200, 'GET', '/reservations/%00'],
    [404, 1200, 'GET', '/nowhere'],
    [404, 1200, 'PUT', '/reservations'],
  ] as const;
  for (const [status, code, method, path, body] of cases) {
    expect(await api(method, path, body), path).toMatchObject({ status, body: { code } });
  }
});

test("a key opens one restaurant's book, and its request keys are its own", async () => {
  const { api, app, addOtherRestaurant } = await openWebsite();
  const there = await addOtherRestaurant();
  await there.command('/inventory add 17:00-22:00 size 4 parties 1');
  const other = apiClient(
    () => app.url,
    KEY.exec((await there.command('/restaurant key')).text)[0],
  );
  const same = { 'idempotency-key': '1' };
  const { code } = (await api('POST', '/reservations', ANA, same)).body;
  const [range] = (await api('GET', '/inventories')).body;

  const answers = await Promise.all([
    other('GET', `/reservations/${code}`),
    other('PATCH', `/reservations/${code}`, { size: 1 }),
    other('DELETE', `/reservations/${code}`),
    other('DELETE', `/inventories/${range.id}`),
  ]);
  expect(statuses(answers)).toEqual([404]);
  expect((await other('GET', `/reservations?date=${ANA.date}`)).body).toEqual([]);
  const own = await other('POST', '/reservations', ANA, same);
  expect([own.status, own.body.code === code]).toEqual([200, false]);
});

test('takes a burst, and limits a key until its minute is over', async () => {
  const { api, prisma, advance } = await openWebsite();
  expect(statuses(await times(200, () => api('GET', '/tables')))).toEqual([200]);
  expect(await prisma.rateLimit.findMany()).toMatchObject([{ hits: 200 }]);
  await prisma.rateLimit.updateMany({ data: { hits: RATES.api.limit } });
  advance(20_000);
  const { status, body, headers } = await api('GET', '/tables');
  expect([status, body.code, headers.get('retry-after')]).toEqual([429, 1404, '40']);
  advance(40_000);
  expect((await api('GET', '/tables')).status).toBe(200);
});

test('limits bad keys across servers, ignores a claimed address, and spares a good key', async () => {
  const { api, app, settings, database, clock, prisma } = await openWebsite();
  const second = await startApp({ config: settings, database, clock, log: createLog('silent') });
  onTestFinished(() => second.stop());
  const guess = (n) =>
    apiClient(() => (n % 2 ? app : second).url, 'hs_wrong')('GET', '/tables', undefined, {
      'x-forwarded-for': `192.0.2.${n}`,
    });
  expect(statuses(await times(RATES.badKey.limit, guess))).toEqual([401]);
  expect(statuses(await times(2, guess))).toEqual([429]);
  expect((await api('GET', '/tables')).status).toBe(200);
  expect(JSON.stringify(await prisma.rateLimit.findMany())).not.toContain('127.0.0.1');
});

test('behind a trusted proxy, a visitor is an address or an IPv6 prefix', async () => {
  const { visit, page, prisma } = await openWebsite({ config: { TRUST_PROXY: 1 } });
  const visitors = [
    ['192.0.2.1', '198.51.100.9, 192.0.2.1', '::ffff:192.0.2.1', '192.0.2.1:4711'],
    ['2001:db8:0:1::1', '2001:db8:0:2::2', '[2001:db8::3]:4711'],
    ['2001:db8:1::1'],
  ];
  for (const from of visitors.flat()) await visit(page, undefined, { 'x-forwarded-for': from });
  const counts = await prisma.rateLimit.findMany({ orderBy: { hits: 'desc' } });
  expect(counts.map(({ hits }) => hits)).toEqual([4, 3, 1]);
});

test('says 503 when the database fails, and logs no secret or guest', async () => {
  const { api, ask, database, logs, key } = await openWebsite();
  await database.pool.query('ALTER TABLE history_entries ADD CONSTRAINT broken CHECK (false)');
  expect(await api('POST', '/reservations', ANA)).toMatchObject({
    status: 503,
    body: { code: 1500 },
  });
  const keyed = await api('POST', '/reservations', ANA, { 'idempotency-key': 'perhaps-a-repeat' });
  expect(keyed.body.code).toBe(1501);
  expect(await ask()).toMatchObject({ status: 503, text: expect.stringContaining('not saved') });

  await database.pool.query(`
    ALTER TABLE history_entries DROP CONSTRAINT broken;
    CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE $$lost$$; END';
    CREATE CONSTRAINT TRIGGER at_commit AFTER INSERT ON bookings
      INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION fail()`);
  expect(await api('POST', '/reservations', ANA)).toMatchObject({
    status: 503,
    body: { code: 1501, error: expect.stringContaining('Idempotency-Key') },
  });
  expect(logs.join()).toContain('request failed');
  expect(logs.join()).not.toMatch(new RegExp(`${key}|${ANA.email}|${ANA.name}`));
});
