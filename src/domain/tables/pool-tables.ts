import { assign, conflictingParties, isHeld, overlap, unassign } from './assignment.js';
import type { MovableParty, TableAssignment, TableState } from './assignment.js';
import { suits } from './choose-tables.js';
import type { Span, Table } from './types.js';

/** Tables that no party can tell apart. */
export interface Pool {
  /** Any one of them. */
  readonly table: Table;
  readonly tableStates: TableState[];
  /** How many of them are open at each moment. */
  readonly open: Int32Array;
}

/** A party's stay as moments `first` up to but not including `last`, and its tables as pools. */
export interface PooledStay {
  readonly movable: MovableParty;
  readonly first: number;
  readonly last: number;
  readonly pools: readonly Pool[];
}

export interface Pooling {
  readonly pools: readonly Pool[];
  readonly moments: readonly number[];
  /** In order of arrival. */
  readonly stays: readonly PooledStay[];
  /** False if a party had to stay put, or has left tables that pools might not offer it again. */
  readonly isExact: boolean;
}

/** Pools can't express an old conflict or a table against the rules, so such a party stays put. */
function isStuck(movable: MovableParty): boolean {
  const tableSet = movable.tableSet ?? [];
  return !suits(tableSet, movable.party) || conflictingParties(movable, [...tableSet]).length > 0;
}

/** The parties that reach the newcomer through overlapping stays. No other has to move. */
function serviceOf(movables: readonly MovableParty[], newcomer: MovableParty): MovableParty[] {
  let service: MovableParty[] = [];
  let end = -Infinity;
  for (const movable of movables) {
    if (movable.start >= end) {
      if (service.includes(newcomer)) break;
      service = [];
    }
    service.push(movable);
    end = Math.max(end, movable.end);
  }
  return service;
}

/** Who may move to make room for the newcomer, in order of arrival and with the newcomer. */
export function affectedBy({ movables }: TableAssignment, newcomer: MovableParty): MovableParty[] {
  return serviceOf(
    movables.filter((movable) => movable === newcomer || (movable.tableSet && !isStuck(movable))),
    newcomer,
  );
}

/**
 * Forgets which of several alike tables a party has. Stays are intervals, so claims that never
 * exceed a pool can be dealt out to its tables again, and a search has far fewer states to visit.
 * Time shrinks to the moments at which a stay or a hold starts: only then can a pool run out.
 */
export function poolTables(
  tableStates: readonly TableState[],
  affected: readonly MovableParty[],
): Pooling {
  const members = new Set(affected);
  const firstStart = affected[0]?.start ?? 0;
  const ends = affected.map(({ end }) => end);
  const [firstEnd, lastEnd] = [Math.min(...ends), Math.max(...ends)];
  const isInService = (span: Span) => overlap(span, { start: firstStart, end: lastEnd });
  const stuckAt = (state: TableState) =>
    state.movables.filter((one) => !members.has(one) && isInService(one));
  const holdsOf = (state: TableState): Span[] => [
    ...state.holds.filter(isInService),
    ...stuckAt(state),
  ];
  // No stay fits before an early hold, such as a seated party's: it only makes a table open late,
  // and that table can still be pooled with the others.
  const isLate = ({ start }: Span) => start >= firstEnd;
  const starts = [...affected, ...tableStates.flatMap(holdsOf).filter(isLate)].map(
    ({ start }) => start,
  );
  const moments = [...new Set(starts)].toSorted((a, b) => a - b);

  const poolsByKind = new Map<string, Pool>();
  const poolOf = new Map<TableState, Pool>();
  for (const state of tableStates) {
    const { table } = state;
    const holds = holdsOf(state);
    const late = holds.filter(isLate);
    const times = late.map(({ start, end }) => `${start}-${end}`).toSorted();
    const kind = JSON.stringify([
      table.seats,
      table.minParty,
      table.walkInOnly,
      table.group,
      times,
    ]);
    const pool = poolsByKind.get(kind) ?? {
      table,
      tableStates: [],
      open: new Int32Array(moments.length),
    };
    poolsByKind.set(kind, pool);
    poolOf.set(state, pool);
    pool.tableStates.push(state);
    moments.forEach((moment, index) => {
      const held = holds.some(
        (hold) => moment < hold.end && (!isLate(hold) || hold.start <= moment),
      );
      if (!held) pool.open[index] = (pool.open[index] ?? 0) + 1;
    });
  }
  const stays = affected.map((movable) => ({
    movable,
    first: moments.indexOf(movable.start),
    last: moments.findLastIndex((moment) => moment < movable.end) + 1,
    pools: (movable.tableSet ?? [])
      .map((state) => poolOf.get(state))
      .filter((pool) => pool !== undefined),
  }));
  const isExact =
    tableStates.every((state) => stuckAt(state).length === 0) &&
    affected.every(({ original, tableSet }) => !original || tableSet === original);
  return { pools: [...poolsByKind.values()], moments, stays, isExact };
}

const countOf = (pool: Pool, pools: readonly Pool[]) => pools.filter((one) => one === pool).length;
const isSame = (a: readonly Pool[], b: readonly Pool[]) =>
  a.length === b.length && a.every((pool) => countOf(pool, a) === countOf(pool, b));

/**
 * Turns claims on pools into tables. Dealing in order of arrival can't fail: a table that is free
 * when a party arrives is wanted only by later parties, who get their turn.
 */
export function assignFromPools(
  stays: readonly PooledStay[],
  chosenPools: ReadonlyMap<PooledStay, Pool[]>,
): void {
  const waiting = new Set<MovableParty>(stays.map(({ movable }) => movable));
  for (const [stay, pools] of chosenPools) if (!isSame(stay.pools, pools)) unassign(stay.movable);
  for (const stay of stays) {
    const { movable } = stay;
    waiting.delete(movable);
    if (movable.tableSet) continue;
    const tableSet: TableState[] = [];
    for (const { tableStates } of chosenPools.get(stay) ?? []) {
      const [best] = tableStates
        .filter((state) => !tableSet.includes(state) && !isHeld(state, movable))
        .map((state) => ({ state, ejected: conflictingParties(movable, [state]) }))
        .filter(({ ejected }) => ejected.every((other) => waiting.has(other)))
        .toSorted((a, b) => a.ejected.length - b.ejected.length);
      if (!best) throw new Error('A pool of tables was claimed more often than it has tables.');
      for (const other of best.ejected) unassign(other);
      tableSet.push(best.state);
    }
    assign(movable, tableSet);
  }
}
