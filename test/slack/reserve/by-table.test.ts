import { expect, test } from 'vitest';
import { codeIn, openWorkspace } from '../../support/workspace.js';

const setUp = [
  '/inventory add 17:00-22:00 size 4 parties 3',
  '/inventory table add T1-T2 seats 4',
  '/inventory table add P1 seats 4',
];

test('a table names the party that sits at it', async () => {
  const { reserve } = await openWorkspace({ setUp, now: '2026-12-18T17:00' });
  const [first, second, patio] = [
    codeIn(await reserve('walk-in 2 table T1')),
    codeIn(await reserve('walk-in 2 table T2')),
    codeIn(await reserve('walk-in 2 table P1')),
  ];
  await reserve('book 2 for Tom Baker at 9pm table T2');
  expect((await reserve('done')).text).toContain(`table T1 · seated · ${first}`);
  expect((await reserve('extend P1')).text).toContain(`${patio} · for 1 h 30 min`);
  expect((await reserve('done T2')).text).toMatch(new RegExp(`^Done.*${second}`, 's'));
  expect((await reserve('done table T1')).text).toMatch(new RegExp(`^Done.*${first}`, 's'));
  expect((await reserve('done T1')).text).toContain('no booking at table T1');
});

test('a cancellation by table is asked about, and offers only that table', async () => {
  const { reserve } = await openWorkspace({ setUp });
  await reserve('book 2 for Tom Baker at 7pm table T1');
  await reserve('book 2 for Mia at 7pm table T2');
  const { text } = await reserve('cancel T2');
  expect(text).toMatch(/Do you mean.*Mia/s);
  expect(text).not.toContain('Tom');
});

test('a refused block says that the party is pinned, and its advice works', async () => {
  const { reserve, manager } = await openWorkspace({ setUp });
  const code = codeIn(await reserve('book 2 for Mia at 7pm table T2'));
  const { text } = await manager.command('/inventory table block T2 7pm-9pm');
  expect(text).toMatch(/pinned to T2.*\/reserve change/s);
  expect(text).not.toMatch(/pause/i);
  await reserve(`change ${code} table T1`);
  expect((await manager.command('/inventory table block T2 7pm-9pm')).text).toContain('Blocked');
});

test('a name that is only on the waitlist is pointed to it', async () => {
  const { reserve, host } = await openWorkspace({ setUp });
  await reserve('waitlist 2 for Bo Lind at 8pm tomorrow');
  const reply = await reserve('cancel Bo');
  expect(reply.text).toContain('Bo Lind is on the waitlist');
  expect((await host.press(reply, 'Open the waitlist')).text).toContain('Bo Lind, party of 2');
});

test('when the book shows two parties seated at a table, it asks which', async () => {
  const { reserve, setTime } = await openWorkspace({ setUp, now: '2026-12-18T17:00' });
  await reserve('walk-in 2 table T1');
  const code = codeIn(await reserve('book 2 for Mia at 6pm table T1'));
  setTime('2026-12-18T18:05');
  expect((await reserve(`seat ${code}`)).text).toContain('Seated');
  expect((await reserve('done T1')).text).toMatch(/^Which booking.*Walk-in.*Mia/s);
});
