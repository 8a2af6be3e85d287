import { expect, test } from 'vitest';
import { bookParty } from '../../../src/booking/reservations/book-party.js';
import { textOf } from '../../../src/practice/driver/text-of.js';
import { codeIn, openWorkspace } from '../../support/workspace.js';

async function openHomes(options = {}) {
  const setUp = ['/inventory add 17:00-22:00 size 4 parties 9'];
  const w = await openWorkspace({ setUp, ...options });
  const published = () => w.slack.calls.filter(({ method }) => method === 'views.publish').length;
  /** Lets seconds pass and jobs run, and gives how many Homes were drawn. */
  const after = async (seconds) => {
    const before = published();
    w.advance(seconds * 1000);
    await w.runJobs();
    return published() - before;
  };
  return { w, after };
}

test('changes from anywhere reach an open Home in one drawing, across a restart', async () => {
  const { w, after } = await openHomes();
  await w.reserve('book 2 for Ana at 7pm today');
  expect(await after(2)).toBe(0);
  await w.manager.openHome();
  expect(await after(2)).toBe(0);

  await w.reserve('book 2 for Bo at 7pm today');
  await w.reserve('waitlist 2 for Cy at 8pm today');
  const actor = { restaurantId: (await w.prisma.restaurant.findFirstOrThrow()).id, by: 'api' };
  const party = { name: 'Di', size: 2, day: '2026-12-18', minute: 1200 };
  await bookParty(w.app.deps, actor, party, { source: 'api' });
  await w.restart();
  expect(await after(2)).toBe(1);
  expect(textOf(w.manager.home)).toMatch(/Cy[^]*Ana[^]*Bo[^]*Di/);
  expect(w.host.home).toBeUndefined();

  // A picked day is kept, and a change that it does not show draws nothing.
  await w.manager.choose(w.manager.home, 'Date', '2026-12-24');
  await w.reserve('book 2 for Ed at 9pm today');
  expect(await after(2)).toBe(0);
  await w.reserve('book 2 for Flo at 9pm on dec 24');
  expect(await after(2)).toBe(1);
  expect(textOf(w.manager.home)).toMatch(/Dec 24: 1 party[^]*Flo/);
});

test('it follows the clock, keeps an Undo for a while, and rests when the day ends', async () => {
  const { w, after } = await openHomes({ now: '2026-12-18T18:00' });
  const home = () => textOf(w.host.home);
  await w.reserve('book 2 for Ana at 7pm today');
  await w.host.openHome();
  expect((await after(2)) + (await after(40 * 60))).toBe(0);
  await after(5 * 60);
  expect(home()).toMatch(/DUE \(1\).*\n.*Ana/);
  await after(30 * 60);
  expect(home()).toMatch(/LATE \(1\).*\n.*Ana.*15 min late/);

  await w.host.press(w.host.home, 'Seat');
  await w.reserve('book 2 for Bo at 9pm today');
  await after(2);
  expect(home()).toMatch(/^✓ Seated: Ana.*\[Undo\][^]*Bo/);
  await after(120);
  expect(home()).not.toContain('Undo');
  await after(50 * 60);
  expect(home()).toMatch(/OVERSTAYING.*\n.*Ana.*7 min over/);

  w.setTime('2026-12-19T05:01');
  await w.reserve('book 2 for Cy at 7pm today');
  expect(await after(60)).toBe(0);
  expect(await w.prisma.homeViewer.count()).toBe(0);
});

test('someone who is no longer staff is shown no more, and an erased name leaves', async () => {
  const { w, after } = await openHomes();
  const kim = w.person('kim', 'guest');
  await w.manager.command('/restaurant staff add @kim');
  const ana = codeIn(await w.reserve('book 2 for Ana at 7pm today'));
  await kim.openHome();
  await w.host.openHome();
  await w.host.press(w.host.home, 'Seat');
  await w.manager.command('/restaurant staff remove @kim');
  const profile = await w.manager.command(`/reserve guest ${ana}`);
  await w.manager.press(await w.manager.press(profile, 'Erase…'), /^Erase/);
  await after(2);
  expect(textOf(kim.home)).toMatch(/^Only staff.*\ncode 1400$/);
  expect(textOf(w.host.home)).toContain('Erased guest');
  expect(textOf(w.host.home)).not.toContain('Ana');
  await w.reserve('book 2 for Bo at 8pm today');
  expect(await after(2)).toBe(1);
});

test("many Homes take turns inside the rate limit, and outlast Slack's failures", async () => {
  const { w, after } = await openHomes();
  const people = Array.from({ length: 14 }, (_, n) => w.person(`host${n}`, 'member'));
  const showing = (name) => people.filter(({ home }) => textOf(home).includes(name)).length;
  for (const person of people) await person.openHome();
  await w.reserve('book 2 for Ana at 7pm today');
  expect(await after(2)).toBe(12);
  await w.reserve('book 2 for Cy at 7pm today');
  expect(await after(2)).toBe(0);
  // Those who missed the last round go first.
  expect(await after(10)).toBe(12);
  expect(showing('Ana')).toBe(14);
  expect(await after(12)).toBe(2);

  await after(12);
  w.slack.faults.failNext('views.publish', { status: 429, retryAfter: 20 });
  await w.reserve('book 2 for Eve at 7pm today');
  expect(await after(2)).toBe(1);
  await w.reserve('book 2 for Gus at 7pm today');
  expect(await after(10)).toBe(0);
  // After a lost answer the stored hash is out of date, as it is when a press overtakes a job.
  w.slack.faults.failNext('views.publish', 'lost-answer');
  for (const seconds of [12, 12, 12, 12]) await after(seconds);
  await w.reserve('book 2 for Ivy at 7pm today');
  for (const seconds of [12, 12, 12]) await after(seconds);
  expect([showing('Gus'), showing('Ivy')]).toEqual([14, 14]);
});
