import { expect, test } from 'vitest';
import { bookParty } from '../../../src/booking/reservations/book-party.js';
import { addEntry } from '../../../src/booking/waitlist/add-entry.js';
import { codeIn, openWorkspace } from '../../support/workspace.js';

test('however a waiting party comes by its time, its entry is settled', async () => {
  const w = await openWorkspace({ setUp: ['/inventory add 17:00-22:00 size 4 parties 1'] });
  const waiting = async () => (await w.reserve('waitlist')).text;
  const ana = codeIn(await w.reserve('book 4 for Ana at 8pm today'));
  await w.reserve('waitlist 4 for Bo at 8pm today 202-555-0143, nut allergy');
  await w.reserve('waitlist 2 for Cy at 8pm today');
  await w.reserve(`cancel ${ana}`);

  const bo = await w.reserve('book 4 for Bo at 8pm today');
  expect(bo.text).toMatch(/Allergies: nut[^]*0143[^]*From the waitlist/);
  expect(await waiting()).not.toContain('Bo,');
  expect((await w.reserve(`cancel ${codeIn(bo)}`)).text).toContain('now fitting: Cy (2');

  const cy = codeIn(await w.reserve('book 2 for Cy at 9pm today'));
  expect(await waiting()).toContain('Cy');
  expect((await w.reserve(`move ${cy} to 8pm`)).text).toContain('From the waitlist');

  const actor = { restaurantId: (await w.prisma.restaurant.findFirstOrThrow()).id, by: 'api' };
  for (const name of ['Di', undefined]) await addEntry(w.app.deps, actor, { name, size: 3 });
  await w.reserve('walk-in 3');
  expect(await waiting()).toContain('2 parties');
  const di = codeIn(await w.reserve('walk-in 3 for Di'));
  expect(await waiting()).not.toContain('Di');
  await w.reserve(`undo ${di}`);
  expect(await waiting()).toContain('Di');
});

test("a namesake, or a stranger on the request page, does not take someone's entry", async () => {
  const w = await openWorkspace({ setUp: ['/inventory add 17:00-22:00 size 4 parties 3'] });
  await w.reserve('waitlist 4 for Bo at 8pm today 202-555-0143 note: owes us');
  await w.reserve('book 2 for Bo at 8pm today 202-555-0199');
  const actor = { restaurantId: (await w.prisma.restaurant.findFirstOrThrow()).id, by: 'guest' };
  const party = { name: 'Bo', size: 4, day: '2026-12-18', minute: 1200, email: 'bo@example.com' };
  const request = (more) => bookParty(w.app.deps, actor, { ...party, ...more }, { source: 'web' });
  expect(await request({})).toMatchObject({ wasWaiting: false, booking: { phone: null } });
  const { phone } = await w.prisma.waitlistEntry.findFirstOrThrow();
  expect(await request({ phone })).toMatchObject({ wasWaiting: true, booking: { notes: null } });
});

test("a new entry has its own day's waitlist looked at again, and no other", async () => {
  const w = await openWorkspace({ setUp: ['/inventory add 17:00-22:00 size 4 parties 1'] });
  await w.reserve('waitlist 4 for Bo at 8pm tomorrow');
  const jobs = await w.prisma.$queryRawUnsafe(
    `SELECT data->>'day' AS day FROM public_jobs.job
     WHERE data->>'kind' = 'offers' ORDER BY created_on DESC LIMIT 1`,
  );
  expect(jobs).toEqual([{ day: '2026-12-19' }]);
});
