import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { codeIn, openWorkspace } from '../../support/workspace.js';
import { DINNER, importFile, lastFile, upload } from './support.js';

const setUp = [
  DINNER,
  '/inventory add 23:00-02:00 size 6 parties 1',
  '/inventory table add T1 seats 6',
  '/inventory table add T2 seats 4',
];

test('an export holds no formula, and imports back to the same bookings', async () => {
  const from = await openWorkspace({ setUp });
  await importFile(
    from,
    `name,size,date,time,phone,status,notes,stay,tags,allergies
=1+1,2,2026-12-20,00:30,+12025550101,,"@x;=2, ""two""\nlines",150,VIP,Nuts
Zoë,3,2026-06-05,20:57,,no-show,'=3,,,`,
  );
  await from.reserve('book 2 for Li Wu at 7pm tomorrow li@example.com table T1');
  await from.reserve(`cancel ${codeIn(await from.reserve('book 2 for Bo at 8pm tomorrow'))}`);
  await from.reserve('walk-in 2');

  expect((await from.manager.command('/restaurant export')).text).toContain('Exported 5 bookings');
  const file = lastFile(from);
  expect(file.toString()).toMatch(/^\ufeffcode,name,[^\n]*\r\n/);
  for (const cell of parse(file, { bom: true }).flat()) expect(cell).not.toMatch(/(^|;)[=+\-@]/);
  expect((await upload(from, file)).text).toContain('5 already in the book');

  const to = await openWorkspace({ setUp });
  await importFile(to, file);
  await to.manager.command('/restaurant export');
  expect(lastFile(to).toString()).toBe(file.toString());
  expect(await to.prisma.booking.count({ where: { name: '=1+1', phone: '+12025550101' } })).toBe(1);
});

test('a code that another restaurant has is replaced, once', async () => {
  const workspace = await openWorkspace({ setUp: [DINNER] });
  const code = codeIn(await workspace.reserve('book 2 for Li Wu at 7pm tomorrow'));
  await workspace.manager.command('/restaurant export');
  const file = lastFile(workspace);
  const channel = workspace.slack.addChannel({ name: 'annex', botIsMember: true });
  const annex = { manager: workspace.slack.as(workspace.manager.user, channel) };
  await annex.manager.command('/restaurant add Annex');
  await importFile(annex, file, /^Add places/);
  expect(await workspace.prisma.booking.count({ where: { code: { not: code } } })).toBe(1);
  expect((await upload(annex, file)).text).toContain('1 already in the book');
});

test('exports a period, and guests with their record', async () => {
  const workspace = await openWorkspace({ setUp: [DINNER] });
  const type = async (text) => (await workspace.manager.command(`/restaurant export ${text}`)).text;
  await importFile(
    workspace,
    'name,size,date,time,phone,status\nLi,2,2026-11-05,19:00,2025550101,done\nLi,2,2026-12-05,19:00,2025550101,no-show',
  );
  expect(await type('last month')).toContain('Exported 1 booking for Sun, Nov 1 to Mon, Nov 30');
  expect(await type('guests')).toContain('Exported 1 guest');
  expect(lastFile(workspace).toString()).toContain("Li,'+12025550101,,,,,1,1,2026-11-05\r\n");
  expect(await type('guests yesterday')).toContain('There are no guests');
  expect(await type('whenever')).toContain('code 1302');
});
