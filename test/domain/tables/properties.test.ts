import { describe, expect, it } from 'vitest';
import { buildAssignment, movesOf, withNewcomer } from '../../../src/domain/tables/assignment.js';
import { placeParty } from '../../../src/domain/tables/place-party.js';
import { placeableSpans } from '../../../src/domain/tables/placeable-starts.js';
import { earliestStart } from '../../../src/domain/tables/quote-wait.js';
import { repackRoom } from '../../../src/domain/tables/repack-room.js';
import { replanRoom } from '../../../src/domain/tables/replan-room.js';
import { LARGE_ROOM, SMALL_ROOM, requestStream, spanAt } from '../../bench/tables/rooms.js';
import { runStream, smallestFit } from '../../bench/tables/run-stream.js';
import { faultsOf, fewestMoves, randomCase } from './exhaustive.js';

const casesOf = (count: number, imperfect: boolean) =>
  Array.from({ length: count }, (_, seed) => ({ seed, ...randomCase(seed, imperfect) }));

const reversed = ({ tables, blocks, parties }) => ({
  tables: tables.toReversed(),
  blocks: blocks.toReversed(),
  parties: parties
    .map((party) => ({ ...party, tableIds: party.tableIds.toReversed() }))
    .toReversed(),
});

function faultsOfPlacement(room, party, { tableIds, moves }) {
  const after = { ...room, parties: [...room.parties, party] };
  return faultsOf(after, [...moves, { partyId: party.id, tableIds }]);
}

describe.each([
  ['sound', false],
  ['imperfect', true],
])('in small %s rooms', { timeout: 60_000 }, (_, imperfect) => {
  it('seats whoever exhaustive search seats, with as few moves, in any order of input', () => {
    let replans = 0;
    for (const { seed, room, party } of casesOf(700, imperfect)) {
      const placement = placeParty(room, party);
      const moves = placement.found ? placement.moves.length : Infinity;
      expect(moves, `seed ${seed}`).toBe(fewestMoves(room, [party]));
      expect(placeParty(reversed(room), party), `seed ${seed}`).toEqual(placement);
      if (placement.found)
        expect(faultsOfPlacement(room, party, placement), `seed ${seed}`).toEqual([]);
      if (placement.moves?.length > 0) replans++;
    }
    expect(replans).toBeGreaterThan(30);
  });

  // Simpler searches settle nearly every small room first, so repackRoom is called directly.
  it('repacks only into sound plans, and calls impossible only what is', () => {
    const outcomes = { seated: 0, impossible: 0, 'gave-up': 0 };
    for (const { seed, room, party: given } of casesOf(400, imperfect)) {
      const party = { ...given, tableIds: [], fixed: false };
      const [assignment, newcomer] = withNewcomer(
        buildAssignment(room, () => false),
        party,
      );
      const outcome = repackRoom(assignment, newcomer, new Map());
      outcomes[outcome]++;
      expect(
        faultsOf({ ...room, parties: [...room.parties, party] }, movesOf(assignment)),
        `seed ${seed}`,
      ).toEqual([]);
      expect(newcomer.tableSet !== undefined).toBe(outcome === 'seated');
      if (outcome === 'impossible')
        expect(fewestMoves(room, [party]), `seed ${seed}`).toBe(Infinity);
    }
    expect(outcomes.seated).toBeGreaterThan(30);
    expect(outcomes.impossible).toBeGreaterThan(10);
  });

  it('quotes the wait that trying every start finds', () => {
    for (const { seed, room, party } of casesOf(60, imperfect)) {
      const starts = Array.from({ length: 9 }, (__, n) => party.start + n * 15);
      const first = starts.find(
        (start) =>
          fewestMoves(room, [{ ...party, start, end: start + party.end - party.start }]) < Infinity,
      );
      expect(earliestStart(room, party, starts[8]), `seed ${seed}`).toBe(first);
    }
  });
});

it('re-plans around a removed table whenever exhaustive search can, with as few moves', () => {
  let reseated = 0;
  for (const { seed, room: whole } of casesOf(400, false)) {
    const lost = whole.parties.filter(({ tableIds }) => tableIds.includes('T2'));
    const room = { ...whole, tables: whole.tables.filter(({ id }) => id !== 'T2') };
    const { moves, unplaced } = replanRoom(room);
    const rest = { ...room, parties: room.parties.filter((party) => !lost.includes(party)) };
    const fewest = lost.some(({ fixed }) => fixed) ? Infinity : fewestMoves(rest, lost);
    expect(unplaced.length > 0 ? Infinity : moves.length - lost.length, `seed ${seed}`).toBe(
      fewest,
    );
    expect(replanRoom(reversed(room)), `seed ${seed}`).toEqual({ moves, unplaced });
    const placed = room.parties.filter((party) => party.fixed || !unplaced.includes(party.id));
    expect(faultsOf({ ...room, parties: placed }, moves), `seed ${seed}`).toEqual([]);
    if (fewest > 0 && fewest < Infinity) reseated++;
  }
  expect(reseated).toBeGreaterThan(10);
}, 60_000);

it.each([
  [15, SMALL_ROOM, 80],
  [60, LARGE_ROOM, 300],
])(
  'offers exactly the times that booking takes in a full room of %i tables',
  { timeout: 60_000 },
  (_, tables, requests) => {
    const { room } = runStream(tables, requestStream(5, requests), smallestFit);
    const party = { id: 'new', size: 4, tableIds: [], fixed: false, areaWish: null, walkIn: false };
    const spans = Array.from({ length: 24 }, (__, n) => spanAt(17 * 60 + n * 15, 150));
    const placements = spans.map((span) => placeParty(reversed(room), { ...party, ...span }));
    expect(placeableSpans(room, party, spans)).toEqual(placements.map(({ found }) => found));
    expect(placements.some(({ moves }) => moves?.length > 1)).toBe(true);
  },
);

it('seats more covers over an evening than smallest-fit, and admits when it gave up', () => {
  const stream = requestStream(981, 80);
  const { covers, decisions } = runStream(SMALL_ROOM, stream, placeParty);
  expect(covers).toBeGreaterThan(runStream(SMALL_ROOM, stream, smallestFit).covers);
  expect(decisions.some(({ placement }) => placement.exhaustive === false)).toBe(true);
}, 60_000);
