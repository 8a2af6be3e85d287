import { describe, expect, it } from 'vitest';
import { readInventory } from '../../src/language/read-inventory.js';
import { contextAt } from './score.js';

// It is Friday 18 December 2026, 15:00.
const read = (text) => readInventory(text, contextAt());
const hours = (start, end) => ({ start: start * 60, end: end * 60 });
const december = (...days) => days.map((day) => `2026-12-${day}`);
const dinner = {
  kind: 'add',
  ...hours(17, 22),
  every: 15,
  places: [{ maxSize: 4, maxParties: 3 }],
  weekdays: [],
  dates: [],
};

describe('add', () => {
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
    ['add 5pm to midnight size 4 parties 3', hours(17, 24)],
    ['add 11-2pm size 4 parties 3', hours(11, 14)],
    ['add 17:00-22:00 size 4 parties 3 on 2026-12-31', { dates: december(31) }],
    ['add 17:00-22:00 size 4 parties 3 dec 24-26', { dates: december(24, 25, 26) }],
    ['add 17:00-22:00 size 4 parties 3 saturdays in december', { dates: december(19, 26) }],
    [
      'add 5-10pm 3 tables of 4, 1 of 6',
      { places: [...dinner.places, { maxSize: 6, maxParties: 1 }] },
    ],
  ])('%s', (text, differences) => expect(read(text)).toEqual({ ...dinner, ...differences }));
});

describe('other commands', () => {
  it.each([
    ['', { kind: 'form' }],
    ['list', { kind: 'list' }],
    ['saturday', { kind: 'day', day: '2026-12-19' }],
    ['close dec 24-26', { kind: 'close', days: december(24, 25, 26) }],
    ['open christmas', { kind: 'open', days: december(25) }],
    ['pause tonight', { kind: 'pause', days: december(18) }],
    ['pause until sunday', { kind: 'pause', days: december(18, 19, 20) }],
    ['resume', { kind: 'resume', days: [] }],
    ['covers 20', { kind: 'covers', covers: 20 }],
    ['covers 12 19:00-20:00', { kind: 'covers', covers: 12, hours: hours(19, 20) }],
    ['covers off', { kind: 'covers', covers: null }],
    [
      'extra 7:30pm saturday size 4',
      { kind: 'extra', date: '2026-12-19', time: 1170, maxSize: 4, maxParties: 1 },
    ],
    ['remove size 4 fri', { kind: 'remove', maxSize: 4, weekdays: [5], dates: [] }],
    [
      'edit 17:00-22:00 size 4 parties 5',
      { kind: 'edit', hours: hours(17, 22), maxSize: 4, maxParties: 5, weekdays: [], dates: [] },
    ],
    ['tables', { kind: 'tables' }],
    ['table add', { kind: 'table-form' }],
    [
      'table add T1-T2 seats 4 min 2 area patio group g walk-in',
      {
        kind: 'table-add',
        names: ['T1', 'T2'],
        seats: 4,
        minParty: 2,
        area: 'patio',
        group: 'g',
        walkInOnly: true,
      },
    ],
    ['add table 12 4 seats', { kind: 'table-add', names: ['12'], seats: 4 }],
    ['table edit T1 group none', { kind: 'table-edit', names: ['T1'], group: null }],
    ['table remove T1, T2', { kind: 'table-remove', names: ['T1', 'T2'] }],
    ['table block T1', { kind: 'table-block', names: ['T1'] }],
    ['table block T1 until 9', { kind: 'table-block', names: ['T1'], end: 21 * 60 }],
    [
      'table block 12 7pm-9pm saturday',
      { kind: 'table-block', names: ['12'], day: '2026-12-19', ...hours(19, 21) },
    ],
    ['table unblock T1', { kind: 'table-unblock', names: ['T1'] }],
  ])('%s', (text, request) => expect(read(text)).toEqual(request));
});

describe('refusals', () => {
  it.each([
    ['add 25:00-26:00 size 4 parties 3', 500],
    ['add 17:60-22:00 size 4 parties 3', 500],
    ['add abc-def size 4 parties 3', 500],
    ['add 17:00-late size 4 parties 3', 500],
    ['add 17:10-22:00 size 4 parties 3', 1000],
    ['add 17:00-22:00 size 4 parties 3 every 20', 1000],
    ['extra 7:10pm size 4', 1000],
    ['add', 1002],
    ['add size 4 parties 3', 1002],
    ['add 17:00 size 4 parties 3', 1002],
    ['add 17:00-22:00 parties 3', 1002],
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
    ['covers 0', 1007],
    ['table add T1', 1008],
    ['table add T1 seats 0', 1008],
    ['close 2026-02-30', 1302],
    ['close', 1302],
    ['close tomorrow lunch', 1303],
    ['covers 12 friday', 1303],
    ['add 17:00-22:00 size 4 parties 3 patio', 1303],
  ])('%s', (text, code) => expect(() => read(text)).toThrow(expect.objectContaining({ code })));

  it('suggests the command that was meant', () => {
    expect(() => read('clsoe 2026-12-25')).toThrow('/inventory close 2026-12-25');
    expect(() => read('table blok T1')).toThrow('/inventory table block T1');
  });
});

it.each([
  'add 7-11 size 4 parties 3',
  'close next saturday',
  'close dec 17',
  'extra 7pm next saturday size 4',
])('asks about %s, with answers that each have one reading', (text) => {
  const { kind, choices } = read(text);
  const [first, second] = choices.map(({ phrase }) => read(phrase));
  expect([kind, first.kind, second.kind]).toEqual(['ask', ...Array(2).fill(text.split(' ')[0])]);
  expect(first).not.toEqual(second);
});
