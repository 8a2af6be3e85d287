import { expect, test } from 'vitest';
import { ANA, openWebsite } from './website.js';

const saturday = { kind: 'dates', dates: ['2026-12-19'] };
const TIMES = '/availability?date=2026-12-19&size=2&timezone=America/New_York';

test('adds, lists and removes adjustments, in the zone of the request', async () => {
  const { api } = await openWebsite();
  const hours = { kind: 'between', startTime: '00:00', endTime: '03:00' };
  const closure = { days: saturday, hours, effect: { kind: 'close' }, reason: 'wedding' };
  const key = { 'idempotency-key': 'once' };
  const { body: added } = await api('POST', '/adjustments', closure, key);
  expect(added).toMatchObject({
    ...closure,
    summary: 'Closed from 7:00 PM to 10:00 PM on Saturday, Dec 19 (wedding)',
  });
  expect((await api('POST', '/adjustments', closure, key)).body).toEqual(added);
  expect((await api('GET', '/adjustments')).body).toEqual([added]);
  expect((await api('GET', TIMES)).body.times.at(-1)).toBe('18:45');
  expect((await api('POST', '/reservations', ANA)).body).toEqual({
    code: 1103,
    error: expect.stringContaining('wedding'),
  });

  expect((await api('DELETE', `/adjustments/${added.id}`)).body).toEqual(added);
  expect((await api('DELETE', `/adjustments/${added.id}`)).status).toBe(404);
  expect((await api('POST', '/reservations', ANA)).status).toBe(200);
  for (const [more, code] of [
    [{}, 1006],
    [{ hours: { ...hours, endTime: '3pm' } }, 500],
    [{ hours: { kind: 'service', name: 'tea' } }, 1011],
    [{ days: { ...saturday, weekdays: [1] } }, 1300],
    [{ effect: { kind: 'shut' } }, 1300],
    [{ scope: { kind: 'tables', tables: ['T9'] } }, 1008],
  ]) {
    expect(
      (await api('POST', '/adjustments', { ...closure, ...more })).body,
      JSON.stringify(more),
    ).toMatchObject({ code });
  }
});

test('a pause for online guests leaves staff and the API alone, and keeps its reason private', async () => {
  const { api, ask } = await openWebsite();
  await api('POST', '/adjustments', {
    days: saturday,
    scope: { kind: 'online' },
    effect: { kind: 'pause' },
    reason: 'chef is ill',
  });
  const refused = await ask();
  expect(refused.status).not.toBe(303);
  expect(refused.text).toContain('No times are free');
  expect(refused.html).not.toContain('chef');
  expect((await api('POST', '/reservations', ANA)).status).toBe(200);
});
