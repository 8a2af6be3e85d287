import { expect, test } from 'vitest';
import { bookWithin } from '../../../src/booking/reservations/book-party.js';
import { write } from '../../../src/booking/write.js';
import { textOf } from '../../../src/practice/driver/text-of.js';
import { codeIn, openWorkspace } from '../../support/workspace.js';

const setUp = ['/inventory add 17:00-22:00 size 4 parties 1'];
const onRow = (name, label) => (control) => control.label === label && control.row.includes(name);

test('it shows who is overstaying, late, waiting and due, and acts in one press', async () => {
  const w = await openWorkspace({ setUp: [...setUp, '/inventory table add T1 seats 4'] });
  const ana = codeIn(await w.reserve('book 2 for Ana at 5pm today'));
  await w.reserve('book 4 for Bo at 6pm today, nut allergy');
  await w.reserve('book 3 for Cy at 8pm today note: egg allergy');
  await w.reserve('waitlist 2 for Di at 8pm today');
  w.setTime('2026-12-18T17:00');
  await w.reserve(`seat ${ana}`);
  w.setTime('2026-12-18T18:20');
  const { text } = await w.host.openHome();
  expect(text).toContain('Friday, Dec 18: 3 parties, 9 covers');
  expect(text).toMatch(/Allergies\n6:00 PM · Bo: nut.*\n8:00 PM · Cy: egg[^]*6:00 PM █+ 4/);
  expect(text).toMatch(/\n8:00 PM · Cy \(3\) · T1 · ⚠️ egg allergy \[Seat\]\n/);
  expect(text).toMatch(
    /LATE \(1\).*\n.*Bo.*20 min late.*\[Seat\]\n---\nOVERSTAYING \(1\).*\n.*Ana/,
  );
  expect(text).toMatch(
    /20 min over · table needed at 6:00 PM[^]*WAITLIST \(1\).*\nDi[^]*LATER \(1\).*\n.*Cy/,
  );

  const done = await w.host.press(w.host.home, onRow('Ana', 'Done'));
  expect(done.text).toMatch(/^✓ Done: Ana.*\[Undo\]/);
  expect(done.text).not.toContain('OVERSTAYING');
  expect((await w.host.press(w.host.home, 'Undo')).text).toContain('OVERSTAYING (1)');

  await w.host.choose(w.host.home, onRow('LATER', 'Open…'), '8:00 PM Cy (3)');
  await w.host.press(w.host.modal, 'Cancel');
  await w.host.closeModal();
  expect(textOf(w.host.home)).toMatch(/Di.*fits now/);
  const removed = await w.host.choose(w.host.home, 'Remove…', 'Di (2)');
  w.setTime('2026-12-18T19:00');
  expect((await w.host.openHome()).text).toMatch(/Bo.*1 hour late.*\[No-show\]/);
  expect(removed.text).toMatch(/^✓ Off the waitlist.*\[Undo\]/);
});

test('it keeps a picked day through a booking, and otherwise follows the clock', async () => {
  const w = await openWorkspace({ setUp });
  await w.host.openHome();
  await w.host.choose(w.host.home, 'Date', '2026-12-24');
  await w.host.press(w.host.home, 'New booking');
  await w.host.submit({ Name: 'Ana', 'Party size': '2', Time: '7:00 PM' });
  expect(textOf(w.host.home)).toMatch(/✓ Booked: Ana[^]*Thursday, Dec 24: 1 party/);
  await w.host.press(w.host.home, 'Today');
  w.setTime('2026-12-19T12:00');
  expect((await w.host.press(w.host.home, 'Refresh')).text).toContain('Saturday, Dec 19');
});

test('a walk-in is seated from it, or joins the waitlist', async () => {
  const w = await openWorkspace({ setUp: ['/inventory table add T1 seats 4'] });
  expect((await w.manager.openHome()).buttons).toContain('Add inventory');
  expect((await w.host.openHome()).text).toContain('Ask a manager');
  await w.host.press(w.host.home, 'Walk-in');
  expect((await w.host.submit({ 'Party size': '3' })).text).toContain('✓ Seated: Walk-in');
  await w.host.press(w.host.home, 'Walk-in');
  await w.host.submit({ Name: 'Bo' });
  await w.host.press(w.host.modal, 'Add to waitlist');
  expect(textOf(w.host.home)).toMatch(/WAITLIST \(1\).*\nBo, party of 2 · at the door/);
});

test("a new manager's checklist ticks itself off", async () => {
  const w = await openWorkspace({ setUp: ['/inventory list'] });
  expect((await w.manager.openHome()).text).toContain('0 of 3 done');
  const homeAfter = async (line) => {
    await w.manager.command(line);
    w.advance(2000);
    await w.runJobs();
    return textOf(w.manager.home);
  };
  expect(await homeAfter(setUp[0])).toMatch(/1 of 3 done[^]*\[Take a booking\]/);
  expect((await w.host.openHome()).text).not.toContain('of 3 done');
  expect(await homeAfter('/reserve book 2 for Ana at 7pm tomorrow')).not.toContain('of 3 done');
});

test('a 400-booking day stays inside 100 blocks and loses no row', async () => {
  const w = await openWorkspace({ setUp: ['/inventory add 12:00-22:00 size 4 parties 10'] });
  w.setTime('2026-12-18T11:00');
  const { id } = await w.prisma.restaurant.findFirstOrThrow();
  const deps = { ...w.app.deps, outbox: { async enqueue() {} } };
  await write(
    deps,
    { restaurantId: id, by: 'api' },
    async (work) => {
      for (let n = 0; n < 400; n++) {
        const party = { name: `Sample ${n} `.padEnd(100, 'x'), size: 2, day: '2026-12-18' };
        const details = { minute: 720 + (n % 40) * 15, allergies: 'nuts '.repeat(99) };
        const request = n % 100 === 0 ? { lapsesAt: w.clock() + 86_400_000 } : {};
        await bookWithin(work, { ...party, ...details }, { source: 'api', ...request });
      }
      return {};
    },
    { timeoutMs: 60_000 },
  );
  w.setTime('2026-12-18T13:00');
  await w.host.openHome();
  await w.host.press(w.host.home, 'Seat');
  const names = new Set();
  for (;;) {
    expect(w.host.home!.blocks.length).toBeLessThanOrEqual(100);
    const text = textOf(w.host.home);
    for (const [, name] of text.matchAll(/(Sample \d+) .*\[[\w-]+\]$/gm)) names.add(name);
    if (!text.includes('[Next]')) break;
    await w.host.press(w.host.home, 'Next');
  }
  expect(names.size).toBe(400);
});

test('staff switch restaurants, and a guest of the workspace sees only theirs', async () => {
  const w = await openWorkspace({ setUp });
  const there = w.slack.as(w.manager.user, w.slack.addChannel({ name: 'two', botIsMember: true }));
  await there.command('/restaurant add Harbour');
  const kim = w.person('kim', 'guest');
  expect((await kim.openHome()).text).toContain('code 1400');
  await there.command('/restaurant staff add @kim');
  expect((await kim.openHome()).buttons).toEqual(['Harbour']);
  expect((await kim.press(kim.home, 'Harbour')).text).not.toContain('Switch to');

  await w.host.openHome();
  await w.host.press(w.host.home, 'Harbour');
  expect((await w.host.press(w.host.home, /^Switch to/)).buttons).toContain('Switch to Harbour');
});
