import { expect, it } from 'vitest';
import { readCases } from '../../language/score.js';
import { CODE, codeIn, openWorkspace } from '../../support/workspace.js';
import { managerScorer, NOW, SET_UP } from './score-manager.js';

const open = () => openWorkspace({ now: NOW, setUp: SET_UP });

// The cases are model-written and model-labelled.
it('serves every one of a manager’s sample lines, at once or with one press', async () => {
  const score = await managerScorer(await open());
  const unserved = [];
  for (const each of readCases(new URL('manager.jsonl', import.meta.url))) {
    const { verdict, text } = await score(each);
    if (verdict === 'missed' || verdict === 'wrong')
      unserved.push({ say: each.say, verdict, text });
  }
  expect(unserved).toEqual([]);
}, 300_000);

it('changes one service of a booked day, and leaves the other', async () => {
  const { manager, reserve } = await open();
  const books = async (when) => CODE.test((await reserve(`book 2 for Bo ${when}`)).text);
  codeIn(await reserve('book 2 for Ana mar 12 at 12pm'));
  codeIn(await reserve('book 2 for Cy mar 12 at 7pm'));
  await manager.command('/inventory extend dinner until 11pm mar 12');
  await manager.command('/inventory close friday night');
  await manager.command('/inventory table block P1-P2 until friday');
  const times = ['mar 12 10:45pm', 'mar 12 1pm', 'friday 1pm', 'friday 7pm'];
  const booked = [];
  for (const when of times) booked.push(await books(when));
  expect(booked).toEqual([true, true, true, false]);
  expect((await reserve('book 8 for Di today 7pm')).text).not.toMatch(CODE);
});

it('takes second thoughts from the same person, for ten minutes', async () => {
  const { manager, person, advance, prisma } = await open();
  const say = (text, who = manager) => who.command(`/inventory ${text}`);
  const standing = async () =>
    (await prisma.adjustment.findMany()).map(({ days, hours }) => [days.dates[0], hours.start]);

  await say('close friday from 2pm');
  await say('make that 3pm');
  await say('sorry, I meant saturday');
  expect(await standing()).toEqual([['2027-03-06', 900]]);
  expect((await say('make that 4pm', person('kim', 'admin'))).text).not.toContain('Undo');
  advance(11 * 60_000);
  await say('make that 4pm');
  expect(await standing()).toEqual([['2027-03-06', 900]]);

  // Taking back a proposal must not take back the change before it.
  expect((await say('burst pipe, we’re closed tomorrow')).text).toContain('Make this change?');
  expect((await say('undo')).text).toContain('nothing was undone');
  expect(await standing()).toHaveLength(1);
  await say('undo');
  expect(await standing()).toEqual([['2027-03-05', 900]]);
});

it('answers staff, proposes only to managers, and falls back on the form', async () => {
  const { manager, host } = await open();
  const asked = await host.command('/inventory earliest a party of 8 can come on friday?');
  expect(asked.text).toMatch(
    /^For a party of 8 on Friday, Mar 5, the earliest free time is 5:00 PM/,
  );
  expect((await host.command('/inventory burst pipe, closed tomorrow')).text).toContain(
    'code 1401',
  );

  const unread = await manager.command('/inventory something odd with the patio on mar 12');
  expect(unread.text).toContain('code 1303');
  const { modal } = await manager.press(unread, unread.buttons[0]);
  expect(JSON.stringify(modal)).toMatch(/"initial_[a-z]+":[^}]*(2027-03-12|Mar 12)/);
});
