import { expect, it } from 'vitest';
import { placeParty } from '../../../src/domain/tables/place-party.js';
import { playEvening } from '../../bench/tables/measure-overstays.js';
import { block, party, room, table } from './builders.js';

const tablesFor = (given, rest = {}, size = 2) =>
  placeParty(given, party('Ana', size, '19:00-20:00', '', rest)).tableIds.join('+');

it('takes the equal table with the most slack, on the tighter side first', () => {
  const tables = [table('T1', 2), table('T2', 2), table('T3', 2), table('T4', 4)];
  const at = (name, stay, rest = {}) => party(`${name} ${stay}`, 2, stay, name, rest);
  const busy = [at('T1', '18:00-19:00'), at('T2', '20:15-21:15', { fixed: true })];
  expect(tablesFor(room(tables, busy))).toBe('T3');
  expect(tablesFor(room(tables, busy, [block('T3', '20:00-22:00')]))).toBe('T2');
  const bothSides = [at('T3', '17:30-18:30'), at('T3', '20:30-21:30')];
  expect(tablesFor(room(tables, [...busy, ...bothSides]))).toBe('T3');
  const sameTightSide = [at('T1', '20:30-21:30'), at('T2', '18:00-19:00'), at('T3', '18:00-19:00')];
  expect(tablesFor(room(tables, [busy[0], ...sameTightSide]))).toBe('T2');
  expect(tablesFor(room(tables, [at('T1', '12:00-13:00')]))).toBe('T1');
});

it('spreads joined tables too, and keeps walk-ins at their own tables', () => {
  const row = ['T1', 'T2', 'T3'].map((name) => table(name, 2, { group: 'row' }));
  const early = party('Bo', 2, '18:00-19:00', 'T1');
  expect(tablesFor(room(row, [early]), {}, 4)).toBe('T2+T3');
  const tables = [table('T1', 2, { walkInOnly: true }), table('T2', 2)];
  expect(tablesFor(room(tables, [early]), { walkIn: true })).toBe('T1');
});

it.each([
  ['indoor', ['patio', 'main'], 'main'],
  ['inside', ['Roof Terrace', 'Garden room'], 'Garden room'],
  ['indoor', ['patio', null], null],
  ['not patio', ['patio', 'main'], 'main'],
  ['not on the patio', ['Patio', 'main'], 'main'],
  ['not patio', ['terrace', 'main'], 'main'],
  ['not patio', ['patio', 'terrace'], 'terrace'],
  ['not bar', ['Bar area', 'main'], 'main'],
  ['not indoor', ['main', 'deck'], 'deck'],
  ['outdoor', ['main', 'Beer garden'], 'Beer garden'],
  ['bar', ['terrace bar', 'bar'], 'bar'],
  ['no smoking', ['bar', 'No smoking'], 'No smoking'],
  ['booth', ['main', 'patio'], 'main'],
])('a wish for "%s" among %j is met by %s', (areaWish, areas, wanted) => {
  const tables = areas.map((area, index) => table(String(area), 2 + 2 * index, { area }));
  expect(tablesFor(room(tables), { areaWish })).toBe(String(wanted));
});

it('takes the group of a table with no area for its area', () => {
  const tables = [table('P1', 2, { group: 'patio' }), table('T1', 4)];
  expect(tablesFor(room(tables), { areaWish: 'indoor' })).toBe('T1');
});

it('seats a party in the area it did not want sooner than turn it away', () => {
  const tables = [table('P1', 2, { area: 'patio' }), table('T1', 2, { area: 'main' })];
  const full = room(tables, [party('Bo', 2, '19:00-20:00', 'T1')]);
  expect(tablesFor(full, { areaWish: 'not patio' })).toBe('P1');
});

it("the benchmark passes one party's overstay on to those behind it", () => {
  const parties = [
    party('Ana', 2, '18:00-19:00', 'T1'),
    party('Bo', 4, '19:00-20:00', 'T1+T2'),
    party('Cy', 3, '20:15-21:00', 'T2'),
    party('Di', 2, '20:30-21:00', 'T1'),
  ];
  expect(playEvening(parties, new Map([['Ana', 20]]))).toEqual([
    { size: 4, minutes: 20 },
    { size: 3, minutes: 5 },
  ]);
});
