import { placeParty } from '../../../src/domain/tables/place-party.js';
import type { Table } from '../../../src/domain/tables/types.js';
import { requestStream } from './rooms.js';
import { runStream, smallestFit } from './run-stream.js';
import { fewestMoves, isSeatable } from './solve-exactly.js';

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(1)}%`;
const everyNth = <Item>(items: Item[], n: number) => items.filter((_, index) => index % n === 0);

/** Covers against smallest-fit, and refusals and moves against the exact solver. */
export function measureSeating(tables: Table[], requests: number, evenings: number) {
  const streams = Array.from({ length: evenings }, (_, n) =>
    requestStream(requests * 100 + n, requests),
  );
  const runs = streams.map((stream) => runStream(tables, stream, placeParty));
  const covers = sum(runs.map((run) => run.covers));
  const baseline = sum(streams.map((stream) => runStream(tables, stream, smallestFit).covers));

  const decisions = runs.flatMap((run) => run.decisions);
  const seated = decisions.filter(({ placement }) => placement.found);
  const replanned = seated.filter(({ placement }) => placement.moves.length > 0);
  const proved = decisions.filter(({ placement }) => placement.exhaustive);
  const gaveUp = decisions.filter(({ placement }) => placement.exhaustive === false);

  if (everyNth(proved, 10).some(({ room, party }) => isSeatable(room, party))) {
    throw new Error('The solver seated a party that the planner had called impossible.');
  }
  // Where the solver runs out of time, the refusal counts against the planner.
  const verdicts = gaveUp.map(({ room, party }) => isSeatable(room, party));
  const missed = verdicts.filter((verdict) => verdict !== false).length;

  // One move is the least by construction; the solver is too slow for moves in the large room.
  const moves = replanned.map(({ placement }) => placement.moves.length).toSorted((a, b) => a - b);
  const atLeast = () =>
    replanned.filter(
      ({ room, party, placement }) =>
        placement.moves.length === 1 || placement.moves.length === fewestMoves(room, party),
    ).length;

  return {
    tables: tables.length,
    requests: `${evenings} x ${requests}`,
    refused: percent(decisions.length - seated.length, decisions.length),
    'smallest-fit': baseline,
    covers,
    gain: percent(covers - baseline, baseline),
    'gave up': gaveUp.length,
    missed: `${missed} of ${seated.length + missed}`,
    undecided: verdicts.filter((verdict) => verdict === undefined).length,
    'missed %': (100 * missed) / (seated.length + missed),
    'moves p50/p90/max': [0.5, 0.9, 1]
      .map((at) => moves[Math.ceil(at * moves.length) - 1])
      .join('/'),
    'fewest moves': tables.length > 20 ? '' : `${atLeast()} of ${replanned.length}`,
  };
}
