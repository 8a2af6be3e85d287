import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { applyChange } from '../../src/domain/setup/apply-change.js';
import { sayAdjustment } from '../../src/domain/setup/say-adjustment.js';
import { readInventory } from '../../src/language/inventory/read-inventory.js';
import { editingOf, ranging, restaurantWith, TODAY } from '../support/inventory.js';
import { hostileTexts } from './hostile-texts.js';
import { contextAt } from './score.js';

// It is Friday 18 December 2026, 15:00.
const restaurant = restaurantWith(
  ranging(690, 870),
  ranging(1020, 1350, { places: [{ maxSize: 8, maxParties: 4 }] }),
  { kind: 'add-tables', names: ['T1', 'T2'], fields: { seats: 4 } },
  { kind: 'add-tables', names: ['P1', 'P2'], fields: { seats: 8, area: 'patio' } },
);
const decisionOf = (text) =>
  readInventory(text, { ...contextAt(), today: TODAY, restaurant }).decision;
const optionsOf = (decision) =>
  decision.instructions?.[0].options ?? [decision.permit?.command ?? decision.command];
const hours = (start, end) => ({ start: start * 60, end: end * 60 });
const december = (...days) => days.map((day) => `2026-12-${day}`);

/** What a line does or shows with no press: its one step, or else its command. */
function read(text) {
  const decision = decisionOf(text);
  expect(['act', 'answer']).toContain(decision.kind);
  const [command] = optionsOf(decision);
  return command.steps?.[0] ?? command;
}

describe('add', () => {
  const dinner = ranging(1020, 1320);
  it.each([
    ['add 17:00-22:00 size 4 parties 3', {}],
    ['add 5pm-10pm 3 parties of 4', {}],
    ['add parties 3 size 4 1700-2200', {}],
    ['add size 4 parties 3 from 5 to 10', {}],
    ['add 17:00 – 22:00 3 x 4-tops every 30', { every: 30 }],
    ['3 tables of 4 every 15 min fri-sat 5-10pm', { weekdays: [5, 6] }],
    ['add 5-10pm size 4 parties 3 sat-mon', { weekdays: [1, 6, 7] }],
    ['add 5-10pm size 4 parties 3 daily except mon', { weekdays: [2, 3, 4, 5, 6, 7] }],
    ['add 18:00-02:00 size 4 parties 3 fri,sat', { ...hours(18, 2), weekdays: [5, 6] }],
    ['add fri 17:00-22:00 size 4 parties 3', { weekdays: [5] }],
    ['add 5pm to midnight size 4 parties 3', hours(17, 24)],
    ['add 11-2pm size 4 parties 3', hours(11, 14)],
    ['add 17:00-22:00 size 4 parties 3 on 2026-12-31', { dates: december(31) }],
    ['add 17:00-22:00 size 4 parties 3 on thu dec 31', { dates: december(31) }],
    ['add 17:00-22:00 size 4 parties 3 dec 24-26', { dates: december(24, 25, 26) }],
    ['add 17:00-22:00 size 4 parties 3 saturdays in december', { dates: december(19, 26) }],
    [
      'add 5-10pm 3 tables of 4, 1 of 6',
      { places: [...dinner.places, { maxSize: 6, maxParties: 1 }] },
    ],
  ])('%s', (text, differences) => expect(read(text)).toEqual({ ...dinner, ...differences }));
});

describe('the other fixed forms', () => {
  const tables = (...names) => ({ tables: { names } });
  const block = (name, times) => ({ kind: 'block-tables', ...tables(name), times });
  const fields = { seats: 4, minParty: 2, area: 'patio', group: 'g', walkInOnly: true };
  it.each([
    ['', { kind: 'form' }],
    ['list', { kind: 'list' }],
    ['saturday', { kind: 'day', day: '2026-12-19' }],
    ['next week', { kind: 'week', day: '2026-12-21' }],
    ['history', { kind: 'history' }],
    ['undo', { kind: 'undo' }],
    ['remove size 4 fri', { kind: 'remove', maxSize: 4, weekdays: [5], dates: [] }],
    [
      'edit 17:00-22:00 size 4 parties 5',
      { kind: 'edit', hours: hours(17, 22), maxSize: 4, maxParties: 5, weekdays: [], dates: [] },
    ],
    ['tables', { kind: 'tables' }],
    ['table add', { kind: 'table-form' }],
    [
      'table add T1-T2 seats 4 min 2 area patio group g walk-in',
      { kind: 'add-tables', names: ['T1', 'T2'], fields },
    ],
    ['add table 12 4 seats', { kind: 'add-tables', names: ['12'], fields: { seats: 4 } }],
    ['table edit T1 group none', { kind: 'edit-tables', ...tables('T1'), fields: { group: null } }],
    ['table remove T1, T2', { kind: 'remove-tables', ...tables('T1', 'T2') }],
    ['table block T1', block('T1', {})],
    ['table block T1 until 9', block('T1', { end: 21 * 60 })],
    ['block T1 for 2 hours', block('T1', { end: 17 * 60 })],
    ['table block 12 7pm-9pm saturday', block('12', { day: '2026-12-19', ...hours(19, 21) })],
    ['table unblock T1', { kind: 'unblock-tables', ...tables('T1') }],
  ])('%s', (text, command) => expect(read(text)).toEqual(command));
});

describe('the examples of docs/inventory-phrases.md, and some more', () => {
  const page = readFileSync(new URL('../../docs/inventory-phrases.md', import.meta.url), 'utf8');
  const rowsUnder = (heading) => {
    const table = page.split('\n\n').filter((block) => block.split('|')[2]?.trim() === heading);
    const rows = table.flatMap((block) => block.split('\n').slice(2));
    if (rows.length === 0) throw new Error(`The page has no table headed ${heading}`);
    return rows
      .map((row) => row.split('|').map((cell) => cell.trim()))
      .map(([, typed, meaning]) => [typed.slice(1, -1), meaning]);
  };
  const effectOf = (decision) =>
    optionsOf(decision)[0]
      .steps.map(
        ({ adjustment }) => sayAdjustment(editingOf(restaurant), adjustment).split('. ')[0],
      )
      .join('; ');

  it.each([
    ['close saturday at 4pm', 'Closed from 4:00 PM onward on Saturday, Dec 19', 'act'],
    ['close P2 jan 10-11', 'P2 closed on Sunday, Jan 10, 2027 and Monday, Jan 11, 2027', 'act'],
    ['close tonight through sunday', 'Closed on Fri, Dec 18 to Sun, Dec 20', 'act'],
    [
      'table block P1 until saturday 5pm',
      'P1 closed on Friday, Dec 18; P1 closed before 5:00 PM on Saturday, Dec 19',
      'act',
    ],
    [
      'no chef, so open at 6pm tomorrow',
      'Closed from 11:30 AM to 6:00 PM on Saturday, Dec 19',
      'propose',
    ],
    [
      'skipping lunch and just doing dinner tomorrow',
      'Lunch is closed on Saturday, Dec 19',
      'propose',
    ],
    ['no outdoor seating tomorrow', 'Patio closed on Saturday, Dec 19', 'propose'],
    ['only open tuesday to sunday from now on', 'Closed on Mondays', 'propose'],
    ['closed the first week of january', 'Closed on Fri, Jan 1, 2027 to Thu, Jan 7, 2027', 'act'],
    ...rowsUnder('Done at once').map((row) => [...row, 'act']),
    ...rowsUnder('Proposed').map((row) => [...row, 'propose']),
  ])('%s', (typed, meaning, kind) => {
    const decision = decisionOf(typed);
    expect([decision.kind, effectOf(decision)]).toEqual([kind, meaning]);
  });

  it.each([
    ...rowsUnder('It changes').map(([typed]) => [typed, 'act']),
    ...rowsUnder('It shows').map(([typed]) => [typed, 'answer']),
    ...rowsUnder('Why nothing changes').map(([typed]) => [typed, 'decline']),
  ])('%s', (typed, kind) => expect(decisionOf(typed).kind).toBe(kind));
});

it.each([
  ['add 25:00-26:00 size 4 parties 3', 500],
  ['add 17:60-22:00 size 4 parties 3', 500],
  ['add abc-def size 4 parties 3', 500],
  ['add 17:00-late size 4 parties 3', 500],
  ['add 17:10-22:00 size 4 parties 3', 1000],
  ['add 17:00-22:00 size 4 parties 3 every 20', 1000],
  ['extra 7:10pm size 4', 1000],
  ...['add', 'add size 4 parties 3', 'add 17:00 size 4 parties 3', 'covers'].map((text) => [
    text,
    1002,
  ]),
  ...['', ' parties 3', ' parties 3 fri'].map((rest) => [`add 17:00-22:00${rest}`, 1002]),
  ...['0', '-1', '2.5', 'big', '4x'].map((size) => [
    `add 17:00-22:00 size ${size} parties 3`,
    1003,
  ]),
  ...['', '0', '-3', '1.5', 'many'].map((count) => [
    `add 17:00-22:00 size 4 parties ${count}`,
    1004,
  ]),
  ['add 17:00-22:00 size 4', 1004],
  ['add 17:00-17:00 size 4 parties 3', 1005],
  ...['0', '-1', '2.5', 'many'].map((covers) => [`covers ${covers}`, 1007]),
  ['table add T9', 1008],
  ['table add T9 seats 0', 1008],
  ['add 17:00-22:00 size 2 parties 1 on 2026-12-01', 1102],
  ['close 2026-02-30', 1302],
  ['close', 1302],
  ['add 17:00-22:00 size 4 parties 3 patio', 1303],
])('refuses %s', (text, code) => {
  const carryOut = () => applyChange(editingOf(restaurant), [read(text)]);
  expect(carryOut).toThrow(expect.objectContaining({ code }));
});

it.each([
  ['clsoe 2026-12-25', '/inventory close 2026-12-25'],
  ['table blok T1', '/inventory table block T1'],
])('proposes what %s was meant to be', (text, meant) => {
  expect(decisionOf(text).instructions[0].doubt).toContain(meant);
});

it.each([
  'add 7-11 size 4 parties 3',
  'close next saturday',
  'close dec 17',
  'extra 7pm next saturday size 4',
])('offers both readings of %s', (text) => {
  const [first, second] = decisionOf(text).instructions[0].options;
  expect([first.kind, second.kind]).toEqual(['change', 'change']);
  expect(first).not.toEqual(second);
});

it.each([
  'close saturday for walk-ins',
  'close saturday except the bar',
  'close saturday early',
  'close saturday, just kidding',
  'close the kitchen saturday',
  'close saturday or sunday',
  'close from saturday',
  'close lunch',
  'close saturday?',
  'we closed last saturday',
  'open saturday until late',
  'pause the music saturday',
  'cancel saturday',
  'close T1 and the patio saturday',
  'close patio online saturday',
  'close 2 tables saturday',
  'close tonight and tomorrow',
  'close from saturday 6pm to monday',
  'stop',
])('does not act on %s, which has a word that no command explains', (text) => {
  expect(decisionOf(text).kind).not.toBe('act');
});

it('throws nothing but refusals, and no NaN, for seeded hostile text', { timeout: 60_000 }, () => {
  const openings = [
    '',
    'add',
    'close',
    'extra',
    'covers',
    'edit',
    'table add T1',
    'table block T1',
  ];
  const crashes = hostileTexts(300).filter((text, index) => {
    try {
      const decision = decisionOf(`${openings[index % openings.length]} ${text}`);
      return JSON.stringify(decision, (_, value) =>
        Number.isNaN(value) ? 'NaN!' : value,
      ).includes('NaN!');
    } catch (error) {
      return typeof error.code !== 'number';
    }
  });
  expect(crashes).toEqual([]);
});
