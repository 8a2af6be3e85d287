import { expect, test } from 'vitest';
import { eraseGuest } from '../../src/booking/guests/erase-guest.js';
import { loadContext } from '../../src/booking/read-context.js';
import { bookingsCsv, guestsCsv } from '../../src/files/export/write-csv.js';
import { startSmtp } from '../support/smtp.js';
import { codeIn } from '../support/workspace.js';
import { openWebsite } from './website.js';

async function openRatings() {
  const smtp = await startSmtp();
  const config = { ...smtp.config, PUBLIC_URL: 'https://book.example.com' };
  const w = await openWebsite({ parties: 9, config, setUp: ['/restaurant set ratings on'] });
  return Object.assign(w, {
    asked: () => smtp.mails.filter(({ subject }) => subject.startsWith('How was')),
    /** Books tonight, takes these steps, and gives the path of the guest's page. */
    async dine(name, ...steps) {
      const email = `${name.toLowerCase()}@example.com`;
      const code = codeIn(await w.reserve(`book 2 for ${name} at 7pm today ${email}`));
      for (const step of steps) await w.reserve(`${step} ${code}`);
      return `/b/${(await w.prisma.booking.findFirstOrThrow({ where: { code } })).guestToken}`;
    },
    async runAt(wall) {
      w.setTime(wall);
      await w.runJobs();
    },
  });
}

test('a rating is taken once, reaches staff and the export, and is erased with its guest', async () => {
  const w = await openRatings();
  const [own, upcoming] = [await w.dine('Ana', 'seat', 'done'), await w.dine('Bo')];
  expect((await w.visit(`${upcoming}/rating`, { overall: '5' })).status).toBe(400);
  const comment = '=Cold <b>soup</b> <!channel>, call 212 555 0142';
  for (const wrong of [{}, { overall: '6' }, { overall: '3', food: '2.5' }]) {
    const { status, text } = await w.visit(`${own}/rating`, { comment, ...wrong });
    expect([status, text]).toEqual([400, expect.stringMatching(/from 1 to 5 stars.*Cold/)]);
  }
  await w.visit(`${own}/rating`, { overall: '2', food: '1', value: '3', comment });
  expect((await w.visit(`${own}/rating`, { overall: '5' })).location).toBe(own);
  const { html } = await w.visit(own);
  expect(html).toMatch(/Thank you for your rating.*&lt;b&gt;soup/s);
  expect(html).not.toContain('/rating');
  await w.visit(`${await w.dine('Cy', 'seat', 'done')}/rating`, { overall: '5', food: '4' });
  await w.visit(`${own}/unsubscribe`, {});

  expect(await w.posts('Rated 2 of 5')).toEqual([
    expect.stringContaining(
      '★★☆☆☆ · food 1, value 3 · “=Cold <b>soup</b> <!channel>, call (phone)”',
    ),
  ]);
  expect(w.slack.pings).toEqual([]);
  expect((await w.reserve('guest ana')).text).toMatch(/Rated Fri, Dec 18: ★★☆☆☆.*Cold/);
  const next = (name) => w.reserve(`book 2 for ${name} at 8pm monday ${name}@example.com`);
  expect((await next('Ana')).text).toContain('Last rating: 2 of 5');
  expect((await next('Cy')).text).not.toContain('Last rating');
  const report = async (period) => (await w.manager.command(`/restaurant report ${period}`)).text;
  expect(await report('today')).toContain('Rated 3.5 of 5 (2 ratings) · food 2.5, value 3');
  expect(await report('2026-12-17')).not.toContain('Rated');

  const exported = async () => {
    const ctx = await loadContext(w.app.deps, w.restaurant.id);
    let text = '';
    for (const csv of [bookingsCsv, guestsCsv])
      for await (const one of csv(ctx, {})) text += one.text;
    return text;
  };
  expect(await exported()).toMatch(/,2,1,,,3,"'=Cold.*\nAna,.*,2026-12-18,yes\r/s);
  const { id } = await w.prisma.guest.findFirstOrThrow({ where: { name: 'Ana' } });
  await eraseGuest(w.app.deps, { restaurantId: w.restaurant.id, by: 'api' }, id);
  expect(await exported()).not.toContain('Cold');
  expect(await w.prisma.ratingOptOut.count()).toBe(0);
  expect((await w.visit(own)).status).toBe(404);
});

test('one message asks the next day, of guests who came, have not rated and have not opted out', async () => {
  const w = await openRatings();
  const ana = await w.dine('Ana', 'seat', 'done');
  await w.dine('Bo', 'seat');
  await w.dine('Cy', 'cancel');
  await w.dine('Di');
  await w.visit(`${await w.dine('Ed', 'seat', 'done')}/rating`, { overall: '4' });
  await w.runAt('2026-12-19T10:59');
  expect(w.asked()).toEqual([]);
  await w.runAt('2026-12-19T11:00');
  await w.runAt('2026-12-19T12:00');
  const recipients = () =>
    w
      .asked()
      .flatMap(({ to }) => to)
      .toSorted();
  expect(recipients()).toEqual(['ana@example.com', 'bo@example.com']);
  const mail = w.asked().find(({ to }) => to[0].startsWith('ana'));
  expect(mail.text).toContain(`https://book.example.com${ana}\n`);
  expect(mail.headers['list-unsubscribe']).toBe(`<https://book.example.com${ana}/unsubscribe>`);

  await w.visit(`${ana}/unsubscribe`);
  expect(await w.prisma.ratingOptOut.count()).toBe(0);
  const done = await w.visit(`${ana}/unsubscribe`, { 'List-Unsubscribe': 'One-Click' });
  expect(done.text).toContain('We will not ask again');
  await w.dine('Ana', 'seat', 'done');
  await w.dine('Fay', 'seat', 'done');
  await w.runAt('2026-12-20T11:30');
  await w.dine('Gus', 'seat', 'done');
  await w.runAt('2026-12-21T20:00');
  expect(recipients()).toEqual(['ana@example.com', 'bo@example.com', 'fay@example.com']);
});
