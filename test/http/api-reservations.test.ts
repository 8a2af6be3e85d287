import { expect, test } from 'vitest';
import { textOf } from '../../src/practice/stand-in.js';
import { ZONE } from '../support/workspace.js';
import { ANA, openWebsite } from './website.js';

test('books in UTC into the same book, and posts a card', async () => {
  const { api, reserve, card, prisma } = await openWebsite();
  const { status, body } = await api('POST', '/reservations', { ...ANA, phone: '212 555 0142' });
  expect(status).toBe(200);
  expect(body).toMatchObject({
    ...ANA,
    code: expect.stringMatching(/^AASA-\d{5}$/),
    phone: '+12125550142',
    status: 'confirmed',
    local: { date: '2026-12-19', time: '19:00' },
  });
  expect(JSON.stringify(body)).not.toContain((await prisma.booking.findFirst()).guestToken);
  expect((await api('GET', `/reservations/${body.code.toLowerCase()}`)).body).toEqual(body);
  expect((await reserve('list 2026-12-19')).text).toContain(body.code);
  expect(textOf(await card())).toContain(body.code);
});

test('gives each refusal its code', async () => {
  const { api, prisma } = await openWebsite({ parties: 1 });
  await api('POST', '/reservations', ANA);
  const faults = [
    [500, { time: '7pm' }, { time: '24:00' }, { time: '00:00:00' }],
    [1000, { time: '00:10' }],
    [1002, { time: undefined }, { size: undefined }, { date: '' }, { email: undefined }],
    [1100, { time: '12:00' }, { size: 5 }],
    [1101, {}],
    [1102, { date: '2026-12-01' }],
    [1300, { size: 0 }, { size: '2' }, { email: 'x' }, { phone: '1' }, { name: ' ' }, { name: {} }],
    [1300, { status: 'seated' }, { email: 'a@example.com\r\nBcc: b@example.com' }],
    [1301, { name: 'x'.repeat(101) }, { notes: 'x'.repeat(501) }],
    [1302, { date: '2027-02-30' }, { date: '12/20/2026' }, { date: '9999-12-31' }],
  ] as const;
  for (const [code, ...changes] of faults) {
    for (const change of changes) {
      const { status, body } = await api('POST', '/reservations', { ...ANA, ...change });
      expect({ change, status, code: body.code }).toEqual({ change, status: 400, code });
    }
  }
  expect((await api('POST', '/reservations', ANA)).body.error).toContain(ZONE);
  expect(await prisma.booking.count()).toBe(1);
});

test("a date is a calendar date in the request's zone", async () => {
  const { api } = await openWebsite({ parties: 1 });
  await api('POST', '/reservations', ANA);
  await api('POST', '/reservations', { ...ANA, time: '22:00' });
  const times = async (query) =>
    (await api('GET', `/reservations?${query}`)).body.map(({ time }) => time);
  expect(await times('date=2026-12-20')).toEqual(['00:00', '22:00']);
  expect(await times('date=2026-12-19')).toEqual([]);
  expect(await times(`date=2026-12-19&timezone=${ZONE}`)).toEqual(['19:00']);

  const free = (await api('GET', '/availability?date=2026-12-20&size=4')).body.times;
  expect([free.length, free[0], ...free.slice(10, 12)]).toEqual([18, '00:15', '02:45', '22:15']);
  expect((await api('GET', '/availability?date=2026-12-20&size=5')).body.times).toEqual([]);
  expect((await api('GET', '/availability?date=2026-12-20')).body.code).toBe(1002);
  expect((await api('GET', '/availability?date=2026-12-20&size=2&size=3')).body.code).toBe(1300);
  expect((await api('GET', '/reservations')).body.code).toBe(1002);
});

test('never books another hour than the one meant when the clocks change', async () => {
  const { api } = await openWebsite({ setUp: ['/inventory add 00:00-04:00 size 2 parties 5'] });
  const book = async (date, time, timezone?) =>
    (await api('POST', '/reservations', { ...ANA, date, time, timezone })).body;
  expect(await book('2027-03-14', '02:30', ZONE)).toMatchObject({ code: 1105 });
  expect(await book('2027-11-07', '01:30', ZONE)).toMatchObject({
    startsAt: '2027-11-07T05:30:00.000Z',
    warning: expect.stringContaining('first'),
  });
  expect(await book('2027-11-07', '06:30')).toMatchObject({ code: 1105 });
  const { times } = (await api('GET', '/availability?date=2027-11-07&size=2')).body;
  expect(times).toContain('05:30');
  expect(times).not.toContain('06:30');

  const paris = await api('GET', '/availability?date=2027-10-31&size=2&timezone=Europe/Paris');
  expect(paris.body.times.filter((time) => time === '02:15')).toHaveLength(1);
});

test('an Idempotency-Key books once, and only for the same request', async () => {
  const workspace = await openWebsite();
  const send = (body, key = 'order-1') =>
    workspace.api('POST', '/reservations', body, { 'idempotency-key': key });
  const answers = await Promise.all(Array.from({ length: 8 }, () => send(ANA)));
  expect(answers.map(({ body }) => body)).toEqual(Array(8).fill(answers[0].body));
  await workspace.restart();
  const reordered = Object.fromEntries(Object.entries(ANA).toReversed());
  expect(await send(reordered)).toMatchObject({ status: 200, body: answers[0].body });
  expect((await send({ ...ANA, size: 3 })).body.code).toBe(1204);
  expect((await send(ANA, 'k'.repeat(256))).body.code).toBe(1300);
  expect(await workspace.prisma.booking.count()).toBe(1);
  expect((await send(ANA, 'order-2')).body.code).not.toBe(answers[0].body.code);
  expect((await send(ANA)).body).toEqual(answers[0].body);
});

test('a change is all or nothing, and a cancellation can be repeated', async () => {
  const { api } = await openWebsite({ parties: 1 });
  const { body: first } = await api('POST', '/reservations', { ...ANA, phone: '+12125550142' });
  const path = `/reservations/${first.code}`;
  await api('POST', '/reservations', { ...ANA, time: '01:00' });
  expect((await api('PATCH', path, { name: 'Bo', time: '01:00' })).body.code).toBe(1101);
  expect((await api('GET', path)).body).toEqual(first);

  await Promise.all([
    api('PATCH', path, { time: '02:00' }),
    api('PATCH', path, { date: '2026-12-22' }),
  ]);
  expect((await api('PATCH', path, { size: 3, email: null })).body).toMatchObject({
    code: first.code,
    date: '2026-12-22',
    time: '02:00',
    size: 3,
    email: null,
    phone: '+12125550142',
  });
  expect((await api('PATCH', `${path}?timezone=${ZONE}`, { time: '17:00' })).body).toMatchObject({
    date: '2026-12-21',
    time: '17:00',
  });

  const cancelled = await api('DELETE', path);
  expect(cancelled).toMatchObject({ status: 200, body: { status: 'cancelled' } });
  expect((await api('DELETE', path)).body).toEqual(cancelled.body);
  expect((await api('PATCH', path, { size: 2 })).body.code).toBe(1201);
});
