import { allowsParty } from './choose-tables.js';
import type { Pool, PooledStay, Pooling } from './pool-tables.js';
import type { Party } from './types.js';

// These were tuned on requests that an exact solver could seat and simpler searches could not.
const SCARCITY_WEIGHT = 4;
// The share of the penalty charged even when a table is free. Without it, parties that have other
// options would take the contested tables.
const SHARE_WHEN_FREE = 0.4;
const PENALTY_GROWTH = 1.35;
const PENALTY_DECAY = 0.6;
const LEAST_PENALTY = 0.5;
const MOST_PENALTY = 1e6;

/**
 * A pool with two costs for each moment: its scarcity, from the Lagrangian relaxation, and a
 * penalty that the repair search raises while the pool is overloaded.
 */
export class PricedPool {
  /** The open tables not in use at each moment; negative when the pool is overloaded. */
  readonly spare: Int32Array;
  /** A moving average of the multipliers: about 1 for a table of average scarcity. */
  readonly scarcity: Float64Array;
  readonly penalty: Float64Array;
  /** How many of this pool's tables belong to the party whose options are being costed. */
  own = 0;

  /** The Lagrange multiplier of each moment. `totals` holds their prefix sums. */
  readonly multipliers: Float64Array;
  readonly totals: Float64Array;
  /** At those multipliers, the change in tables wanted from the previous moment. */
  readonly demandChanges: Float64Array;

  constructor(readonly pool: Pool) {
    this.spare = pool.open.slice();
    this.scarcity = new Float64Array(pool.open.length);
    this.multipliers = new Float64Array(pool.open.length).fill(1);
    this.totals = new Float64Array(pool.open.length + 1);
    this.demandChanges = new Float64Array(pool.open.length + 1);
    this.penalty = new Float64Array(pool.open.length).fill(LEAST_PENALTY);
  }

  isOpen(tables: number, first: number, last: number): boolean {
    for (let moment = first; moment < last; moment++) {
      if ((this.pool.open[moment] ?? 0) < tables) return false;
    }
    return true;
  }

  /** The part of the cost of these tables that stays constant during the repair search. */
  baseCost(tables: number, first: number, last: number): number {
    let scarcity = 0;
    for (let moment = first; moment < last; moment++) scarcity += this.scarcity[moment] ?? 0;
    return tables * (scarcity * SCARCITY_WEIGHT + (last - first) * LEAST_PENALTY * SHARE_WHEN_FREE);
  }

  /** The part of the cost that depends on the current penalties and load; never negative. */
  extraCost(tables: number, first: number, last: number): number {
    let extra = 0;
    for (let moment = first; moment < last; moment++) {
      const free = Math.max(0, Math.min(tables, (this.spare[moment] ?? 0) + this.own));
      extra += (this.penalty[moment] ?? 0) * (tables - free + free * SHARE_WHEN_FREE);
    }
    return extra - tables * (last - first) * LEAST_PENALTY * SHARE_WHEN_FREE;
  }

  occupy(tables: number, first: number, last: number): void {
    for (let moment = first; moment < last; moment++) {
      this.spare[moment] = (this.spare[moment] ?? 0) - tables;
    }
  }

  raisePenalty(moment: number, amount: number): void {
    const raised = (this.penalty[moment] ?? 0) * PENALTY_GROWTH + amount;
    this.penalty[moment] = Math.min(MOST_PENALTY, raised);
  }

  /** Lowers the penalty at each moment when the pool has spare tables. */
  decayPenalties(): void {
    for (let moment = 0; moment < this.spare.length; moment++) {
      if ((this.spare[moment] ?? 0) <= 0) continue;
      const above = (this.penalty[moment] ?? 0) - LEAST_PENALTY;
      this.penalty[moment] = LEAST_PENALTY + above * PENALTY_DECAY;
    }
  }
}

/**
 * One way to seat a party: a number of tables from one pool, and in `rest` any tables from other
 * pools of the same group. It is a linked list because the searches spend most of their time
 * iterating over it.
 */
export interface TablePattern {
  readonly priced: PricedPool;
  readonly tables: number;
  readonly rest: TablePattern | undefined;
}

/** Parties with the same size, stay and walk-in status. They share one list of patterns. */
export interface Demand {
  readonly first: number;
  readonly last: number;
  readonly patterns: readonly TablePattern[];
  readonly stays: PooledStay[];
}

export interface PoolModel {
  readonly pricedPools: readonly PricedPool[];
  readonly demands: readonly Demand[];
  /**
   * Whether the model covers every valid plan. Only then does its infeasibility prove that the room
   * is full.
   */
  readonly isComplete: boolean;
}

// Pinned parties can split a large group into many pools, with too many patterns to list.
const MOST_TRIES_PER_GROUP = 150;

function patternsFor(pricedPools: readonly PricedPool[], party: Party) {
  const allowed = pricedPools.filter(({ pool }) => allowsParty(pool.table, party));
  const patterns: TablePattern[] = allowed
    .filter(({ pool }) => pool.table.seats >= party.size)
    .map((priced) => ({ priced, tables: 1, rest: undefined }));
  const small = allowed
    .filter(({ pool: { table } }) => table.seats < party.size && table.group !== null)
    .toSorted(
      ({ pool: a }, { pool: b }) =>
        b.table.seats - a.table.seats || b.tableStates.length - a.tableStates.length,
    );

  let tries = 0;
  const fill = (
    [priced, ...others]: PricedPool[],
    rest: TablePattern | undefined,
    missing: number,
  ): void => {
    if (!priced || ++tries > MOST_TRIES_PER_GROUP) return;
    const { table, tableStates } = priced.pool;
    const enough = Math.ceil(missing / table.seats);
    if (enough <= tableStates.length) patterns.push({ priced, tables: enough, rest });
    for (let tables = Math.min(enough - 1, tableStates.length); tables >= 0; tables--) {
      const more = tables > 0 ? { priced, tables, rest } : rest;
      fill(others, more, missing - tables * table.seats);
    }
  };
  let isComplete = true;
  for (const group of new Set(small.map(({ pool }) => pool.table.group))) {
    const members = small.filter(({ pool }) => pool.table.group === group);
    tries = 0;
    fill(members, undefined, party.size);
    isComplete &&= tries <= MOST_TRIES_PER_GROUP;
  }
  return { patterns, isComplete };
}

function isOpen({ priced, tables, rest }: TablePattern, first: number, last: number): boolean {
  return priced.isOpen(tables, first, last) && (!rest || isOpen(rest, first, last));
}

/** Lists the patterns that each party could use, and sets up the costs of each pool. */
export function buildPoolModel({ pools, stays, isExact }: Pooling): PoolModel {
  const pricedPools = pools.map((pool) => new PricedPool(pool));
  const bySize = new Map<string, ReturnType<typeof patternsFor>>();
  const demands = new Map<string, Demand>();
  for (const stay of stays) {
    const { first, last, movable } = stay;
    const size = `${movable.party.size} ${movable.party.walkIn}`;
    const ofSize = bySize.get(size) ?? patternsFor(pricedPools, movable.party);
    bySize.set(size, ofSize);

    const demandKey = `${size} ${first} ${last}`;
    const demand = demands.get(demandKey) ?? {
      first,
      last,
      patterns: ofSize.patterns.filter((pattern) => isOpen(pattern, first, last)),
      stays: [],
    };
    demands.set(demandKey, demand);
    demand.stays.push(stay);
  }
  const isComplete = isExact && [...bySize.values()].every((ofSize) => ofSize.isComplete);
  return { pricedPools, demands: [...demands.values()], isComplete };
}
