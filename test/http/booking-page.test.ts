import { expect, test } from 'vitest';
import { setStatus } from '../../src/booking/reservations/set-status.js';
import { textOf } from '../../src/practice/stand-in.js';
import { ANA, openWebsite } from './website.js';

test('opens by its token alone, and shows nothing that staff wrote', async () => {
  const { request, visit, prisma, api, manager } = await openWebsite();
  await api('POST', '/reservations', { ...ANA, allergies: 'Walnuts' });
  await prisma.guest.updateMany({ data: { tags: ['Difficult'], notes: 'Owes money' } });
  const own = await request();
  const { id, code } = await prisma.booking.findFirst({ where: { source: 'web' } });
  await api('PATCH', `/reservations/${code}`, { notes: 'Seat by the door' });
  await manager.command('/restaurant page close');

  const { html, text } = await visit(own);
  expect(text).toMatch(new RegExp(`Request received.*Saturday, Dec 19 at 7:00 PM.*${code}`));
  expect(html).toMatch(/<noscript\s*><meta http-equiv="refresh"/);
  expect(html).not.toMatch(/Walnuts|Difficult|Owes|by the door/);
  for (const path of [`/b/${code}`, `/b/${id}`, `${own}x`, '/b/%00']) {
    expect((await visit(path)).status).toBe(404);
    expect((await visit(`${path}/cancel`, {})).status).toBe(404);
  }
});

test("shows a decline with its message, and a guest's text stays text", async () => {
  const { request, visit, card, host, slack } = await openWebsite();
  const name = '<!channel> <b>*x*</b>';
  const own = await request({ name });
  const posted = await card();
  expect(textOf(posted)).toContain(name);
  await host.press(posted, 'Decline');
  await host.submit({ reason: 'Private <i>party</i> that night' });

  const { html, text } = await visit(own);
  expect(text).toContain('Request declined');
  expect(html).toContain('Private &lt;i&gt;party&lt;/i&gt; that night');
  expect(html).not.toMatch(/<b>|\/cancel/);
  expect(slack.pings).toEqual([]);
});

test('keeps back a reason that staff were not told the guest would see', async () => {
  const { request, visit, set, app, restaurant, prisma } = await openWebsite();
  await set({ autoConfirm: true });
  const own = await request({ email: '', phone: '212 555 0142' });
  const { id } = await prisma.booking.findFirst();
  const actor = { restaurantId: restaurant.id, by: 'UHOST' };
  await setStatus(app.deps, actor, { id }, 'cancel', { reason: 'Rude on the phone' });
  const { text } = await visit(own);
  expect(text).toContain('we had to cancel');
  expect(text).not.toContain('Rude');
});

test('says when a request has lapsed', async () => {
  const { request, visit, setTime, runJobs } = await openWebsite();
  const own = await request();
  setTime('2026-12-19T03:01');
  await runJobs();
  expect((await visit(own)).text).toContain('Request lapsed');
});

test('a guest cancels by POST until the cutoff, which frees the place', async () => {
  const { request, visit, set, setTime, prisma, logs } = await openWebsite({ parties: 1 });
  await set({ autoConfirm: true });
  const first = await request();
  expect((await visit(`${first}/cancel`)).status).toBe(404);
  expect((await visit(`${first}/cancel`, {}, { 'sec-fetch-site': 'cross-site' })).status).toBe(403);
  setTime('2026-12-19T17:00');
  for (const _ of [1, 2]) expect((await visit(`${first}/cancel`, {})).location).toBe(first);
  expect(await prisma.booking.findFirst()).toMatchObject({ cancelledBy: 'guest', version: 2 });

  const second = await request();
  setTime('2026-12-19T17:01');
  expect((await visit(second)).html).not.toContain('/cancel');
  const late = await visit(`${second}/cancel`, {});
  expect(late.status).toBe(400);
  expect(late.text).toMatch(/too late.*Confirmed/);
  expect(logs.join()).not.toContain(second.slice('/b/'.length));
});
