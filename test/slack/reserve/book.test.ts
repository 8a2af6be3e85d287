import { describe, expect, test } from 'vitest';
import { codeIn, openWorkspace } from '../../support/workspace.js';

const ONE_PLACE = ['/inventory add 17:00-22:00 size 4 parties 1'];

test('a phrase books at once, and the confirmation spells it out', async () => {
  const { reserve, prisma } = await openWorkspace({ setUp: ONE_PLACE });
  const reply = await reserve('book 4 for Ana at 7:15 tomorrow');
  expect(reply.text).toMatch(
    /^Booked: Ana, party of 4\nSaturday, Dec 19 at 7:15 PM\nANNA-\d{5} · for 1 hour/,
  );
  expect(reply.buttons).toContain('Cancel');
  expect(await prisma.booking.findMany()).toMatchObject([
    { code: codeIn(reply), size: 4, status: 'confirmed', startsAt: new Date('2026-12-20T00:15Z') },
  ]);
});

test('a full slot offers the nearest times, and one press books one of them once', async () => {
  const { reserve, host, prisma } = await openWorkspace({ setUp: ONE_PLACE });
  await reserve('4 for Ana at 7:15');
  const refused = await reserve('2 for Bo at 7:15 202-555-0143 note: by the door');
  expect(refused.text).toContain('code 1101');
  expect(refused.buttons.slice(0, 5)).toEqual([
    '6:45 PM',
    '7:00 PM',
    '7:30 PM',
    '7:45 PM',
    'Add to waitlist',
  ]);

  await Promise.all(['7:30 PM', '7:30 PM'].map((label) => host.press(refused, label)));
  expect((await host.press(refused, '7:00 PM')).text).toContain('nothing was done twice');
  expect(await prisma.booking.findMany({ where: { name: 'Bo' } })).toMatchObject([
    { minute: 19 * 60 + 30, phone: '+12025550143', notes: 'by the door' },
  ]);
});

test('an old button for a time that has since filled is refused with fresh times', async () => {
  const { reserve, host, advance } = await openWorkspace({ setUp: ONE_PLACE });
  await reserve('4 for Ana at 7:15');
  const offer = await reserve('2 for Bo at 7:15');
  await reserve('4 for Cy at 7:30');
  advance(60 * 60_000);
  const refused = await host.press(offer, '7:30 PM');
  expect(refused.text).toContain('code 1101');
  expect(refused.buttons).not.toContain('7:30 PM');
  expect((await host.press(refused, '7:45 PM')).text).toContain('Booked: Bo');
});

test('each refusal has its code and a way on', async () => {
  const { reserve, prisma } = await openWorkspace({
    setUp: [...ONE_PLACE, '/inventory close 2026-12-25'],
  });
  const cases = [
    ['4 for Ana at 7:10', 1000, ['7:00 PM', '7:15 PM']],
    ['4 for Ana at 25:99 tomorrow', 500, ['Open the form']],
    ['4 for Ana at 10pm tomorrow', 1100, ['9:45 PM']],
    ['6 for Ana at 7pm tomorrow', 1100, ['Open the form']],
    ['4 for Ana today at 1pm', 1102, ['5:00 PM']],
    ['4 for Ana 2026-12-25 7pm', 1103, ['7:00 PM']],
    [`4 for Ana at 7pm note: ${'x '.repeat(300)}`, 1301, ['Open the form']],
    ['4 for Ana '.repeat(300), 1301, []],
  ];
  for (const [text, code, buttons] of cases) {
    const reply = await reserve(text);
    expect(reply.text, text).toContain(`code ${String(code)}`);
    expect(reply.buttons, text).toEqual(expect.arrayContaining(buttons));
  }
  expect(await prisma.booking.count()).toBe(0);
  expect(await prisma.turnaway.count()).toBe(2);
});

test('the same guest at the same time is queried, even in the last place', async () => {
  const { reserve, host, prisma } = await openWorkspace({
    setUp: ['/inventory add 17:00-22:00 size 4 parties 2'],
  });
  const code = codeIn(await reserve('4 for Ana at 7'));
  const query = await reserve('book 2 for ana at 7pm');
  expect(query.text).toContain(`already booked for Friday, Dec 18 at 7:00 PM: party of 4, ${code}`);
  expect(await prisma.booking.count()).toBe(1);
  expect(codeIn(await host.press(query, 'Yes, book it too'))).not.toBe(code);
  expect((await reserve('4 for Ana at 7')).text).toContain('code 1106');
});

test('a redelivered command gets its first answer, a refusal too', async () => {
  const { reserve, host, prisma } = await openWorkspace({ setUp: ONE_PLACE });
  const first = await reserve('4 for Ana at 7');
  const refused = await reserve('4 for Bo at 7');
  expect(codeIn(await host.redeliver(first))).toBe(codeIn(first));
  await reserve(`cancel ${codeIn(first)}`);
  expect((await host.redeliver(refused)).text).toContain('code 1101');
  expect((await host.redeliver(first)).text).toContain('Cancelled: Ana');
  expect(await prisma.booking.count()).toBe(1);
  expect(await prisma.turnaway.count()).toBe(1);
});

test('of ten requests at once for the last place, one succeeds', async () => {
  const { reserve } = await openWorkspace({ setUp: ONE_PLACE });
  const replies = await Promise.all(
    'ABCDEFGHIJ'.split('').map((letter) => reserve(`2 for ${letter}oro at 7pm`)),
  );
  expect(replies.filter(({ text }) => text.includes('Booked:'))).toHaveLength(1);
  expect(replies.filter(({ text }) => text.includes('code 1101'))).toHaveLength(9);
});

test('a party is not tied to the place that it first took', async () => {
  const { reserve } = await openWorkspace({
    setUp: [
      '/inventory add 17:00-22:00 size 2 parties 1',
      '/inventory add 17:00-22:00 size 6 parties 1',
    ],
  });
  const first = codeIn(await reserve('2 for Ana at 7'));
  await reserve('2 for Bo at 7');
  await reserve(`cancel ${first.toLowerCase()}`);
  expect((await reserve('6 for Cy at 7')).text).toContain('for 2 hours');
});

test('the caps on covers and on seats hold', async () => {
  const { reserve } = await openWorkspace({
    setUp: [
      '/inventory add 17:00-22:00 size 4 parties 5',
      '/inventory covers 6',
      '/restaurant set seats 9',
    ],
  });
  await reserve('4 for Ana at 7');
  expect((await reserve('3 for Bo at 7')).text).toMatch(/at most 6 guests.*code 1101/s);
  expect((await reserve('4 for Bo at 7:30')).text).toContain('Booked');
  expect((await reserve('2 for Cy at 7:45')).text).toMatch(/holds 9 at once.*code 1101/s);
  expect((await reserve('4 for Cy at 8')).text).toContain('Booked');
});

test('a shared phone leaves the first guest intact, and a known guest brings warnings', async () => {
  const { reserve, prisma, setTime } = await openWorkspace({ setUp: ONE_PLACE });
  const code = codeIn(await reserve('2 for Ana at 5pm 202-555-0143 allergy: nuts'));
  expect((await reserve('2 for Bo at 6pm 202-555-0143')).text).not.toContain('nuts');
  setTime('2026-12-18T17:30');
  await reserve(`no-show ${code}`);
  const again = await reserve('2 for Ana tomorrow at 7 (202) 555-0143');
  expect(again.text).toMatch(/Allergies: nuts\n⚠️ 1 past no-show/);
  expect(await prisma.guest.findMany({ orderBy: { name: 'asc' } })).toMatchObject([
    { name: 'Ana', allergies: 'nuts' },
    { name: 'Bo', allergies: null },
  ]);
});

test('a code that is taken is drawn again', async () => {
  const { reserve, database } = await openWorkspace({ setUp: ONE_PLACE });
  const taken = codeIn(await reserve('2 for Ana at 7'));
  await database.pool.query(`
    CREATE SEQUENCE draws;
    CREATE FUNCTION collide() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN IF nextval('draws') <= 2 THEN NEW.code := '${taken}'; END IF; RETURN NEW; END $$;
    CREATE TRIGGER collide BEFORE INSERT ON bookings FOR EACH ROW EXECUTE FUNCTION collide()`);
  expect((await reserve('book 2 for Ana at 8')).text).toContain('Booked');
  expect((await database.pool.query('SELECT last_value::int FROM draws')).rows).toEqual([
    { last_value: 3 },
  ]);
});

describe('in doubt', () => {
  test('two readings become buttons, and the rest of the phrase is kept', async () => {
    const { reserve, host, prisma } = await openWorkspace({
      setUp: ONE_PLACE,
      now: '2026-12-14T15:00',
    });
    const asked = await reserve('2 for Max next friday 7pm note: cake');
    expect(await prisma.booking.count()).toBe(0);
    expect((await host.press(asked, 'Fri, Dec 25 at 7:00 PM')).text).toMatch(
      /Friday, Dec 25 at 7:00 PM.*Note: cake/s,
    );
  });

  test('a bare hour follows the inventory, and is asked about when both have some', async () => {
    const { reserve } = await openWorkspace({
      setUp: [...ONE_PLACE, '/inventory add 07:00-09:00 size 4 parties 1'],
    });
    expect((await reserve('2 for Max tomorrow at 7')).buttons.slice(0, 2)).toEqual([
      '7:00 PM',
      '7:00 AM',
    ]);
    expect((await reserve('2 for Max tomorrow at 6')).text).toContain('6:00 PM');
  });

  test('questions, refusals to book and typos book nothing', async () => {
    const { reserve, prisma } = await openWorkspace({ setUp: ONE_PLACE });
    expect((await reserve('Can we do 4 at 8?')).text).toContain('Yes, there is room for 4');
    await reserve("don't book Ana for 4 at 8");
    const typo = await reserve('availabilty 4 tomorrow');
    expect(typo.text).toContain('Free for 4 on Saturday');
    expect(await prisma.booking.count()).toBe(0);
  });

  test('"tomorrow" after midnight can be moved to today in one press', async () => {
    const { reserve, host } = await openWorkspace({ setUp: ONE_PLACE, now: '2026-12-19T01:00' });
    const booked = await reserve('2 for Max tomorrow at 7pm');
    expect(booked.text).toContain('Sunday, Dec 20');
    expect((await host.press(booked, 'I meant today')).text).toContain(
      'Moved: Max, party of 2\nSaturday, Dec 19 at 7:00 PM',
    );
  });
});
