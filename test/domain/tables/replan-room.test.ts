import { expect, it } from 'vitest';
import { replanRoom } from '../../../src/domain/tables/replan-room.js';
import { block, party, room, table } from './builders.js';

const STAY = '19:00-20:00';
const FIXED = { fixed: true };

it('seats the book at its first tables, and lists who is left', () => {
  const parties = [
    party('Ana', 2, STAY),
    party('Bo', 4, STAY),
    party('Cy', 9, STAY),
    party('Di', 2, '21:00-22:00'),
  ];
  expect(replanRoom(room([table('T1', 2), table('T2', 4)], parties))).toEqual({
    moves: [
      { partyId: 'Ana', tableIds: ['T1'] },
      { partyId: 'Bo', tableIds: ['T2'] },
      { partyId: 'Di', tableIds: ['T1'] },
    ],
    unplaced: ['Cy'],
  });
});

it('gives a seated party without a table the first choice', () => {
  const parties = [party('Ana', 4, STAY), party('Bo', 2, STAY, '', FIXED)];
  expect(replanRoom(room([table('T1', 4)], parties))).toEqual({
    moves: [{ partyId: 'Bo', tableIds: ['T1'] }],
    unplaced: ['Ana'],
  });
});

const troubles: [string, object[], object[]][] = [
  ['gone', [], []],
  ['too small', [table('T1', 2)], []],
  ['blocked', [table('T1', 4)], [block('T1', '19:45-22:00')]],
];

it.each(troubles)('moves a party whose table is %s, unless it is fixed', (_, tables, blocks) => {
  const replan = (rest) =>
    replanRoom(room([...tables, table('T2', 4)], [party('Ana', 4, STAY, 'T1', rest)], blocks));
  expect(replan({})).toEqual({ moves: [{ partyId: 'Ana', tableIds: ['T2'] }], unplaced: [] });
  expect(replan(FIXED)).toEqual({ moves: [], unplaced: ['Ana'] });
});

it('moves a party whose tables no longer join, or are held by an overstay', () => {
  const tables = [table('T1', 2), table('T2', 2), table('T3', 4)];
  const moved = { moves: [{ partyId: 'Ana', tableIds: ['T3'] }], unplaced: [] };
  expect(replanRoom(room(tables, [party('Ana', 4, STAY, 'T1+T2')]))).toEqual(moved);
  const parties = [party('Ana', 2, STAY, 'T1'), party('Bo', 4, '17:00-19:15', 'T1+T2', FIXED)];
  expect(replanRoom(room(tables, parties))).toEqual(moved);
});

it('leaves a sound room alone, also where a least party was raised since', () => {
  const tables = [table('T1', 2), table('T2', 6, { minParty: 4 })];
  expect(replanRoom(room(tables, [party('Ana', 2, STAY, 'T2')]))).toEqual({
    moves: [],
    unplaced: [],
  });
});
