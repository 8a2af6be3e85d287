import { allowsParty } from './choose-tables.js';
import type { Pool, PooledStay, Pooling } from './pool-tables.js';
import type { Party } from './types.js';

// These were tuned on requests that an exact solver could seat and simpler searches could not.
const SCARCITY_WEIGHT = 4;
// A free table pays part of the surcharge too, or parties would squander the contested ones.
const SHARE_WHEN_FREE = 0.4;
const PENALTY_GROWTH = 1.35;
const PENALTY_DECAY = 0.6;
const LEAST_PENALTY = 0.5;
const MOST_PENALTY = 1e6;

/** A pool with a price for each moment: a standing worth, and a surcharge while it is fought over. */
export class PricedPool {
  /** Open tables that nobody claims; negative when too many are claimed. */
  readonly spare: Int32Array;
  /** About 1 for a table of average scarcity. */
  readonly scarcity: Float64Array;
  readonly penalty: Float64Array;
  /** How many of these tables the party that is choosing has already. */
  own = 0;

  /** While the worth is worked out: the prices on trial, and their running totals. */
  readonly multipliers: Float64Array;
  readonly totals: Float64Array;
  /** At those prices, how many more tables are wanted than at the moment before. */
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

  /** The part of the price that stays the same throughout an auction. */
  baseCost(tables: number, first: number, last: number): number {
    let scarcity = 0;
    for (let moment = first; moment < last; moment++) scarcity += this.scarcity[moment] ?? 0;
    return tables * (scarcity * SCARCITY_WEIGHT + (last - first) * LEAST_PENALTY * SHARE_WHEN_FREE);
  }

  /** What the choosing party pays on top of that; never negative. */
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

  /** Surcharges fall where tables go unclaimed. */
  decayPenalties(): void {
    for (let moment = 0; moment < this.spare.length; moment++) {
      if ((this.spare[moment] ?? 0) <= 0) continue;
      const above = (this.penalty[moment] ?? 0) - LEAST_PENALTY;
      this.penalty[moment] = LEAST_PENALTY + above * PENALTY_DECAY;
    }
  }
}

/**
 * One way to seat a party: so many tables of one stall, and the rest from stalls of its group with
 * larger tables. A chain, because the searches spend most of their time walking it.
 */
export interface TablePattern {
  readonly priced: PricedPool;
  readonly tables: number;
  readonly rest: TablePattern | undefined;
}

/** Parties of one size and stay. They have the same choices, so these are worked out once. */
export interface Demand {
  readonly first: number;
  readonly last: number;
  readonly patterns: readonly TablePattern[];
  readonly stays: PooledStay[];
}

export interface PoolModel {
  readonly pricedPools: readonly PricedPool[];
  readonly demands: readonly Demand[];
  /** Whether every way to seat everyone is on offer, so that a shortage here is a proof. */
  readonly isComplete: boolean;
}

// A large group with many pinned parties has more sets than are worth weighing.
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

/** Lists what each party could take from the pools. */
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
