import { expect, test } from 'vitest';
import { bookParty } from '../../../src/booking/reservations/book-party.js';
import { CODE, codeIn, openWorkspace } from '../../support/workspace.js';

const setUp = ['/inventory add 17:00-22:00 size 4 parties 20'];

test('a day of 400 bookings pages without losing a row, even as it changes', async () => {
  const { reserve, host, app, prisma } = await openWorkspace({ setUp });
  const actor = { restaurantId: (await prisma.restaurant.findFirstOrThrow()).id, by: 'api' };
  for (let index = 0; index < 400; index++) {
    const party = {
      name: `Sample ${index} ${'&'.repeat(80)}`,
      size: 2,
      day: '2026-12-18',
      minute: 1020 + (index % 20) * 15,
    };
    await bookParty(
      app.deps,
      actor,
      { ...party, allergies: 'nuts '.repeat(50) },
      { source: 'api' },
    );
  }
  const seen = [];
  let page = await reserve('today');
  expect(page.text).toContain('400 parties, 800 covers');
  for (;;) {
    seen.push(...page.text.match(new RegExp(CODE, 'g')));
    if (!page.buttons.includes('Next')) break;
    await reserve(`cancel ${seen.at(-1)}`);
    page = await host.press(page, 'Next');
  }
  expect(seen).toHaveLength(400);
  expect(new Set(seen).size).toBe(400);
});

test('a list leaves cancelled bookings one press away, and opens any booking', async () => {
  const { reserve, host } = await openWorkspace({ setUp });
  const gone = codeIn(await reserve('2 for Ana at 7'));
  await reserve('2 for Bo at 8');
  await reserve(`cancel ${gone}`);
  const list = await reserve('today');
  expect(list.text).not.toContain(gone);
  expect((await host.choose(list, 'Open a booking', '8:00 PM Bo (2)')).text).toContain(
    'Booked: Bo',
  );
  expect((await host.press(list, '1 cancelled')).text).toContain(gone);
});

test('"mine" lists the bookings that I took', async () => {
  const { reserve, manager } = await openWorkspace({ setUp });
  await reserve('2 for Ana tomorrow at 7');
  await manager.command('/reserve 2 for Bo at 8');
  const { text } = await reserve('mine');
  expect(text).toContain('Sat, Dec 19, 7:00 PM · Ana (2)');
  expect(text).not.toContain('Bo');
});

test('availability covers a week, and says why a day has none', async () => {
  const { reserve, host } = await openWorkspace({
    setUp: [...setUp, '/inventory close 2026-12-25'],
  });
  const week = await reserve('availability 4 next week');
  expect(week.text).toMatch(
    /Monday, Dec 21: 20 times between 5:00 PM and 9:45 PM.*Friday, Dec 25: Closed.*Sunday, Dec 27/s,
  );
  const form = await host.press(await reserve('availability 4 tomorrow'), '8:00 PM');
  expect(form.text).toContain('Party size: 4\nDate: 2026-12-19\nTime: 8:00 PM');
});
