import { expect, test } from 'vitest';
import { erase } from '../../../src/slack/views/actions/guests.js';
import { codeIn, openWorkspace } from '../../support/workspace.js';

// It is Friday 18 December 2026, 15:00. Every guest is a sample.
const setUp = ['/inventory add 17:00-22:00 size 8 parties 2'];
const MINUTE = 60_000;
const inBook = (prisma) =>
  prisma.booking.findMany({ where: { status: { not: 'cancelled' } }, orderBy: { name: 'asc' } });

test("the memory is one person's, in one conversation, for ten minutes, and outlasts a restart", async () => {
  const w = await openWorkspace({ setUp });
  await w.reserve('4 for Kim at 7');
  await w.manager.command('/reserve make that 6 people');
  await w.manager.command('/reserve undo');
  await w.host.dm('make that 7 people');
  expect(await inBook(w.prisma)).toMatchObject([{ size: 4 }]);

  await w.restart();
  w.advance(9 * MINUTE);
  await w.reserve('make that 5');
  w.advance(11 * MINUTE);
  await w.reserve('make that 8 people');
  expect((await w.reserve('undo')).text).toContain('code 1203');
  expect(await inBook(w.prisma)).toMatchObject([{ size: 5 }]);
});

test('a question is answered by the next line, and a proposal by yes or no', async () => {
  const { reserve, prisma } = await openWorkspace({ setUp });
  expect((await reserve('4 people tomorrow at 7')).text).toContain('I still need the name');
  expect((await reserve('book it under Sandhu')).text).toContain('Booked: Sandhu');
  await reserve('maybe Ito 2 at 8');
  await reserve('no');
  await reserve('maybe Novak 2 at 8');
  await reserve('yes');
  expect(await inBook(prisma)).toMatchObject([{ name: 'Novak' }, { name: 'Sandhu', size: 4 }]);
});

test.each([
  ['same for Lee', { name: 'Lee', size: 4, phone: null }, '2026-12-19', 19],
  ['same again for Lee but 2 people at 8', { name: 'Lee', size: 2 }, '2026-12-19', 20],
  ['same time next week', { name: 'Kim', size: 4, phone: '+12025550143' }, '2026-12-26', 19],
  ['book them again, same time on sunday', { name: 'Kim', size: 4 }, '2026-12-20', 19],
  ['now 2 for Lee at 8', { name: 'Lee', size: 2 }, '2026-12-18', 20],
])(
  '"%s" after a booking proposes a new one, and leaves the first',
  async (line, party, day, hour) => {
    const { reserve, host, prisma } = await openWorkspace({ setUp });
    await reserve('4 for Kim tomorrow at 7, 202-555-0143');
    const [first] = await inBook(prisma);
    const proposal = await reserve(line);
    expect(await inBook(prisma)).toEqual([first]);
    await host.press(proposal, /^Book/);
    const [added, more] = (await inBook(prisma)).filter(({ id }) => id !== first.id);
    expect(added).toMatchObject({ ...party, day: new Date(day), minute: hour * 60 });
    expect(more).toBeUndefined();
    expect(await inBook(prisma)).toContainEqual(first);
  },
);

test('a name that is only part of the last one is another guest, who gets none of their details', async () => {
  const { reserve, host, prisma } = await openWorkspace({ setUp });
  await reserve('2 for Kathleen tomorrow at 7, 202-555-0143, nut allergy');
  await host.press(await reserve('same for Lee on sunday'), /^Book/);
  const [, lee] = await inBook(prisma);
  expect(lee).toMatchObject({ name: 'Lee', size: 2, day: new Date('2026-12-20'), phone: null });
  expect((await reserve(`show ${lee.code}`)).text).not.toContain('nut');
});

test.each(['same time next week', 'Oda also wants sunday at 8'])(
  '"%s" keeps the allergy of a guest who gave no phone',
  async (line) => {
    const { reserve, host } = await openWorkspace({ setUp });
    await reserve('2 for Oda tomorrow at 7, nut allergy');
    const booked = await host.press(await reserve(line), /^Book/);
    expect(booked.text).toMatch(/Booked: Oda[^]*Allergies: nut/);
  },
);

test('"sunday, same time" offers the move first, and a party that nobody expects is a walk-in', async () => {
  const { reserve, host, prisma } = await openWorkspace({ setUp });
  await reserve('4 for Kim tomorrow at 7');
  await host.press(await reserve('sunday, same time'), /Kim/);
  expect(await inBook(prisma)).toMatchObject([{ day: new Date('2026-12-20'), minute: 19 * 60 }]);
  await reserve('party of 2 just walked in');
  await reserve('yes');
  expect(await inBook(prisma)).toMatchObject([{ name: 'Kim' }, { size: 2, status: 'seated' }]);
});

test('a redelivered follow-up is not applied twice, and erasing a guest empties the memory', async () => {
  const { reserve, host, manager, prisma } = await openWorkspace({ setUp });
  await reserve('4 for Kim at 7');
  const grown = await reserve('plus one');
  expect((await host.redeliver(grown)).text).toContain('nothing was done twice');
  expect(await inBook(prisma)).toMatchObject([{ size: 5 }]);

  await reserve('Kim might want 9pm, 202-555-0143');
  const { id } = await prisma.guest.findFirstOrThrow();
  const { id: restaurantId } = await prisma.restaurant.findFirstOrThrow();
  await manager.forgeAction({
    action_id: `${erase.id}/${restaurantId}`,
    value: JSON.stringify({ id }),
  });
  expect(JSON.stringify(await prisma.conversation.findMany())).not.toContain('0143');
});

test("a mention in a card's thread means that card's booking", async () => {
  const w = await openWorkspace({ setUp: [...setUp, '/restaurant feed'] });
  await w.reserve('4 for Kim at 7');
  await w.reserve('2 for Lee at 8');
  await w.runJobs();
  const { id } = await w.prisma.booking.findFirstOrThrow({ where: { name: 'Kim' } });
  const { ts } = await w.prisma.feedCard.findUniqueOrThrow({ where: { bookingId: id } });
  await w.host.mention('6 people', { threadTs: ts });
  expect(await inBook(w.prisma)).toMatchObject([{ name: 'Kim', size: 6 }, { size: 2 }]);
});

test('a pasted list is done with one press, each line is reported, and one undo takes it back', async () => {
  const { reserve, host, prisma } = await openWorkspace({ setUp });
  const shown = await reserve(
    'tomorrow:\nAbe 2 7pm\nBea 4 7pm\nCyd 3 7pm\nDov 8pm\nask the florist',
  );
  expect(shown.text).toMatch(/Book Abe.*Sat, Dec 19.*Dov.*need the size.*florist/s);
  expect(await prisma.booking.count()).toBe(0);
  const done = await host.press(shown, 'Do all 3');
  expect(done.text).toMatch(/2 of 3.*Abe.*Bea.*Cyd: .*full.*code 1101/s);
  await host.press(shown, 'Do all 3');
  expect(await prisma.booking.count()).toBe(2);
});

test('one undo takes back both of two changes', async () => {
  const { reserve, host, prisma } = await openWorkspace({ setUp });
  await reserve('4 for Kim at 7');
  await reserve('2 for Lee at 8');
  await host.press(await reserve('kim is 6 now and lee to 8:30'), 'Do both');
  expect(await inBook(prisma)).toMatchObject([{ size: 6 }, { minute: 1230 }]);
  await host.press(await reserve('undo'), 'Do both');
  expect(await inBook(prisma)).toMatchObject([{ size: 4 }, { minute: 1200 }]);
});

test('a late party keeps its time and its table, and is nudged only after the time it gave', async () => {
  const w = await openWorkspace({
    setUp: [...setUp, '/inventory table add T1 seats 4', '/restaurant feed'],
  });
  await w.reserve('4 for Kim at 7');
  w.setTime('2026-12-18T18:55');
  expect((await w.reserve('kim running 30 min late')).text).toMatch(
    /Running late: Kim.*expected 7:30 PM/s,
  );
  expect((await w.reserve('book 2 for Lee at 8')).text).toContain('code 1101');
  const nudges = async (time) => {
    w.setTime(`2026-12-18T${time}`);
    await w.runJobs();
    return w.slack.messagesIn(w.channel).filter(({ text }) => text.includes('late for')).length;
  };
  expect([await nudges('19:40'), await nudges('19:46')]).toEqual([0, 1]);
  expect(await inBook(w.prisma)).toMatchObject([{ minute: 1140, status: 'confirmed' }]);
});

test('an edited message offers the change, and a forwarded one is only proposed', async () => {
  const { host, prisma } = await openWorkspace({ setUp });
  const offer = await host.editMessage(await host.dm('4 for Kim at 7pm'), '4 for Kim at 8pm');
  expect(await inBook(prisma)).toMatchObject([{ minute: 1140 }]);
  await host.press(offer, offer.buttons[0]);
  expect(await inBook(prisma)).toMatchObject([{ minute: 1200 }]);

  const proposal = await host.shortcut(
    host.post('Any chance of a table for 2 tomorrow at 6? Thanks, Mia Lund'),
  );
  expect(await prisma.booking.count()).toBe(1);
  expect((await host.press(proposal, 'Book it')).text).toContain('Booked: Mia Lund');
});

test("Slack's marks, mentions and emoji stay out of names, and allergies stay whole", async () => {
  const { reserve, host, manager, prisma } = await openWorkspace({ setUp });
  await reserve('book 2 for *Ben Diaz* at 5pm no peanuts or shrimp');
  await reserve('book 2 for Cyd 🎉 at 6pm, no 🥜 or 🦐');
  await host.command(`/reserve book 2 for Dov <@${manager.user.id}> at 7pm 202–555–0143`, {
    raw: true,
  });
  const code = codeIn(
    await reserve('book Eli, me and two friends, 8pm, nut, sesame and kiwi allergy'),
  );
  expect(
    await prisma.booking.findMany({ include: { guest: true }, orderBy: { name: 'asc' } }),
  ).toMatchObject([
    { name: 'Ben Diaz', guest: { allergies: 'no peanuts or shrimp' } },
    { name: 'Cyd', guest: { allergies: 'no peanuts or shrimp' } },
    { name: 'Dov', phone: '+12025550143' },
    { name: 'Eli', size: 3, guest: { allergies: 'nut, sesame and kiwi allergy' } },
  ]);
  expect((await reserve(`cancel \`${code.replace('-', '‑')}\``)).text).not.toContain('Reason');
  expect(await inBook(prisma)).toHaveLength(3);
});

test('a list covers every day of a span or a month, and a question gets its answer first', async () => {
  const { reserve } = await openWorkspace({ setUp });
  await reserve('book 2 for Kim 2027-03-08 7pm');
  await reserve(
    'book 6 for Lee 2027-03-12 7pm allergy: fish, mustard, celery, lupin and all other pulses',
  );
  await reserve('book 3 for Ito 2027-03-30 7pm');
  expect((await reserve('list mar 8-12')).text).toMatch(/2 parties.*Kim.*Lee/s);
  expect((await reserve('list march')).text).toMatch(/3 parties.*Kim.*Lee.*Ito/s);
  expect((await reserve('any allergies on march 12?')).text).toMatch(
    /^Allergies: .*all other pulses/s,
  );
});

test('a button of the first release, which carries its text, still acts', async () => {
  const { reserve, host, prisma } = await openWorkspace({ setUp });
  await reserve('4 for Kim at 7');
  const { id, restaurantId } = await prisma.booking.findFirstOrThrow();
  await host.forgeAction({
    action_id: `act-on/${restaurantId}`,
    value: JSON.stringify({ id, text: 'move kim to 8pm' }),
  });
  expect(await inBook(prisma)).toMatchObject([{ minute: 1200 }]);
});

test('tables are swapped, a guest is tagged, and a confirmation is asked for again, by name', async () => {
  const { reserve } = await openWorkspace({
    setUp: [...setUp, '/inventory table add T1-T2 seats 4'],
  });
  await reserve('4 for Kim at 7 table T1');
  await reserve('2 for Lee at 7 table T2');
  await reserve('swap Kim and Lee');
  expect((await reserve('tag kim VIP')).text).toMatch(/Tagged: Kim.*table T2.*VIP/s);
  expect((await reserve('resend kim')).text).toMatch(/Mail is not set up/);
});

test('each line of a list has its own fate and its own receipt', async () => {
  const w = await openWorkspace({ setUp });
  await w.database.pool.query(`ALTER TABLE bookings ADD CHECK (name <> 'Bea')`);
  const list = await w.reserve('tomorrow:\nAbe 2 6pm\nBea 4 7pm\nCyd 3 8pm');
  const done = await w.host.press(list, 'Do all 3');
  expect(done.text).toMatch(/2 of 3.*Abe.*Cyd.*Bea: That was not saved.*code 1500/s);

  const pair = await w.reserve('tomorrow:\nDov 2 5pm\nEli 4 9pm');
  for (const method of ['response_url', 'chat.postMessage', 'chat.postEphemeral']) {
    w.slack.faults.failNext(method, { status: 500 }, 5);
  }
  await w.host.press(pair, 'Do both');
  w.slack.faults.clear();
  await w.restart();
  w.advance(MINUTE);
  await w.runJobs();
  expect(w.host.dms.map(({ text }) => /Abe|Cyd|Dov|Eli/.exec(text)?.[0]).toSorted()).toEqual([
    'Dov',
    'Eli',
  ]);
  expect(await w.prisma.booking.count()).toBe(4);
});
