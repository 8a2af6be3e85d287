import { expect, test } from 'vitest';
import { codeIn, openWorkspace } from '../../support/workspace.js';

const setUp = ['/inventory add 17:00-22:00 size 6 parties 1'];

test('a booking does not count against itself', async () => {
  const { reserve } = await openWorkspace({ setUp });
  const code = codeIn(await reserve('4 for Ana at 7'));
  expect((await reserve(`change ${code} to 3 people`)).text).toContain('party of 4 → 3');
  expect((await reserve(`change ${code} note: cake`)).text).toContain('Note: cake');
  expect((await reserve(`change ${code} to 6 people`)).text).toContain('for 2 hours');
});

test('a move stays on its day and keeps its code', async () => {
  const { reserve } = await openWorkspace({ setUp });
  const code = codeIn(await reserve('4 for Ana 2027-01-08 7pm'));
  expect((await reserve(`move ${code} to 8`)).text).toMatch(
    new RegExp(`Friday, Jan 8, 2027 at 8:00 PM\n.*\n${code}`),
  );
  expect((await reserve(`move ${code} to tomorrow`)).text).toMatch(
    new RegExp(`Saturday, Dec 19 at 8:00 PM\n.*\n${code}`),
  );
});

test('a move into a full slot changes nothing, and offers other times', async () => {
  const { reserve, host, prisma } = await openWorkspace({ setUp });
  const code = codeIn(await reserve('4 for Ana at 7'));
  await reserve('4 for Bo at 8');
  const before = await prisma.booking.findMany({ where: { code }, include: { history: true } });
  const refused = await reserve(`move ${code} to 8pm`);
  expect(refused.text).toMatch(
    /Ana is still booked for 4 on Friday, Dec 18 at 7:00 PM.*code 1101/s,
  );
  expect(await prisma.booking.findMany({ where: { code }, include: { history: true } })).toEqual(
    before,
  );
  expect((await host.press(refused, '8:15 PM')).text).toContain('Moved: Ana');
});

test('a name acts when it matches one booking, and asks when it does not', async () => {
  const { reserve, host, prisma } = await openWorkspace({ setUp });
  await reserve('2 for Ana Silva at 7');
  const berg = codeIn(await reserve('2 for Ana Berg tomorrow at 8'));
  await reserve('2 for Annabel at 9');
  const cancelled = () => prisma.booking.count({ where: { status: 'cancelled' } });

  expect((await reserve('cancel anna')).text).toContain('Do you mean Annabel?');
  expect((await reserve('cancel silva tomorrow')).text).toContain('is not this booking’s');
  expect((await reserve('cancel zed')).text).toContain('code 1200');
  const asked = await reserve('cancel ana');
  expect(asked.buttons).toEqual(['Cancel Ana Silva', 'Cancel Ana Berg']);
  expect(await cancelled()).toBe(0);

  const { id } = await prisma.booking.findFirstOrThrow({ where: { code: berg } });
  await host.press(asked, ({ element }) => element.value.includes(id));
  expect((await reserve('cancel ána')).text).toContain('Cancelled: Ana Silva');
  expect(await cancelled()).toBe(2);
});

test('a card carries the buttons that make sense now', async () => {
  const { reserve, host, setTime } = await openWorkspace({ setUp });
  const booked = await reserve('4 for Ana tomorrow at 7');
  const code = codeIn(booked);
  expect(booked.buttons).toEqual(['Edit', 'Cancel']);

  setTime('2026-12-19T19:20');
  const late = await reserve(`show ${code}`);
  expect(late.text).toContain('20 min late');
  const seated = await host.press(late, 'Seat');
  expect(seated.buttons).toEqual(['Done', '+30 min', 'Edit', 'Undo']);
  await Promise.all([host.press(seated, '+30 min'), host.press(seated, '+30 min')]);
  expect((await host.press(seated, 'Done')).text).toMatch(/Done: Ana.*for 1 h 30 min/s);
  expect((await host.press(late, 'No-show')).text).toContain('is finished');
  expect((await reserve(`change ${code} to 2 people`)).text).toContain('code 1201');
  expect((await reserve(`show ${code}`)).text).toMatch(
    /Booked {2}by @host.*\nSeated.*\nExtended.*\nFinished/,
  );
});

test('ahead of its time a step acts with a warning, and a name says why it cannot', async () => {
  const { reserve } = await openWorkspace({ setUp: [...setUp, '/inventory table add T1 seats 4'] });
  const code = codeIn(await reserve('4 for Ana tomorrow at 7'));
  expect((await reserve('confirm ana')).text).toContain('It was already so');
  expect((await reserve(`seat ${code}`)).text).toMatch(/Seated: Ana.*not due yet/s);
  expect((await reserve('4 for Bo at 8')).text).toContain('Booked');
});

test('a name is matched on the booking, whatever its profile is called', async () => {
  const { reserve } = await openWorkspace({ setUp });
  await reserve('2 for Ana at 6 202-555-0143');
  await reserve('book 2 for Ana Silva at 7 202-555-0143');
  await reserve('2 for Rui Silva at 8');
  expect((await reserve('cancel Silva')).text).toMatch(/Which booking.*Ana Silva.*Rui Silva/s);
});

test('cancelling a part of a booking does not cancel it', async () => {
  const { reserve, prisma } = await openWorkspace({ setUp });
  const code = codeIn(await reserve('4 for Ana at 7'));
  for (const part of ['2 of', 'the cake for']) await reserve(`cancel ${part} ${code}`);
  await reserve(`cancel ${code} 2 people`);
  await reserve('remove Ana from the waitlist');
  expect(await prisma.booking.findMany()).toMatchObject([{ status: 'confirmed' }]);
  expect((await reserve(`cancel the booking for ${code}`)).text).toContain('Cancelled');
});

test('"later" and "until" count from the booking', async () => {
  const { reserve } = await openWorkspace({ setUp });
  const code = codeIn(await reserve('4 for Ana tomorrow at 7'));
  expect((await reserve(`move ${code} a week later`)).text).toContain(
    'Saturday, Dec 26 at 7:00 PM',
  );
  expect((await reserve('move ana 30 min later')).text).toContain('Saturday, Dec 26 at 7:30 PM');
  expect((await reserve(`extend ${code} to 2 hours`)).text).toContain('for 2 hours');
  expect((await reserve(`extend ${code} until 11`)).text).toContain('for 3 h 30 min');
  expect((await reserve(`extend ${code} by 1 hour`)).text).toContain('for 4 h 30 min');
});

test('a note is added to, unless a new one is given', async () => {
  const { reserve } = await openWorkspace({ setUp });
  await reserve('2 for Joe Kay at 7 note: wheelchair');
  expect((await reserve('change Joe Kay add note: cake')).text).toContain('Note: wheelchair; cake');
  expect((await reserve('change Joe Kay note: quiet')).text).toContain('Note: quiet');
});

test('a seated party that shrinks keeps its stay', async () => {
  const { reserve } = await openWorkspace({ setUp });
  const code = codeIn(await reserve('6 for Ana at 7'));
  await reserve(`seat ${code}`);
  expect((await reserve(`change ${code} to 5 people`)).text).toContain('for 2 hours');
});

test('an allergy can be added, and outlasts a corrected name', async () => {
  const { reserve } = await openWorkspace({ setUp });
  await reserve('2 for Jon Berg at 6 202-555-0143');
  const code = codeIn(await reserve('book 2 for Jon Berg tomorrow at 7 202-555-0143'));
  expect((await reserve(`change ${code} allergy: nuts`)).text).toContain('Allergies noted');
  expect((await reserve(`rename ${code} to John Berg`)).text).toMatch(
    /John Berg.*Allergies: nuts/s,
  );
});

test('undo goes back a step at a time, and checks the fit again', async () => {
  const { reserve, host } = await openWorkspace({ setUp });
  const code = codeIn(await reserve('4 for Ana at 7'));
  await reserve(`move ${code} to 8pm`);
  const cancelled = await reserve(`cancel ${code}`);
  const bo = codeIn(await reserve('4 for Bo at 8'));
  expect((await host.press(cancelled, 'Undo')).text).toContain('code 1101');

  await reserve(`cancel ${bo}`);
  expect((await host.press(cancelled, 'Undo')).text).toContain('It is confirmed again');
  expect((await host.press(cancelled, 'Undo')).text).toContain('at 8:00 PM');
  expect((await reserve(`undo ${code}`)).text).toContain(
    'Undone: Ana, party of 4\nFriday, Dec 18 at 7:00 PM',
  );
});

test("an old Undo does not take back someone else's later change", async () => {
  const { reserve, host } = await openWorkspace({ setUp });
  const code = codeIn(await reserve('4 for Ana at 7'));
  const moved = await reserve(`move ${code} to 8pm`);
  await reserve(`change ${code} to 5 people`);
  expect((await host.press(moved, 'Undo')).text).toMatch(/party of 4 → 5.*code 1202/s);
});

test('only a manager deletes, and is asked first', async () => {
  const { reserve, manager, prisma } = await openWorkspace({ setUp });
  const code = codeIn(await reserve('4 for Ana at 7'));
  expect((await reserve(`delete ${code}`)).text).toContain('code 1401');
  const asked = await manager.command(`/reserve delete ${code}`);
  expect(await prisma.booking.count()).toBe(1);
  expect((await manager.press(asked, 'Delete for good')).text).toContain(`Deleted ${code}`);
  expect(await prisma.historyEntry.count()).toBe(0);
  expect((await reserve('4 for Bo at 7')).text).toContain('Booked');
});
