import { expect, test } from 'vitest';
import { MOST_OPEN } from '../../src/domain/online-rules.js';
import { RATES } from '../../src/http/limit-rate.js';
import { instant } from '../support/workspace.js';
import { ANA, openWebsite, REQUEST } from './website.js';

const timesIn = ({ html }) => [...html.matchAll(/name="time" value="(.+?)"/g)].map(([, t]) => t);
const HOUR = 3_600_000;

test('a closed page looks like one that never was', async () => {
  const { visit, page, ask, manager, prisma } = await openWebsite();
  expect((await visit(page)).status).toBe(200);
  await manager.command('/restaurant page close');
  const unknown = await visit('/r/nowhere');
  expect(unknown.status).toBe(404);
  const group = page.replace('/r/', '/g/');
  for (const answer of [
    await visit(page),
    await ask(),
    await visit(group),
    await visit('/r/%00'),
  ]) {
    expect([answer.status, answer.html]).toEqual([404, unknown.html]);
  }
  expect(await prisma.booking.count()).toBe(0);
});

test('a request holds its place as pending, and a form sent twice books once', async () => {
  const { visit, page, request, prisma, api } = await openWebsite({ parties: 1 });
  const { html } = await visit(`${page}?size=2&date=2026-12-19`);
  const form = /name="form" value="(.+?)"/.exec(html)[1];
  const paths = await Promise.all([1, 2, 3].map(() => request({ form, notes: 'Window' })));
  expect(new Set(paths).size).toBe(1);
  expect(await prisma.booking.findMany()).toMatchObject([
    { status: 'pending', source: 'web', createdBy: 'guest', notes: 'Window' },
  ]);
  expect((await api('POST', '/reservations', ANA)).body.code).toBe(1101);

  await request({ date: '2026-12-18', time: '20:00' });
  const bookings = await prisma.booking.findMany({ orderBy: { startsAt: 'asc' } });
  expect(bookings.map(({ lapsesAt }) => lapsesAt.getTime())).toEqual([
    instant('2026-12-18T20:00'),
    instant('2026-12-19T03:00'),
  ]);
});

test("a guessable form id does not lead to someone else's page", async () => {
  const { request } = await openWebsite();
  expect(await request({ form: '1' })).not.toBe(await request({ form: '1' }));
});

test('shows every fault on its field, and keeps what was typed as text', async () => {
  const { ask, prisma } = await openWebsite();
  const notes = '</textarea><script>alert(1)</script>';
  const { status, html } = await ask({ name: '', email: '"><b>', phone: '12', notes });
  expect(status).toBe(400);
  expect(html.match(/id="\w+-fault"/g)).toEqual(
    ['name', 'email', 'phone'].map((name) => `id="${name}-fault"`),
  );
  expect(html).toContain('value="&quot;&gt;&lt;b&gt;"');
  expect(html).toContain('&lt;/textarea&gt;&lt;script&gt;');
  expect(html).toMatch(/value="19:00" required +checked/);
  expect((await ask({ email: '' })).text).toContain('email address or a phone');
  expect((await ask({ date: '2026-02-30', size: 'x' })).html).toMatch(/size-fault.*date-fault/s);
  expect(await prisma.booking.count()).toBe(0);
});

test('a time that has gone offers fresh times, and a day that has gone other days', async () => {
  const { ask, visit, page, reserve, manager, prisma } = await openWebsite({ parties: 1 });
  await reserve('book 2 for Bo at 7pm tomorrow');
  const gone = await ask();
  expect(gone.text).toContain('no longer available');
  expect(timesIn(gone)).toHaveLength(19);
  expect(timesIn(gone)).not.toContain('19:00');
  expect(await prisma.turnaway.count()).toBe(1);

  await manager.command('/inventory pause 2026-12-19');
  const paused = await ask({ time: '20:00' });
  expect(paused.text).toMatch(/No times are free.*Sun, Dec 20/);
  const kept = [...paused.html.matchAll(/type="hidden" name="(\w+)" value="(.*?)"/g)];
  const fields = Object.fromEntries(kept.map(([, name, value]) => [name, value]));
  const next = await visit(page, { ...fields, size: '2', date: REQUEST.date, later: '2026-12-20' });
  expect(next.text).toContain('Sunday, Dec 20');
  expect(next.html).toContain(`value="${ANA.email}"`);
  expect(await prisma.booking.count()).toBe(1);
});

test("offers a night's times after midnight, with their date", async () => {
  const website = await openWebsite({ setUp: ['/inventory add 22:00-01:00 size 4 parties 1'] });
  const { text } = await website.visit(`${website.page}?size=2&date=2026-12-19`);
  expect(text).toContain('12:30 AM Sun, Dec 20');
  const own = await website.visit(await website.request({ time: '00:30' }));
  expect(own.text).toContain('Sunday, Dec 20 at 12:30 AM (Saturday night)');
});

test.each([false, true])('the rules bind guests, not staff (auto-confirm %s)', async (auto) => {
  const { ask, request, visit, page, set, reserve, prisma } = await openWebsite();
  await set({ autoConfirm: auto, notice: 240, daysAhead: 3, largestOnline: 3 });
  expect(timesIn(await visit(`${page}?size=2&date=2026-12-18`))[0]).toBe('19:00');
  expect((await ask({ date: '2026-12-18', time: '18:45' })).text).toContain('close 4 hours ahead');
  expect((await ask({ date: '2026-12-22' })).text).toContain('up to 3 days ahead');
  expect((await ask({ size: '4' })).text).toContain('parties of up to 3');
  expect((await ask({ date: '2026-12-17' })).text).toContain('has passed');
  expect(await prisma.booking.count()).toBe(0);

  await request({ date: '2026-12-21', size: '3' });
  expect((await prisma.booking.findFirst()).status).toBe(auto ? 'confirmed' : 'pending');
  expect((await reserve('book 4 for Bo at 5pm today')).text).not.toMatch(/code \d/);
});

test.each([false, true])('caps a contact and a visitor alike (auto-confirm %s)', async (auto) => {
  const website = await openWebsite({ parties: 50, config: { TRUST_PROXY: 1 } });
  const { ask, request, visit, api } = website;
  await website.set({ autoConfirm: auto });
  const from = (n) => ({ 'x-forwarded-for': `192.0.2.${n}` });
  const tries = (send) => Promise.all(Array.from({ length: 9 }, (_, n) => send(n)));
  const taken = (answers) => answers.filter(({ status }) => status === 303);
  const refusal = (answers) => answers.find(({ status }) => status === 429).text;

  // Bookings from other sources don't count, or the cap would tell who is a guest.
  await tries(() => api('POST', '/reservations', ANA));
  const byContact = await tries((n) => ask({ email: `Ana+${n}@example.com` }, from(n)));
  expect(taken(byContact)).toHaveLength(MOST_OPEN.contact);
  const byVisitor = await tries((n) => ask({ email: `${n}@example.com` }, from(100)));
  expect(taken(byVisitor)).toHaveLength(MOST_OPEN.visitor);
  expect(refusal(byContact)).toBe(refusal(byVisitor));
  expect((await ask({ time: '16:00' }, from(50))).text).not.toContain('limit');

  await visit(`${taken(byContact)[0].location}/cancel`, {});
  await request({}, from(50));
  website.advance(24 * HOUR);
  await request({ email: 'bo@example.com' }, from(100));
});

test('a request that staff have confirmed no longer counts', async () => {
  const { ask, request, host, card } = await openWebsite({ parties: 9 });
  const byPhone = { email: '', phone: '(212) 555-0142' };
  for (let n = 0; n < MOST_OPEN.contact; n++) await request(byPhone);
  expect((await ask({ email: '', phone: '+12125550142' })).status).toBe(429);
  await host.press(await card(), 'Confirm');
  await request(byPhone);
});

test('guards the pages with headers, limits and a check of where a form came from', async () => {
  const { visit, page, ask, app, prisma } = await openWebsite({ parties: 9 });
  const { headers, html } = await visit(page);
  expect(headers.get('content-security-policy')).toMatch(/^default-src 'none';script-src 'self'/);
  expect(headers.get('content-security-policy')).not.toMatch(/unsafe|upgrade/);
  expect(headers.get('referrer-policy')).toBe('no-referrer');
  expect(headers.get('cache-control')).toBe('no-store');
  expect(html).not.toMatch(/<style|style=|\son\w+=/);

  const cookie = headers.get('set-cookie').split(';')[0];
  const sources = [
    [403, { 'sec-fetch-site': 'cross-site', cookie }],
    [403, { 'sec-fetch-site': 'same-site' }],
    [403, { origin: 'https://elsewhere.example' }],
    [403, { origin: 'null' }],
    [303, { origin: 'null', cookie }],
    [303, { origin: 'null', 'sec-fetch-site': 'same-origin' }],
    [303, { origin: app.url }],
  ] as const;
  for (const [status, from] of sources) expect((await ask({}, from)).status).toBe(status);
  expect((await ask({ notes: 'x'.repeat(20_000) })).status).toBe(413);

  await prisma.rateLimit.updateMany({ data: { hits: RATES.form.limit } });
  const limited = await ask();
  expect([limited.status, limited.headers.get('retry-after')]).toEqual([429, '600']);
});

test("links start with PUBLIC_URL's path, whether or not the proxy passes it on", async () => {
  const config = { PUBLIC_URL: 'https://example.com/book' };
  const { visit, page, request } = await openWebsite({ config });
  const own = await request({}, { origin: 'https://example.com' });
  expect(own).toMatch(/^\/book\/b\//);
  for (const path of [page, `/book${page}`, own, own.slice('/book'.length)]) {
    const { status, html } = await visit(path);
    const links = [...html.matchAll(/(?:href|src|action)="(.*?)"/g)].map(([, link]) => link);
    expect([status, links.filter((link) => !link.startsWith('/book/'))]).toEqual([200, []]);
  }
  expect((await visit('/book/assets/guest.css')).headers.get('content-type')).toContain('text/css');
});

test("a group's page says which open restaurants have room", async () => {
  const { visit, page, addOtherRestaurant, reserve, restaurant } = await openWebsite({
    parties: 1,
  });
  for (const name of ['Harbour Grill', 'Secret Cellar']) {
    const there = await addOtherRestaurant(name);
    await there.command('/inventory add 18:00-21:00 size 4 parties 1');
    if (name === 'Harbour Grill') await there.command('/restaurant page open');
  }
  await reserve('book 2 for Bo at 7pm tomorrow');
  const group = page.replace('/r/', '/g/');
  const { text, html } = await visit(`${group}?size=2&date=2026-12-19&time=19:00`);
  const [free, full] = text.split('With room')[1].split('No room at that time');
  expect(free).toContain('Harbour Grill');
  expect(full).toMatch(new RegExp(`${restaurant.name}.*6:45 PM 7:15 PM`));
  expect(text).not.toContain('Secret Cellar');

  const link = /class="chip" href="(.+?)"/.exec(html)[1].replaceAll('&amp;', '&');
  expect((await visit(link)).html).toMatch(/Harbour Grill.*value="19:00" required +checked/s);
  expect((await visit(`${group}?size=2&date=2026-12-19&time=x`)).html).toContain('time-fault');
});
