import { expect, test } from 'vitest';
import { buttonsOf, textOf } from '../../src/practice/stand-in.js';
import { startSmtp } from '../support/smtp.js';
import { openWebsite, REQUEST } from './website.js';

const CHANGES = '/restaurant set guest-changes on';
const AUTO = '/restaurant set auto-confirm on';

test('changing, confirming and rating are off until a manager turns them on', async () => {
  const { request, visit, prisma } = await openWebsite({ setUp: [AUTO] });
  const own = await request();
  expect((await visit(own)).html).not.toMatch(/\/change|\/confirm/);
  expect((await visit(`${own}/change`)).status).toBe(404);
  expect((await visit(`${own}/change`, { ...REQUEST, time: '20:00' })).status).toBe(404);
  expect((await visit(`${own}/confirm`, {})).status).toBe(404);
  await prisma.booking.updateMany({ data: { status: 'completed' } });
  expect((await visit(own)).html).not.toContain('/rating');
  expect((await visit(`${own}/rating`, { overall: '5' })).status).toBe(400);
  expect(await prisma.booking.findMany()).toMatchObject([{ version: 1 }]);
  expect(await prisma.rating.count()).toBe(0);
});

test('a change is all or nothing, keeps to the rules, and spares what staff wrote', async () => {
  const w = await openWebsite({ parties: 1, setUp: [AUTO, CHANGES] });
  const own = await w.request({ notes: 'Window' });
  const booking = () => w.prisma.booking.findFirstOrThrow({ where: { source: 'web' } });
  const { code } = await booking();
  await w.api('PATCH', `/reservations/${code}`, { notes: 'Owes money\nWindow' });
  await w.reserve('book 2 for Bo at 8pm tomorrow');
  const form = await w.visit(`${own}/change`);
  expect(form.html).toMatch(/value="19:00" required\s+checked.*>Window<\/textarea>/s);
  expect(form.html).not.toMatch(/Owes|value="20:00"/);

  const before = await booking();
  const words = { notes: 'High chair', allergies: 'Walnuts' };
  for (const [fields, fault] of [
    [{ time: '20:00' }, 'no longer available'],
    [{ size: '9' }, 'parties of up to 8'],
    [{ size: '6' }, 'No times are free'],
    [{ date: '2026-12-18', time: '16:45' }, 'close 2 hours ahead'],
    [{ date: '2027-12-18' }, 'up to 60 days ahead'],
    [{ notes: 'x'.repeat(495) }, 'no room to note'],
    [{ time: '21:00', seen: 'an older booking' }, 'has changed since'],
  ]) {
    const { status, text, html } = await w.change(own, { ...words, ...fields });
    expect([status, text]).toEqual([400, expect.stringContaining(fault)]);
    expect(html).toContain('Walnuts');
  }
  expect(await booking()).toEqual(before);
  expect(await w.prisma.guest.count({ where: { allergies: 'Walnuts' } })).toBe(0);

  expect((await w.change(own, { size: '4' })).location).toBe(own);
  const move = { ...words, size: '3', date: '2026-12-20', time: '20:00' };
  for (const _ of [1, 2]) expect((await w.change(own, move)).location).toBe(own);
  const after = { code, size: 3, minute: 1200, notes: 'Owes money\nHigh chair', version: 4 };
  expect(await booking()).toMatchObject(after);
  expect((await w.posts('Changed by the guest')).at(-1)).toMatch(/4 → 3.*Allergies: Walnuts/s);

  w.setTime('2026-12-20T18:01');
  expect((await w.visit(own)).html).not.toContain('/change');
  expect((await w.visit(`${own}/change`, { ...move, size: '2' })).text).toContain('too late');
  expect(await booking()).toMatchObject(after);
});

test('the old place is kept until staff accept a change', async () => {
  const smtp = await startSmtp();
  const w = await openWebsite({ parties: 1, setUp: [CHANGES], config: smtp.config });
  const own = await w.request({ time: '18:00', size: '3' });
  const booking = () => w.prisma.booking.findFirstOrThrow({ where: { source: 'web' } });
  await w.change(own, { time: '19:00' });
  expect(await booking()).toMatchObject({ status: 'pending', minute: 1140 });
  await w.runJobs();
  const card = () => w.slack.messagesIn(w.channel).find((one) => /request page/.test(textOf(one)));
  await w.host.press(card(), 'Confirm');
  await w.change(own, { size: '2' });
  expect(await booking()).toMatchObject({ size: 2, changeRequest: null });

  await w.change(own, { time: '20:00' });
  const first = await w.card();
  await w.change(own, { time: '20:30', notes: 'Cake' });
  const second = await w.card();
  expect((await w.visit(own)).text).toMatch(/Confirmed.*7:00 PM.*Change requested.*8:30 PM/);
  expect((await w.reserve('book 2 for Bo at 7pm tomorrow')).text).toContain('code 1101');
  expect(buttonsOf(card())).toContain('Accept change');
  expect((await w.host.openHome()).text).toMatch(/Requests to answer.*Asks to change.*8:30 PM/is);
  expect((await w.host.press(first, 'Accept change')).text).toContain('code 1202');

  await w.reserve('book 2 for Bo at 8:30pm tomorrow');
  expect((await w.host.press(second, 'Accept change')).text).toContain('code 1101');
  await w.host.press(card(), 'Decline change');
  await w.runJobs();
  expect(await booking()).toMatchObject({ minute: 1140, notes: null, changeRequest: null });
  expect((await w.visit(own)).text).toContain('could not make the change');
  expect(smtp.mails.at(-1).subject).toMatch(/^Booking not changed.*7:00 PM/);

  await w.change(own, { time: '21:00' });
  await w.visit(`${own}/keep`, {});
  expect((await w.visit(own)).text).not.toMatch(/Change requested|could not/);
  await w.change(own, { time: '21:15', size: '4', notes: 'Cake' });
  await w.host.press(await w.card(), 'Accept change');
  await w.runJobs();
  expect(await booking()).toMatchObject({ minute: 1275, size: 4, notes: 'Cake' });
  expect(smtp.mails.at(-1).subject).toMatch(/^Booking changed.*9:15 PM/);
  expect((await w.reserve('book 2 for Cy at 7pm tomorrow')).text).not.toMatch(/code \d/);
});

test('a guest confirms that they are coming, until the time changes', async () => {
  const w = await openWebsite({ setUp: ['/restaurant set guest-confirms on'] });
  const own = await w.request({ date: '2026-12-18' });
  expect((await w.visit(`${own}/confirm`, {})).text).toContain('nothing to confirm yet');
  await w.host.press(await w.card(), 'Confirm');
  for (const _ of [1, 2]) expect((await w.visit(`${own}/confirm`, {})).location).toBe(own);
  const { code, version } = await w.prisma.booking.findFirstOrThrow();
  expect(version).toBe(3);
  expect(textOf(await w.card())).toContain('guest confirmed');
  expect((await w.host.openHome()).text).toContain('guest confirmed');
  expect((await w.visit(own)).html).not.toContain('/confirm');
  expect((await w.reserve(`move ${code} to 8pm`)).text).not.toContain('guest confirmed');
  expect((await w.visit(own)).html).toContain('/confirm');
});

test('a form that is sent again with other answers amends its booking', async () => {
  const w = await openWebsite({ parties: 1, setUp: [AUTO] });
  const form = crypto.randomUUID();
  const { location: own, headers } = await w.ask({ form, notes: 'Window' });
  await w.runJobs();
  expect(await w.request({ form, allergies: 'Peanuts' })).toBe(own);
  expect(await w.posts('Allergies: Peanuts')).toHaveLength(2);

  // After Back the browser has fetched a new form, and only its cookie says whose the booking is.
  const cookie = headers
    .getSetCookie()
    .find((one) => one.includes('booking'))
    .split(';')[0];
  const again = await w.visit(`${w.page}?size=2&date=${REQUEST.date}`, undefined, { cookie });
  expect(again.html).toMatch(/your table for 7:00 PM.*value="19:00"/s);
  expect((await w.visit(`${w.page}?size=2&date=${REQUEST.date}`)).html).not.toContain('/b/');
  const corrected = { email: 'ana@example.org', time: '19:30', size: '3', allergies: 'Peanuts' };
  expect(await w.request(corrected, { cookie })).toBe(own);
  expect(await w.prisma.booking.findMany({ include: { guest: true } })).toMatchObject([
    { email: corrected.email, minute: 1170, notes: 'Window', guest: { allergies: 'Peanuts' } },
  ]);

  const others = [
    await w.request({ ...corrected, time: '19:45' }),
    await w.request({ form, name: 'Bo', time: '19:15' }, { cookie }),
    await w.request({ form, time: '21:30' }, { cookie }),
  ];
  expect(new Set([own, ...others]).size).toBe(4);
});

test('a request can be withdrawn inside the cut-off', async () => {
  const { request, visit, setTime, prisma } = await openWebsite();
  const own = await request({ date: '2026-12-18' });
  setTime('2026-12-18T18:30');
  expect((await visit(own)).text).toContain('Cancel this request');
  expect((await visit(`${own}/cancel`, {})).location).toBe(own);
  expect(await prisma.booking.findMany()).toMatchObject([{ cancelledBy: 'guest' }]);
});

test('a change that waits keeps its date and time when the start of the day moves', async () => {
  const early = '/inventory add 03:00-04:00 size 4 parties 1';
  const w = await openWebsite({ setUp: [CHANGES, early] });
  const own = await w.request();
  await w.host.press(await w.card(), 'Confirm');
  expect((await w.change(own, { time: '03:00' })).location).toBe(own);
  const card = await w.card();
  await w.set({ dayStart: 120 });

  await w.host.press(card, 'Accept change');
  const booking = await w.prisma.booking.findFirstOrThrow();
  expect(booking).toMatchObject({ day: new Date('2026-12-20'), minute: 180 });
});

test('where the app is uninstalled, a guest can give up room but not take any', async () => {
  const w = await openWebsite({ oauth: true, setUp: [AUTO, CHANGES] });
  const own = await w.request();
  await w.host.event({ type: 'app_uninstalled' });
  expect((await w.change(own, { time: '20:00' })).text).toContain('take that change online');
  expect((await w.change(own, { size: '1' })).location).toBe(own);
  expect(await w.prisma.booking.findMany()).toMatchObject([{ minute: 1140, size: 1 }]);
});
