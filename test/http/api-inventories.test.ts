import { expect, test } from 'vitest';
import { ZONE } from '../support/workspace.js';
import { ANA, openWebsite } from './website.js';

const DINNER = { startTime: '22:00', endTime: '03:00', maxSize: 4, maxParties: 3 };

test('stores a UTC range on the wall clock, shows both, and removes it', async () => {
  const { api, setTime } = await openWebsite({ parties: 0 });
  const added = await api('POST', '/inventories', DINNER);
  expect(added).toMatchObject({
    status: 200,
    body: { ...DINNER, local: { startTime: '17:00', endTime: '22:00', timezone: ZONE } },
  });
  expect((await api('GET', '/inventories')).body).toEqual([added.body]);
  expect((await api('GET', '/inventories?timezone=Asia/Kathmandu')).body).toMatchObject([
    { startTime: '03:45', endTime: '08:45' },
  ]);
  setTime('2027-07-01T12:00');
  expect((await api('GET', '/inventories')).body).toMatchObject([
    { startTime: '21:00', local: { startTime: '17:00' } },
  ]);

  const path = `/inventories/${added.body.id}`;
  expect(await api('DELETE', path)).toMatchObject({ status: 200, body: { id: added.body.id } });
  expect(await api('DELETE', path)).toMatchObject({ status: 404, body: { code: 1200 } });
  expect((await api('DELETE', '/inventories/%00')).status).toBe(404);
});

test('takes midnight, a whole day, weekdays and a zone', async () => {
  const { api } = await openWebsite({ parties: 0 });
  const local = async (fields) =>
    (await api('POST', '/inventories', { ...DINNER, ...fields })).body;
  expect(await local({ endTime: '05:00' })).toMatchObject({ local: { endTime: '00:00' } });
  expect(await local({ startTime: '00:00', endTime: '24:00', maxSize: 2 })).toMatchObject({
    local: { startTime: '00:00', endTime: '24:00' },
  });
  expect(await local({ timezone: ZONE, maxSize: 6, weekdays: [5, 6], every: 30 })).toMatchObject({
    weekdays: [5, 6],
    every: 30,
    local: { startTime: '22:00' },
  });
});

test('gives each fault its code, and stores nothing', async () => {
  const { api } = await openWebsite();
  const faults = [
    [500, { startTime: '5pm' }, { startTime: '7:00' }, { endTime: '25:00' }, { endTime: 1900 }],
    [1000, { startTime: '22:10' }, { endTime: '03:05' }, { every: 20 }],
    [1001, {}, { startTime: '02:45', endTime: '04:00' }],
    [1002, { startTime: undefined }, { endTime: null }, { maxSize: undefined }],
    [1003, { maxSize: 0 }, { maxSize: -1 }, { maxSize: 2.5 }, { maxSize: '4' }, { maxSize: 1e12 }],
    [1004, { maxParties: 0 }, { maxParties: 1.5 }, { maxParties: 'x' }, { maxParties: undefined }],
    [1005, { endTime: '22:00' }, { weekdays: [0] }],
    [1300, { timezone: 'Mars/Olympus' }, { timeZone: ZONE }],
  ] as const;
  for (const [code, ...changes] of faults) {
    for (const change of changes) {
      const { status, body } = await api('POST', '/inventories', { ...DINNER, ...change });
      expect({ change, status, body }).toEqual({
        change,
        status: 400,
        body: { code, error: expect.not.stringContaining('undefined') },
      });
    }
  }
  expect((await api('POST', '/inventories')).body.code).toBe(1002);
  expect((await api('GET', '/inventories')).body).toHaveLength(1);
});

test('keeps a range that a booking needs, and lists tables', async () => {
  const { api } = await openWebsite({ setUp: ['/inventory table add T1 seats 4'] });
  const booked = await api('POST', '/reservations', ANA);
  expect(booked.body.tables).toEqual(['T1']);
  const [range] = (await api('GET', '/inventories')).body;
  expect(await api('DELETE', `/inventories/${range.id}`)).toMatchObject({
    status: 400,
    body: { code: 1006, error: expect.stringContaining(booked.body.code) },
  });
  expect((await api('GET', '/tables')).body).toMatchObject([{ name: 'T1', seats: 4 }]);
});
