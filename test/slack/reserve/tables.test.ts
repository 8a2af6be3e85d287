import { expect, test } from 'vitest';
import { codeIn, openWorkspace } from '../../support/workspace.js';

const room = (...tables) => ({
  now: '2026-12-18T12:00',
  setUp: [
    '/inventory add 14:00-22:00 size 8 parties 9',
    ...tables.map((table) => `/inventory table add ${table}`),
  ],
});

test('joined tables are held together, and given back at once', async () => {
  const { reserve } = await openWorkspace(room('T8-T10 seats 4 group patio'));
  expect((await reserve('2 for Early at 6 table 8')).text).toContain('table T8');
  const code = codeIn(await reserve('8 for Ana at 7 table T8+T9'));
  expect((await reserve('2 for Bo at 7:30 table 8')).text).toContain('code 1107');
  const refused = await reserve('8 for Bo at 7:30');
  expect(refused.text).toContain('code 1101');
  expect(refused.buttons).toEqual(expect.arrayContaining(['9:00 PM', 'Add to waitlist']));
  await reserve(`cancel ${code}`);
  expect((await reserve('8 for Bo at 7:30')).text).toMatch(/table T\d+\+T\d+/);
});

test('stays are half-open, and availability agrees with booking', async () => {
  const { reserve } = await openWorkspace(room('T1 seats 6'));
  await reserve('6 for Ana at 4pm');
  expect((await reserve('availability 6 today')).buttons.slice(0, 2)).toEqual([
    '2:00 PM',
    '6:00 PM',
  ]);
  expect((await reserve('6 for Bo at 14:30')).text).toContain('code 1101');
  expect((await reserve('6 for Bo at 16:30')).text).toContain('code 1101');
  expect((await reserve('6 for Bo at 18:00')).text).toContain('Booked');
});

test('a table that is too small is not offered at other times', async () => {
  const { reserve } = await openWorkspace(room('T1 seats 2', 'T2 seats 4'));
  expect((await reserve('4 for Ana at 7 table 1')).buttons).toEqual(['Any table', 'Open the form']);
});

test('the report tells a want of tables from a want of places', async () => {
  const { reserve, manager } = await openWorkspace(room('T1 seats 2'));
  await reserve('4 for Ana at 7');
  const { text } = await manager.command('/restaurant report');
  expect(text).toContain('turned away 1 party of 4. No table was free for 4.');
});

test('a turnover gap keeps a table a little longer', async () => {
  const { reserve, manager } = await openWorkspace(room('T1 seats 4'));
  await manager.command('/restaurant set turnover 15');
  await reserve('2 for Ana at 7');
  expect((await reserve('2 for Bo at 8')).text).toContain('code 1101');
  expect((await reserve('2 for Bo at 6')).text).toContain('code 1101');
  expect((await reserve('2 for Bo at 8:15')).text).toContain('Booked');
});

test('a party is moved to fit one more, and its history says so', async () => {
  const { reserve } = await openWorkspace(room('T1 seats 2', 'T2 seats 4'));
  const first = codeIn(await reserve('2 for Ana at 7'));
  const moved = codeIn(await reserve('2 for Bo at 7'));
  await reserve(`cancel ${first}`);
  expect((await reserve('4 for Cy at 7')).text).toMatch(
    /table T2\nMoved Bo \(2 at 7:00 PM\): T2 → T1/,
  );
  expect((await reserve(`show ${moved}`)).text).toContain('Re-planned: table T2 → T1');
});

test('a pinned party and a seated one are never moved', async () => {
  const { reserve, setTime } = await openWorkspace(room('T1 seats 2', 'T2 seats 4'));
  await reserve('2 for Ana at 5 table T2');
  expect((await reserve('4 for Cy at 5')).text).toContain('code 1101');

  const first = codeIn(await reserve('2 for Di at 7'));
  const second = codeIn(await reserve('2 for Bo at 7'));
  setTime('2026-12-18T19:00');
  await reserve(`seat ${second}`);
  await reserve(`cancel ${first}`);
  expect((await reserve('4 for Cy at 7:15')).text).toContain('code 1101');
});

test('Postgres refuses a double-booked table under raw SQL', async () => {
  const { reserve, database } = await openWorkspace(room('T8-T9 seats 4 group patio'));
  await reserve('8 for Ana at 5');
  const code = codeIn(await reserve('2 for Bo at 7'));
  const earlier = `starts_at = starts_at - interval '15 minutes'`;
  const update = (change) =>
    database.pool.query(`UPDATE bookings SET ${change} WHERE code = $1`, [code]);
  await expect(update(earlier)).rejects.toMatchObject({ code: '23P01' });
  await update(`${earlier}, status = 'no-show'`);
  await expect(update(`status = 'confirmed'`)).rejects.toMatchObject({ code: '23P01' });
});

test('a walk-in needs a table that stays free, and is otherwise quoted a wait', async () => {
  const { reserve, setTime } = await openWorkspace(room('T1 seats 2'));
  await reserve('2 for Ana at 2pm');
  setTime('2026-12-18T12:52');
  const seated = await reserve('walk-in 2');
  expect(seated.text).toMatch(
    /Seated: Walk-in, party of 2.*table T1\nNext at that table: Ana at 2:00 PM/s,
  );
  const refused = await reserve('walk-in 2');
  expect(refused.text).toContain('The wait is about 2 h 8 min, until 3:00 PM');
  expect(refused.buttons).toEqual(['Add to waitlist']);
});

test('a party that overstays keeps its table, and the next one is seated elsewhere', async () => {
  const { reserve, setTime } = await openWorkspace(room('T1 seats 2', 'T2 seats 4'));
  const first = codeIn(await reserve('2 for Ana at 7'));
  const next = await reserve('2 for Bo at 8');
  expect(next.text).toContain('table T1');
  setTime('2026-12-18T19:00');
  await reserve(`seat ${first}`);
  setTime('2026-12-18T20:05');
  expect((await reserve(`seat ${codeIn(next)}`)).text).toContain('table T1 → T2');
  expect((await reserve('walk-in 2')).text).toContain('code 1101');
});

test('a slipped Done can be undone while the next party is due at that table', async () => {
  const { reserve, setTime } = await openWorkspace(room('T1 seats 2'));
  const code = codeIn(await reserve('2 for Ana at 7'));
  await reserve('2 for Bo at 8');
  setTime('2026-12-18T19:00');
  await reserve(`seat ${code}`);
  setTime('2026-12-18T20:05');
  await reserve(`done ${code}`);
  expect((await reserve(`undo ${code}`)).text).toContain('It is seated again');
});

test('the floor comes as a picture, or else in words, by DM where the bot is not a member', async () => {
  const { reserve, slack, host } = await openWorkspace(room('T1 seats 2'));
  await reserve('2 for Ana at 7');
  expect((await reserve('floor')).text).toMatch(/floor-2026-12-18.png.*Floor for Friday, Dec 18/s);
  const elsewhere = slack.as(host.user, slack.addChannel({ name: 'bar', botIsMember: false }));
  expect((await elsewhere.command('/reserve floor')).text).toContain('it is in your DM');
  slack.faults.forbidUploads = true;
  expect((await reserve('floor')).text).toMatch(/7:00 PM Ana.*here it is in words/s);
});
