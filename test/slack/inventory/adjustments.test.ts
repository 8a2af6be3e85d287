import { expect, it } from 'vitest';
import { textOf } from '../../../src/practice/driver/text-of.js';
import { CODE, codeIn, openWorkspace } from '../../support/workspace.js';

const setUp = [
  '/inventory add 12:00-14:00 size 4 parties 2',
  '/inventory add 17:00-22:00 size 4 parties 3',
  '/inventory add 17:00-22:00 size 8 parties 1',
  '/inventory table add T1-T4 seats 4',
  '/inventory table add P1 seats 8 area patio',
];

async function adjust(manager, entries) {
  await manager.press(await manager.command('/inventory list'), 'Add an adjustment');
  return manager.submit(entries);
}

it('makes each kind of adjustment in the form, and refusals name it', async () => {
  const { manager, reserve } = await openWorkspace({ setUp });
  const mondays = await adjust(manager, {
    Days: 'Every week',
    Weekdays: ['Monday'],
    Hours: 'Lunch',
    Reason: 'no chef',
  });
  expect(mondays.text).toContain('Lunch is closed on Mondays (no chef).');
  expect((await reserve('book 2 for Ana at 1pm dec 28')).text).toMatch(
    /closed on Mondays \(no chef\)[^]*code 1103/,
  );
  expect((await reserve('book 2 for Ana at 7pm dec 28')).text).toMatch(CODE);

  const earlier = await manager.command('/inventory add 11:00-12:00 size 2 parties 1 mon');
  expect(earlier.text).toContain('This still holds: Lunch is closed on Mondays');

  await adjust(manager, { Dates: 'dec 22', For: 'Patio', Reason: 'rain' });
  expect((await reserve('book 8 for Bo at 7pm dec 22')).text).toContain(
    'Patio closed on Tuesday, Dec 22 (rain)',
  );
  await adjust(manager, { Dates: 'dec 23', For: 'Some party sizes', least: 6 });
  expect((await reserve('book 6 for Bo at 7pm dec 23')).text).toContain('No parties of 6 or more');
  expect((await reserve('book 5 for Bo at 7pm dec 23')).text).toMatch(CODE);

  await adjust(manager, {
    Change: 'Set the parties',
    Dates: 'dec 24',
    Hours: 'Dinner',
    'Parties per seating': 6,
  });
  await adjust(manager, { Change: 'Add hours', Dates: 'dec 24', Start: '22:00', End: '23:00' });
  expect((await manager.command('/inventory dec 24')).text).toMatch(
    /12:30 PM[^\n]*of 2\b[^]*7:00 PM[^\n]*of 6\b[^]*10:45 PM[^\n]*of 4\b/,
  );

  await manager.press(await manager.command('/inventory list'), 'Add an adjustment');
  const { errors } = await manager.submit({ Dates: 'dec 26', For: 'Some tables', tables: 'T9' });
  expect(errors).toEqual({ tables: expect.stringContaining('code 1008') });
  expect((await manager.submit({ tables: 'T1-T2' })).text).toContain(
    'T1 and T2 closed on Saturday, Dec 26',
  );
});

it('edits an adjustment in the form, and offers a pause for a closure over bookings', async () => {
  const { manager, reserve, prisma } = await openWorkspace();
  await manager.press(await manager.command('/inventory week'), 'Add an adjustment');
  await manager.submit({
    Change: 'Add hours',
    Dates: 'dec 25',
    Start: '19:00',
    End: '20:00',
    maxSize: 4,
    maxParties: 1,
  });
  const code = codeIn(await reserve('book 2 for Ana at 7pm dec 25'));
  await manager.press(await manager.command('/inventory list'), 'Edit');
  expect((await manager.submit({ Start: '19:30' })).text).toContain(code);
  expect((await manager.submit({ Start: '18:00' })).text).toContain('First seating 6:00 PM');
  expect(await prisma.adjustment.findMany()).toMatchObject([{ hours: { start: 1080, end: 1200 } }]);

  await adjust(manager, { Days: 'Every year', 'First day': '2026-12-25' });
  const paused = await manager.press(manager.modal, 'Pause new bookings instead');
  expect(paused.text).toContain('New bookings are paused on Dec 25 every year');
});

it('keeps a history, tells the feed, and undoes a change while the bookings allow', async () => {
  const { manager, host, person, reserve, runJobs, slack, channel } = await openWorkspace({
    setUp: [setUp[1], '/restaurant feed'],
  });
  await manager.command('/inventory close dec 25');
  await manager.command('/inventory extra 4pm tomorrow size 2');
  const code = codeIn(await reserve('book 2 for Ana at 4pm tomorrow'));
  expect((await manager.command('/inventory undo')).text).toMatch(
    new RegExp(`${code}[^]*code 1006`),
  );
  await reserve(`cancel ${code}`);

  const asked = await person('sam', 'admin').command('/inventory undo');
  expect(asked.text).toMatch(/Nothing has changed yet[^]*one-off[^]*@manager/);
  expect((await manager.command('/inventory undo')).text).toContain('Undone. Removed: A one-off');
  expect((await manager.command('/inventory undo')).text).toContain(
    'Lifted: Closed on Friday, Dec 25',
  );

  const history = await host.command('/inventory history');
  expect(history.text).toMatch(
    /Closed on Friday, Dec 25\.\n@manager · Fri, Dec 18 at 3:00 PM · since undone/,
  );
  expect(history.buttons).toEqual([]);
  await runJobs();
  const posts = slack
    .messagesIn(channel)
    .filter((post) => /Inventory change.* by @manager/.test(textOf(post)));
  expect(posts).toHaveLength(4);
});

it('undoes changes of ranges and tables, but not from under a later change', async () => {
  const { manager, prisma } = await openWorkspace({ setUp });
  const listed = async () =>
    (await manager.command('/inventory list')).text +
    (await manager.command('/inventory tables')).text;
  await manager.command('/inventory table block T1 tomorrow');
  const before = await listed();
  for (const line of [
    'remove size 8',
    'edit size 8 parties 4',
    'table remove T1',
    'table edit P1 seats 6',
    'table add B1 seats 2',
    'table unblock T1',
  ]) {
    const made = await manager.command(`/inventory ${line}`);
    expect(await listed(), line).not.toBe(before);
    await manager.press(made, 'Undo');
    expect(await listed(), line).toBe(before);
  }
  const first = await manager.command('/inventory edit size 8 parties 2');
  await manager.command('/inventory edit size 8 parties 5');
  expect((await manager.press(first, 'Undo')).text).toContain('code 1202');
  const removed = await manager.command('/inventory table remove T2');
  await manager.command('/inventory table add T2 seats 2');
  expect((await manager.press(removed, 'Undo')).text).toContain('code 1008');
  expect(await prisma.diningTable.count({ where: { removed: false } })).toBe(5);
});

it('shows the week as a picture and in words', async () => {
  const { manager, reserve, slack, channel } = await openWorkspace({
    setUp: [...setUp, '/inventory close dec 21', '/inventory pause dec 22'],
  });
  await reserve('book 4 for Ana at 7pm tomorrow');
  const week = await manager.press(await manager.command('/inventory list'), 'This week');
  expect(week.text).toContain(
    'Sat, Dec 19 · 1 of 96 parties · 4 covers\nLunch 12:00 PM to 1:45 PM · Dinner 5:00 PM to 9:45 PM',
  );
  expect(week.text).toContain('Mon, Dec 21 · closed');
  expect(week.text).toContain('9:45 PM (paused)');
  expect(slack.messagesIn(channel).flatMap(({ files }) => files)).toHaveLength(1);
  expect((await manager.press(week, 'Week after')).text).toContain('Fri, Dec 25 to Thu, Dec 31');
});
