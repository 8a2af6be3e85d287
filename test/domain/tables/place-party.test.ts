import { describe, expect, it } from 'vitest';
import { placeParty } from '../../../src/domain/tables/place-party.js';
import { block, party, room, table } from './builders.js';

const at = (...tableIds) => ({ found: true, tableIds, moves: [] });
const NO_TABLE = { found: false, exhaustive: true };
const FIXED = { fixed: true };
const patio = ['T8', 'T9', 'T10'].map((name) => table(name, 4, { group: 'patio' }));
const twoAndFour = [table('T1', 2), table('T2', 4)];

describe('a free table', () => {
  it('is the smallest that fits, and the first by name', () => {
    const tables = [table('T1', 6), table('T10', 4), table('T2', 4), table('T3', 2)];
    expect(placeParty(room(tables), party('Ana', 3, '19:00-20:00'))).toEqual(at('T2'));
  });

  it('is one table before a set, and the smallest set of one group', () => {
    const joinable = [2, 2, 2, 4, 4].map((seats, n) => table(`J${n}`, seats, { group: 'j' }));
    const six = party('Ana', 6, '19:00-21:00');
    expect(placeParty(room([...joinable, table('Big', 10)]), six)).toEqual(at('Big'));
    expect(placeParty(room(joinable), six)).toEqual(at('J0', 'J3'));
    const apart = [table('A', 4, { group: 'a' }), table('B', 4, { group: 'b' }), table('C', 4)];
    expect(placeParty(room(apart), six)).toEqual(NO_TABLE);
  });

  it('respects the least party and tables kept for walk-ins', () => {
    const kept = room([table('T1', 6, { minParty: 3 }), table('Bar', 2, { walkInOnly: true })]);
    expect(placeParty(kept, party('Ana', 2, '19:00-20:00'))).toEqual(NO_TABLE);
    const walkIn = party('Bo', 2, '19:00-20:00', '', { walkIn: true, fixed: true });
    expect(placeParty(kept, walkIn)).toEqual(at('Bar'));
  });

  it('is in the wished area if that has one, and elsewhere if not', () => {
    const tables = [table('T1', 2), table('P1', 4, { area: 'Patio' })];
    const ana = party('Ana', 2, '19:00-20:00', '', { areaWish: 'patio' });
    expect(placeParty(room(tables), ana)).toEqual(at('P1'));
    expect(placeParty(room(tables, [party('Bo', 2, '19:00-20:00', 'P1')]), ana)).toEqual(at('T1'));
  });

  it.each([
    ['14:30-16:30', NO_TABLE],
    ['16:30-18:30', NO_TABLE],
    ['14:00-16:00', at('T1')],
    ['18:00-20:00', at('T1')],
  ])('beside a booking or a block from 16:00 to 18:00: %s', (stay, expected) => {
    const tables = [table('T1', 4)];
    const bo = party('Bo', 2, stay);
    expect(placeParty(room(tables, [party('Ana', 2, '16:00-18:00', 'T1')]), bo)).toEqual(expected);
    expect(placeParty(room(tables, [], [block('T1', '16:00-18:00')]), bo)).toEqual(expected);
  });

  it('is none of the tables that a party has joined', () => {
    expect(placeParty(room(patio), party('Bo', 4, '19:30-20:30', 'T8', FIXED))).toEqual(at('T8'));
    expect(placeParty(room(patio), party('Ana', 8, '19:00-21:00'))).toEqual(at('T8', 'T9'));
    const taken = room(patio, [party('Ana', 8, '19:00-21:00', 'T8+T9', FIXED)]);
    expect(placeParty(taken, party('Bo', 4, '19:30-20:30', 'T8', FIXED))).toEqual(NO_TABLE);
    expect(placeParty(taken, party('Bo', 8, '19:30-21:30'))).toEqual(NO_TABLE);
    expect(placeParty(taken, party('Bo', 4, '19:30-20:30'))).toEqual(at('T10'));
  });

  it('can be a hundred tables of a very large group', () => {
    const hall = Array.from({ length: 200 }, (_, n) =>
      table(`T${n}`, 2 + (n % 4), { group: 'hall' }),
    );
    expect(placeParty(room(hall), party('Wedding', 450, '18:00-23:00')).tableIds).toHaveLength(100);
  });

  it('does not exist in a room without tables', () => {
    expect(placeParty(room([]), party('Ana', 2, '19:00-20:00'))).toEqual(NO_TABLE);
  });
});

describe('a new plan', () => {
  const four = party('Bo', 4, '19:00-20:00');

  it('moves a pair off the only table for four', () => {
    expect(placeParty(room(twoAndFour, [party('Ana', 2, '19:00-20:00', 'T2')]), four)).toEqual({
      ...at('T2'),
      moves: [{ partyId: 'Ana', tableIds: ['T1'] }],
    });
  });

  it('never moves a seated or pinned party', () => {
    const pinned = room(twoAndFour, [party('Ana', 2, '19:00-20:00', 'T2', FIXED)]);
    expect(placeParty(pinned, four)).toEqual(NO_TABLE);
  });

  it('moves the party that loses no wish by it', () => {
    const tables = [
      table('T1', 2),
      table('W1', 4, { area: 'window' }),
      table('W2', 4, { area: 'window' }),
    ];
    for (const [wisher, other] of [
      ['W1', 'W2'],
      ['W2', 'W1'],
    ]) {
      const parties = [
        party('Ana', 2, '19:00-20:00', wisher, { areaWish: 'window' }),
        party('Cy', 2, '19:00-20:00', other),
      ];
      expect(placeParty(room(tables, parties), four).moves).toEqual([
        { partyId: 'Cy', tableIds: ['T1'] },
      ]);
    }
  });

  it('clears a named table, whatever its least party', () => {
    const tables = [table('T1', 4, { minParty: 3 }), table('T2', 4)];
    const booked = room(tables, [party('Ana', 4, '19:00-20:00', 'T1')]);
    expect(placeParty(booked, party('Bo', 1, '19:30-20:30', 'T1', FIXED))).toEqual({
      ...at('T1'),
      moves: [{ partyId: 'Ana', tableIds: ['T2'] }],
    });
    expect(placeParty(booked, party('Bo', 1, '19:30-20:30', 'gone', FIXED))).toEqual(NO_TABLE);
  });

  it('is not stopped by an overstay elsewhere, or by a party without a table', () => {
    const parties = [
      party('Overstays', 2, '17:00-19:30', 'T0', FIXED),
      party('Behind', 2, '19:00-20:00', 'T0'),
      party('Adrift', 2, '19:00-20:00'),
      party('Ana', 2, '19:00-20:00', 'T2'),
    ];
    const placement = placeParty(room([table('T0', 2), ...twoAndFour], parties), four);
    expect(placement.moves).toEqual([{ partyId: 'Ana', tableIds: ['T1'] }]);
  });
});

describe('an edited party', () => {
  it('keeps a table that still suits it, even if a smaller one is free', () => {
    expect(placeParty(room(twoAndFour), party('Ana', 2, '19:00-20:00', 'T2'))).toEqual(at('T2'));
  });

  it('leaves one that is too small, or taken at its new time', () => {
    expect(placeParty(room(twoAndFour), party('Ana', 3, '19:00-20:00', 'T1'))).toEqual(at('T2'));
    const taken = room(twoAndFour, [party('Bo', 2, '19:00-20:00', 'T1')]);
    expect(placeParty(taken, party('Ana', 2, '19:30-20:30', 'T1'))).toEqual(at('T2'));
  });

  it('gives up a joined table that it no longer needs', () => {
    expect(placeParty(room(patio), party('Ana', 4, '19:00-20:00', 'T8+T9'))).toEqual(at('T8'));
  });

  it('follows a new wish', () => {
    const tables = [table('T1', 2), table('P1', 2, { area: 'patio' })];
    const ana = party('Ana', 2, '19:00-20:00', 'T1', { areaWish: 'patio' });
    expect(placeParty(room(tables), ana)).toEqual(at('P1'));
  });
});
