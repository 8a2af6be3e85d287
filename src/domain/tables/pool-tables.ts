import { assign, conflictingParties, isHeld, overlap, unassign } from './assignment.js';
import type { MovableParty, TableAssignment, TableState } from './assignment.js';
import { suits } from './choose-tables.js';
import type { TimeSpan, Table } from './types.js';

/** Interchangeable tables: they have the same seats, rules, group and later holds. */
export interface Pool {
  /** One of the tables, which represents them all. */
  readonly table: Table;
  readonly tableStates: TableState[];
  /** How many of the tables are not held, for each moment. */
  readonly open: Int32Array;
}

/**
 * A party's stay, from moment index `first` up to but not including `last`. `pools` has one entry
 * for each table that the party has now.
 */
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
  /**
   * False if the pools may exclude a valid plan: some party was treated as fixed, or has already
   * left original tables that the pools might not offer it.
   */
  readonly isExact: boolean;
}

/**
 * Pools cannot represent an existing conflict or tables that break the planner's rules, so a party
 * with either is treated as fixed.
 */
function isStuck(movable: MovableParty): boolean {
  const tableSet = movable.tableSet ?? [];
  return !suits(tableSet, movable.party) || conflictingParties(movable, [...tableSet]).length > 0;
}

/**
 * The parties linked to the newcomer by a chain of overlapping stays. Moving others cannot help.
 */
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

/** The newcomer and the parties that may move to make room for it, in order of arrival. */
export function affectedBy({ movables }: TableAssignment, newcomer: MovableParty): MovableParty[] {
  return serviceOf(
    movables.filter((movable) => movable === newcomer || (movable.tableSet && !isStuck(movable))),
    newcomer,
  );
}

/**
 * Groups interchangeable tables into pools, so that a search only counts tables and has far fewer
 * states to visit. Stays are intervals, so they can be given real tables again as long as no pool
 * is ever over capacity. Capacity is checked only at "moments", the times when a stay or a hold
 * starts, because only then can a pool run out.
 */
export function poolTables(
  tableStates: readonly TableState[],
  affected: readonly MovableParty[],
): Pooling {
  const members = new Set(affected);
  const firstStart = affected[0]?.start ?? 0;
  const ends = affected.map(({ end }) => end);
  const [firstEnd, lastEnd] = [Math.min(...ends), Math.max(...ends)];
  const isInService = (span: TimeSpan) => overlap(span, { start: firstStart, end: lastEnd });
  const stuckAt = (state: TableState) =>
    state.movables.filter((one) => !members.has(one) && isInService(one));
  const holdsOf = (state: TableState): TimeSpan[] => [
    ...state.holds.filter(isInService),
    ...stuckAt(state),
  ];
  // A hold that starts before any stay ends, such as a seated party's, has no room for a stay
  // before it. It only delays when its table opens, so the table can still share a pool. Only late
  // holds split pools.
  const isLate = ({ start }: TimeSpan) => start >= firstEnd;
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
 * Gives each party real tables from the pools chosen for it (greedy interval colouring). In order
 * of arrival this cannot fail: the pool has a table that no earlier party still uses, and any later
 * party ejected from it is assigned afterwards.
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
