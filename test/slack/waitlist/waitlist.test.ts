import { expect, test } from 'vitest';
import { loadContext } from '../../../src/booking/read-context.js';
import { findOffers } from '../../../src/booking/waitlist/offers.js';
import { lapseEntries } from '../../../src/booking/waitlist/settle-entry.js';
import { markOffered } from '../../../src/booking/waitlist/offers.js';
import { codeIn, openWorkspace } from '../../support/workspace.js';

const TODAY = '2026-12-18';
const onRow = (name, label) => (control) => control.label === label && control.row.includes(name);

/** One place in each slot, and Ana has the one at 8. */
async function fullAtEight() {
  const w = await openWorkspace({ setUp: ['/inventory add 17:00-22:00 size 4 parties 1'] });
  const code = codeIn(await w.reserve('book 4 for Ana at 8pm today'));
  const deps = { ...w.app.deps, outbox: { async enqueue() {} } };
  const { id } = await w.prisma.restaurant.findFirstOrThrow();
  const offers = async () => findOffers(await loadContext(deps, id), TODAY);
  return { w, code, deps, id, offers };
}

test('a party is added once, whatever is repeated', async () => {
  const { w } = await fullAtEight();
  const added = await w.reserve('waitlist 4 for Bo at 8pm today 202-555-0143');
  expect(added.text).toContain('On the waitlist: Bo, party of 4');
  expect(added.text).toContain('Friday, Dec 18 at 8:00 PM');
  await w.host.redeliver(added);
  expect((await w.reserve('waitlist 4 for bo at 8pm today')).text).toContain('nothing was added');

  const refused = await w.reserve('book 2 for Cy at 8pm today');
  await Promise.all([1, 2].map(() => w.host.press(refused, 'Add to waitlist')));
  expect(await w.prisma.waitlistEntry.count()).toBe(2);
  expect((await w.reserve('waitlist')).text).toMatch(/2 parties[^]*Bo.*\+12025550143[^]*Cy/);
  expect((await w.reserve('waitlist tomorrow')).text).toContain('nobody is waiting');
});

test('a free time is offered, and one that waiting cannot cure is refused', async () => {
  const { w } = await fullAtEight();
  const free = await w.reserve('waitlist 2 for Bo at 7pm today');
  expect(free.text).toContain('No need to wait');
  codeIn(await w.host.press(free, /^Book/));
  expect((await w.reserve('waitlist 9 for Cy at 8pm today')).text).toContain('code 1100');
  expect((await w.reserve('waitlist 2 for Cy at 8:10pm today')).text).toContain('code 1000');
  expect((await w.reserve('waitlist 4 for Ana at 8pm today')).text).toContain('already booked');
  expect(await w.prisma.waitlistEntry.findMany()).toMatchObject([{ name: 'Bo', status: 'booked' }]);
});

test('what is missing is asked for in a form that keeps the rest', async () => {
  const { w } = await fullAtEight();
  await w.host.press(await w.reserve('waitlist 3 for Bo bo@example.com'), 'Open the form');
  await w.host.fill({ Date: '2026-12-19' });
  await w.host.fill({ Date: TODAY });
  expect((await w.host.submit({ Time: '8:00 PM', Phone: '12' })).errors).toHaveProperty('phone');
  expect((await w.host.submit({ Phone: '202 555 0143' })).text).toContain('On the waitlist: Bo');
  expect(await w.prisma.waitlistEntry.findMany()).toMatchObject([
    { size: 3, minute: 1200, email: 'bo@example.com', phone: '+12025550143', walkIn: false },
  ]);
});

test('one freed place goes to the oldest party, once however many press', async () => {
  const { w, code, offers, deps, id } = await fullAtEight();
  await w.reserve('waitlist 4 for Bo at 8pm today, nut allergy');
  await w.reserve('waitlist 2 for Cy at 8pm today');
  expect(await offers()).toEqual([]);
  await w.reserve(`cancel ${code}`);
  const [offer, ...others] = await offers();
  expect([offer.name, others]).toEqual(['Bo', []]);

  const marked = () => w.prisma.waitlistEntry.count({ where: { offeredAt: { not: null } } });
  await markOffered(deps, id, TODAY, [offer.id]);
  await markOffered(deps, id, TODAY, [offer.id]);
  expect(await marked()).toBe(1);
  await markOffered(deps, id, TODAY, []);
  expect(await marked()).toBe(0);

  const people = [w.host, w.manager];
  const lists = await Promise.all(people.map((one) => one.command('/reserve waitlist')));
  const replies = await Promise.all(people.map((one, at) => one.press(lists[at], 'Book')));
  expect(codeIn(replies[0])).toBe(codeIn(replies[1]));
  expect(replies[0].text).toMatch(/Allergies: nut/);
  expect(await w.prisma.booking.count({ where: { name: 'Bo' } })).toBe(1);

  const gone = await w.host.press(lists[0], onRow('Cy', 'Book'));
  expect(gone.text).toMatch(/Cy stays on the waitlist[^]*code 1101/);
  expect((await w.host.press(gone, '8:15 PM')).text).toMatch(/Booked: Cy[^]*8:15 PM/);
  expect((await w.reserve('waitlist')).text).toContain('nobody is waiting');
});

test('a removal can be undone, and keeps the place in line', async () => {
  const { w, code, offers } = await fullAtEight();
  const added = await w.reserve('waitlist 4 for Bo at 8pm today');
  await w.reserve('waitlist 4 for Cy at 8pm today');
  await w.reserve(`cancel ${code}`);
  const removed = await w.host.press(added, 'Remove');
  expect(removed.text).toMatch(/Off the waitlist: Bo[^]*Cy \(4 at 8:00 PM\)/);
  await w.host.press(removed, 'Undo');
  expect(await offers()).toMatchObject([{ name: 'Bo' }]);
});

test('an entry lapses by the clock, before any job has run', async () => {
  const { w, deps, id } = await fullAtEight();
  await w.reserve('waitlist 4 for Bo at 8pm today');
  const list = await w.reserve('waitlist');
  expect(await lapseEntries(deps, id)).toBe(0);
  w.setTime(`${TODAY}T20:01`);
  expect((await w.reserve('waitlist')).text).toContain('nobody is waiting');
  expect((await w.host.press(list, 'Book')).text).toContain('the time has passed');
  await lapseEntries(deps, id);
  expect(await w.prisma.waitlistEntry.findMany()).toMatchObject([{ status: 'lapsed' }]);
});

test('nameless walk-ins wait at the door in turn, and are seated when a table frees', async () => {
  const w = await openWorkspace({ setUp: ['/inventory table add T1 seats 4'] });
  const code = codeIn(await w.reserve('walk-in 2'));
  await w.host.press(await w.reserve('walk-in 3'), 'Add to waitlist');
  const second = await w.host.press(await w.reserve('walk-in 3'), 'Add to waitlist');
  expect(second.text).toContain('1 party is ahead');
  w.advance(20 * 60_000);
  const list = await w.reserve('waitlist');
  expect(list.text).toContain('at the door for 20 min');
  expect((await w.host.press(list, 'Seat')).text).toContain('The wait is about 40 min');

  await w.reserve(`done ${code}`);
  expect((await w.reserve('waitlist')).text.match(/fits now/g)).toHaveLength(1);
  expect((await w.host.press(list, 'Seat')).text).toMatch(/Seated: Walk-in, party of 3[^]*T1/);
});

test('a long waitlist pages without losing a party', async () => {
  const { w } = await fullAtEight();
  await w.reserve('waitlist 2 for Bo at 8pm today');
  const { id: _id, position: _at, ...entry } = await w.prisma.waitlistEntry.findFirstOrThrow();
  const data = Array.from({ length: 39 }, (_, n) => ({ ...entry, name: `Sample ${n}` }));
  await w.prisma.waitlistEntry.createMany({ data });
  let page = await w.reserve('waitlist');
  let text = page.text;
  while (page.buttons.includes('Next')) text += (page = await w.host.press(page, 'Next')).text;
  expect(new Set(text.match(/Sample \d+/g)).size).toBe(39);
});
