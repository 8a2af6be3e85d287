import { expect, test } from 'vitest';
import { bookParty } from '../../../src/booking/reservations/book-party.js';
import { addDays } from '../../../src/domain/calendar.js';
import { openWorkspace } from '../../support/workspace.js';

const CODES = /[A-Z]{4}-\d{5}/g;

async function openBook() {
  const w = await openWorkspace({ setUp: ['/inventory add 17:00-22:00 size 4 parties 50'] });
  const { id } = await w.prisma.restaurant.findFirstOrThrow();
  const deps = { ...w.app.deps, outbox: { async enqueue() {} } };
  async function add(name, more = {}) {
    const party = { name, size: 2, day: '2026-12-19', minute: 1140, ...more };
    const actor = { restaurantId: id, by: 'api' };
    return (await bookParty(deps, actor, party, { source: 'api' })).booking.code;
  }
  const find = async (text) => [...new Set((await w.reserve(`find ${text}`)).text.match(CODES))];
  return { w, add, find };
}

test('a name is found whatever its accents, case, order, script or slips', async () => {
  const { add, find } = await openBook();
  const ways = {
    'José Núñez': ['jose', 'NUNEZ', 'nunez jose', 'Núñ', 'nunes', 'jsoe nunez'],
    "Siobhán O'Brien": ['obrien', 'O’Brien', 'brien', 'siobahn'],
    'Łukasz Weiß': ['lukasz', 'weiss'],
    'Mohammed Al-Farsi': ['farsi', 'mohamad'],
    'Ольга Петрова': ['ольга', 'ПЕТРОВА', 'петрава'],
    'Οδυσσέας Ελύτης': ['ΟΔΥΣΣΕΑΣ', 'ελυτης'],
    田中太郎: ['田中', '太郎'],
    김민수: ['민수'],
    'محمد علي': ['علي'],
    'Rosa de los Ángeles García López': ['lopez', 'angeles garcia', 'rosa lopez'],
    'April Friday': ['april', 'friday', 'april friday'],
  };
  const codes = new Map();
  for (const name of Object.keys(ways)) codes.set(name, await add(name));
  for (const [name, texts] of Object.entries(ways)) {
    for (const text of texts) expect.soft(await find(text), text).toEqual([codes.get(name)]);
  }
  expect(await find('jose weiss')).toEqual([]);
});

test('a phone, its last digits, an email and a code are found', async () => {
  const { add, find } = await openBook();
  const ana = await add('Ana', { phone: '+12025550143', email: 'ana_s@example.com' });
  const bo = await add('Bo', { phone: '+447700900123', email: 'anaxs@example.com' });
  const texts = ['(202) 555-0143', '+1 202 555 0143', '555-0143', '0143', 'ANA_S@example.com'];
  for (const text of [...texts, ana.toLowerCase(), ana.slice(5)]) {
    expect.soft(await find(text), text).toEqual([ana]);
  }
  for (const text of ['07700 900123', '0044 7700 900123', '0123']) {
    expect.soft(await find(text), text).toEqual([bo]);
  }
});

test('% and _ are text', async () => {
  const { w, add, find } = await openBook();
  await add('Ana');
  const club = await add('100% Club');
  expect(await find('%')).toEqual([club]);
  expect(await find('100%')).toEqual([club]);
  for (const text of ['_', 'a_a', 'a%', '\\', "'; --"]) expect(await find(text), text).toEqual([]);
  expect((await w.reserve('find')).text).toContain('code 1002');
});

test("a guest's booking under a shorter name is found by the full one", async () => {
  const { add, find } = await openBook();
  const full = await add('Ana Silva', { phone: '+12025550143' });
  const short = await add('Ana', { phone: '+12025550143', day: '2026-12-20' });
  expect(await find('silva')).toEqual([full, short]);
});

test('upcoming come first, then the recent past, and pages lose no row', async () => {
  const { w, add } = await openBook();
  const codes: string[] = [];
  for (let n = 0; n < 50; n++) {
    codes.push(await add(n % 2 ? 'Ana Silva' : 'Bea Anand', { day: addDays('2026-12-19', n) }));
  }
  w.setTime(`${addDays('2026-12-19', 25)}T22:00`);
  let page = await w.reserve('find ana');
  const seen = [...page.text.match(CODES)!];
  await add('Ana Early', { day: addDays('2026-12-19', 26) });
  while (page.buttons.includes('Next')) {
    page = await w.host.press(page, 'Next');
    seen.push(...page.text.match(CODES)!);
  }
  expect(seen).toEqual([...codes.slice(25), ...codes.slice(0, 25).toReversed()]);
  expect((await w.host.press(page, 'Previous')).text).toContain('Bookings 22–41');
});

test("another restaurant's guests are not found", async () => {
  const { w, add } = await openBook();
  const code = await add('Ana', { phone: '+12025550143' });
  const there = w.slack.as(w.manager.user, w.slack.addChannel({ name: 'two', botIsMember: true }));
  await there.command('/restaurant add Harbour');
  for (const text of ['find ana', 'find 0143', `find ${code}`, 'guest ana', 'guest 0143']) {
    expect((await there.command(`/reserve ${text}`)).text, text).toMatch(/No \w+ matches/);
  }
});
