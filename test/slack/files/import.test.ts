import { expect, onTestFinished, test } from 'vitest';
import { startTwilio } from '../../../src/practice/twilio.js';
import { startSmtp } from '../../support/smtp.js';
import { codeIn, openWorkspace } from '../../support/workspace.js';
import { DINNER, HEAD, importFile, lastFile, upload } from './support.js';

const FILE = `Visit Date,Visit Time,Guest Name,Phone Number,Size,Status,Table,Source,Server,Guest Tags
2027-01-08,07:00 PM,Li Wu,12025550101,4,Confirmed,77,Phone,Kim,"VIP,Sesame allergy"
2027-01-08,07:00 PM,<!channel> Bo,12025550102,2,Confirmed,,Walk-in,,
2026-06-05,03:07 PM,Li Wu,12025550101,9,Done,,Phone,,
2026-06-05,03:07 PM,,,2,Done,,Walk-in,,
2026-06-06,07:00 PM,Al Day,,lots,Done,,Phone,,`;

test('previews, stores only on confirmation, and adds nothing the second time', async () => {
  const workspace = await openWorkspace({ setUp: [DINNER, '/restaurant feed'] });
  const { manager, prisma, slack } = workspace;
  const preview = await upload(workspace, FILE);
  expect(preview.text).toContain('Ready to import 3 bookings');
  expect(preview.text).toMatch(/Row 3 is left out: .* is full/);
  expect(preview.text).toContain('Row 6 is left out: “lots”');
  expect(preview.text).toContain('Not used: Server.');
  expect(await prisma.booking.count()).toBe(0);

  const posted = slack.messagesIn(workspace.channel).length;
  const done = await manager.press(preview, 'Import 3 bookings');
  expect(done.text).toContain('Imported 3 bookings');
  expect(await prisma.guest.findMany()).toMatchObject([
    { name: 'Li Wu', tags: ['VIP'], allergies: 'Sesame allergy' },
  ]);
  await workspace.runJobs();
  expect(slack.messagesIn(workspace.channel)).toHaveLength(posted);
  expect(await prisma.turnaway.count()).toBe(0);

  expect((await manager.press(done, /^Add places/)).text).toContain('Imported 1 booking');
  expect(await prisma.adjustment.findMany()).toMatchObject([
    { hours: { start: 1140 }, effect: { maxSize: 2, maxParties: 1 }, createdBy: manager.user.id },
  ]);
  expect((await upload(workspace, FILE)).text).toContain('4 already in the book');
  expect(slack.pings).toEqual([]);
  expect(workspace.logs.join()).not.toContain('Li Wu');
});

test('knows a booking taken by hand, one that has moved since, and a repeated row', async () => {
  const workspace = await openWorkspace({ setUp: [DINNER] });
  await workspace.reserve('book 2 for Li Wu at 6pm tomorrow');
  const bo = 'Bo Ek,2,2026-12-19,19:00,,\n';
  const done = await importFile(
    workspace,
    `${HEAD}\nLI WU,2,2026-12-19,18:00,2025550101,\n${bo}${bo}`,
  );
  expect(done.text).toContain('1 already in the book');
  expect(done.text).toContain('Row 4 is left out: It is the same as row 3');

  const code = codeIn(await workspace.reserve('find Bo Ek'));
  await workspace.reserve(`move ${code} to 2026-12-22 8pm`);
  const again = await upload(workspace, 'Guest;Pax;When\nBo Ek;2;19 Dec 2026 7pm');
  expect(again.text).toContain('Nothing to import');
  expect(again.text).toContain(`The book has it as ${code}`);
});

test('holds rows against the book as it is at the confirmation', async () => {
  const workspace = await openWorkspace({ setUp: [DINNER] });
  const preview = await upload(workspace, `${HEAD}\nLi,2,2026-12-19,19:00,,`);
  await workspace.reserve('book 2 for Bo at 7pm tomorrow');
  expect((await workspace.manager.press(preview, /^Import/)).text).toContain('is full');
  expect(await workspace.prisma.booking.count()).toBe(1);
});

test('gives tables, moving a stored party if need be, and a place is no way round them', async () => {
  const tables = ['/inventory table add T1 seats 4', '/inventory table add T2 seats 2'];
  const workspace = await openWorkspace({ setUp: [DINNER, ...tables] });
  const head = 'name,size,date,time,table';
  await importFile(workspace, `${head}\nLi,2,2026-12-19,19:00,T1`);
  const rows = `${head}\nBo,4,2026-12-19,19:00,T9\nAl,2,2026-12-19,19:00,\nEd,2,2026-06-05,19:00,T1\nJo,2,2026-06-05,19:00,T1`;
  const done = await importFile(workspace, rows, /^Add places/);
  expect(done.text).toMatch(/Row 3 is left out: Al: .* no table/);
  expect(await workspace.prisma.tableHold.count()).toBe(2);
  expect(await workspace.prisma.adjustment.count()).toBe(1);
  expect(await workspace.prisma.booking.count()).toBe(4);
});

test('asks, and takes corrections, for a file sent by DM', async () => {
  const workspace = await openWorkspace({ setUp: [DINNER] });
  const { manager, prisma } = workspace;
  const content = 'Booker,size,date,time,status\nLi,2,03/04/2027,19:00,Maybe';
  await manager.press(await manager.dm('', { files: [{ name: 'a.csv', content }] }), 'Answer');
  await manager.press(await manager.submit({ Booker: 'name' }), 'Answer');
  await manager.press(await manager.submit({ dateOrder: { value: 'dmy' } }), 'Correct statuses');
  await manager.press(await manager.submit({ status0: 'pending' }), 'Import 1 booking');
  expect(await prisma.booking.findMany()).toMatchObject([
    { name: 'Li', day: new Date('2027-04-03'), status: 'pending' },
  ]);
});

test('a failure late in a long file stores nothing; trying again shows progress and every problem', async () => {
  const workspace = await openWorkspace({ setUp: [DINNER] });
  const { manager, prisma } = workspace;
  const rows = Array.from(
    { length: 2100 },
    (_, n) => `G ${n},${n < 12 ? 'x' : 2},2026-06-05,19:00,2025550101,`,
  );
  await prisma.$executeRaw`ALTER TABLE bookings ADD CONSTRAINT fails CHECK (name <> 'G 2099')`;
  const failed = await importFile(workspace, [HEAD, ...rows].join('\n'));
  expect(failed.text).toContain('code 1500');
  expect([await prisma.booking.count(), await prisma.guest.count()]).toEqual([0, 0]);

  await prisma.$executeRaw`ALTER TABLE bookings DROP CONSTRAINT fails`;
  const done = await manager.press(await manager.press(failed, 'Try again'), /^Import/);
  expect(done.text).toContain('Import: Imported 2088 bookings');
  expect(await prisma.guest.count()).toBe(2088);
  expect(lastFile(workspace).toString().trim().split('\r\n')).toHaveLength(13);
});

test('shows each guess of a hand-kept book, and takes another year', async () => {
  const workspace = await openWorkspace({ setUp: [DINNER] });
  const { manager, prisma } = workspace;
  const file = 'Time,Name,Covers,Notes\n8 Jan\n7,Li,3-4,\n8,Bo,2,CXL\nTotal,,6';
  const preview = await upload(workspace, file);
  expect(preview.text).toContain('2 upcoming · 3 passed over');
  expect(preview.text).toContain('Row 3: “8 Jan” has no year, and is taken as 2027-01-08.');
  expect(preview.text).toContain('Row 3: “3-4” is taken as a party of 4.');
  expect(preview.text).toContain('The status is a guess: 1 row (4).');
  await manager.press(preview, 'Correct columns');
  await manager.press(await manager.submit({ year: '2026' }), /^Import/);
  expect(await prisma.booking.findMany({ orderBy: { minute: 'asc' } })).toMatchObject([
    { day: new Date('2026-01-08'), minute: 1140, size: 4, status: 'completed' },
    { day: new Date('2026-01-08'), status: 'cancelled' },
  ]);
});

test('sends a reminder, and no other mail, only where the manager turned reminders on', async () => {
  const smtp = await startSmtp();
  const workspace = await openWorkspace({ setUp: [DINNER], config: smtp.config });
  const { manager } = workspace;
  const head = 'name,size,date,time,email';
  const off = await importFile(workspace, `${head}\nLi,2,2026-12-21,18:00,li@example.com`);
  expect(off.text).toContain('Reminders are off for 1 upcoming booking');
  const rows = 'Bo,2,2026-12-21,19:00,bo@example.com\nAl,2,2026-12-18,21:00,al@example.com';
  const on = await manager.press(await upload(workspace, `${head}\n${rows}`), 'Turn reminders on');
  await manager.press(on, 'Import 2 bookings');
  await workspace.runJobs();
  workspace.setTime('2026-12-20T19:00');
  await workspace.runJobs();
  expect(smtp.mails.map(({ subject, to }) => `${subject.split(':')[0]} ${to.join()}`)).toEqual([
    'Reminder al@example.com',
    'Reminder bo@example.com',
  ]);
});

test('with texts on, turning reminders on also texts the guests who have a phone', async () => {
  const twilio = await startTwilio();
  onTestFinished(() => twilio.close());
  const setUp = [DINNER, '/restaurant set texts on'];
  const workspace = await openWorkspace({ setUp, config: twilio.config });
  const { manager } = workspace;
  const head = 'name,size,date,time,phone,sms_consent,sms_log';
  const log = 'guest,2026-12-01 10:00 received: Cancel';
  await importFile(workspace, `${head}\nLi,2,2026-12-21,18:00,202-555-0143,${log}`);
  const preview = await upload(workspace, `${head}\nBo,2,2026-12-21,19:00,202-555-0144,${log}`);
  const on = await manager.press(preview, 'Turn reminders on');
  expect(on.text).toContain('texts to 1 guest, who must have agreed');
  await manager.press(on, 'Import 1 booking');
  workspace.setTime('2026-12-20T19:00');
  await workspace.runJobs();
  expect(twilio.messages).toMatchObject([
    { To: '+12025550144', Body: expect.stringMatching(/A reminder.*\/b\//) },
  ]);
  expect(await workspace.prisma.booking.count({ where: { notes: null } })).toBe(2);
});

test('a sign-in page is no file, and a host may not import', async () => {
  const workspace = await openWorkspace({ setUp: [DINNER] });
  workspace.slack.faults.signInPage = true;
  expect((await upload(workspace, FILE)).errors['file']).toContain('sign-in page');
  expect((await workspace.host.command('/restaurant import')).text).toContain('code 1401');
  const files = [{ name: 'a.csv', content: FILE }];
  expect((await workspace.host.dm('', { files })).text).toContain('code 1401');
  expect(await workspace.prisma.booking.count()).toBe(0);
});
