import { welcomes } from './choose-tables.js';
import type { Claim, Pool, Pooling } from './pool-tables.js';
import type { Party } from './types.js';

// These were tuned on requests that an exact solver could seat and simpler searches could not.
const WORTH_WEIGHT = 4;
// A free table pays part of the surcharge too, or parties would squander the contested ones.
const SHARE_WHEN_FREE = 0.4;
const RISE = 1.35;
const FALL = 0.6;
const LEAST_SURCHARGE = 0.5;
const MOST_SURCHARGE = 1e6;

/** A pool with a price for each moment: a standing worth, and a surcharge while it is fought over. */
export class Stall {
  /** Open tables that nobody claims; negative when too many are claimed. */
  readonly spare: Int32Array;
  /** About 1 for a table of average scarcity. */
  readonly worth: Float64Array;
  readonly surcharge: Float64Array;
  /** How many of these tables the party that is choosing has already. */
  own = 0;

  /** While the worth is worked out: the prices on trial, and their running totals. */
  readonly trialPrices: Float64Array;
  readonly totals: Float64Array;
  /** At those prices, how many more tables are wanted than at the moment before. */
  readonly arrivals: Float64Array;

  constructor(readonly pool: Pool) {
    this.spare = pool.open.slice();
    this.worth = new Float64Array(pool.open.length);
    this.trialPrices = new Float64Array(pool.open.length).fill(1);
    this.totals = new Float64Array(pool.open.length + 1);
    this.arrivals = new Float64Array(pool.open.length + 1);
    this.surcharge = new Float64Array(pool.open.length).fill(LEAST_SURCHARGE);
  }

  isOpen(tables: number, first: number, last: number): boolean {
    for (let moment = first; moment < last; moment++) {
      if ((this.pool.open[moment] ?? 0) < tables) return false;
    }
    return true;
  }

  /** The part of the price that stays the same throughout an auction. */
  baseOf(tables: number, first: number, last: number): number {
    let worth = 0;
    for (let moment = first; moment < last; moment++) worth += this.worth[moment] ?? 0;
    return tables * (worth * WORTH_WEIGHT + (last - first) * LEAST_SURCHARGE * SHARE_WHEN_FREE);
  }

  /** What the choosing party pays on top of that; never negative. */
  extraOf(tables: number, first: number, last: number): number {
    let extra = 0;
    for (let moment = first; moment < last; moment++) {
      const free = Math.max(0, Math.min(tables, (this.spare[moment] ?? 0) + this.own));
      extra += (this.surcharge[moment] ?? 0) * (tables - free + free * SHARE_WHEN_FREE);
    }
    return extra - tables * (last - first) * LEAST_SURCHARGE * SHARE_WHEN_FREE;
  }

  claim(tables: number, first: number, last: number): void {
    for (let moment = first; moment < last; moment++) {
      this.spare[moment] = (this.spare[moment] ?? 0) - tables;
    }
  }

  raise(moment: number, amount: number): void {
    const raised = (this.surcharge[moment] ?? 0) * RISE + amount;
    this.surcharge[moment] = Math.min(MOST_SURCHARGE, raised);
  }

  /** Surcharges fall where tables go unclaimed. */
  relax(): void {
    for (let moment = 0; moment < this.spare.length; moment++) {
      if ((this.spare[moment] ?? 0) <= 0) continue;
      const above = (this.surcharge[moment] ?? 0) - LEAST_SURCHARGE;
      this.surcharge[moment] = LEAST_SURCHARGE + above * FALL;
    }
  }
}

/**
 * One way to seat a party: so many tables of one stall, and the rest from stalls of its group with
 * larger tables. A chain, because the searches spend most of their time walking it.
 */
export interface Basket {
  readonly stall: Stall;
  readonly tables: number;
  readonly rest: Basket | undefined;
}

/** Parties of one size and stay. They have the same choices, so these are worked out once. */
export interface Demand {
  readonly first: number;
  readonly last: number;
  readonly baskets: readonly Basket[];
  readonly claims: Claim[];
}

export interface Market {
  readonly stalls: readonly Stall[];
  readonly demands: readonly Demand[];
  /** Whether every way to seat everyone is on offer, so that a shortage here is a proof. */
  readonly isComplete: boolean;
}

// A large group with many pinned parties has more sets than are worth weighing.
const MOST_TRIES_PER_GROUP = 150;

function basketsFor(stalls: readonly Stall[], party: Party) {
  const allowed = stalls.filter(({ pool }) => welcomes(pool.table, party));
  const baskets: Basket[] = allowed
    .filter(({ pool }) => pool.table.seats >= party.size)
    .map((stall) => ({ stall, tables: 1, rest: undefined }));
  const small = allowed
    .filter(({ pool: { table } }) => table.seats < party.size && table.group !== null)
    .toSorted(
      ({ pool: a }, { pool: b }) =>
        b.table.seats - a.table.seats || b.spots.length - a.spots.length,
    );

  let tries = 0;
  const fill = ([stall, ...others]: Stall[], rest: Basket | undefined, missing: number): void => {
    if (!stall || ++tries > MOST_TRIES_PER_GROUP) return;
    const { table, spots } = stall.pool;
    const enough = Math.ceil(missing / table.seats);
    if (enough <= spots.length) baskets.push({ stall, tables: enough, rest });
    for (let tables = Math.min(enough - 1, spots.length); tables >= 0; tables--) {
      const more = tables > 0 ? { stall, tables, rest } : rest;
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
  return { baskets, isComplete };
}

function isOpen({ stall, tables, rest }: Basket, first: number, last: number): boolean {
  return stall.isOpen(tables, first, last) && (!rest || isOpen(rest, first, last));
}

/** Lists what each party could take from the pools. */
export function openMarket({ pools, claims, isExact }: Pooling): Market {
  const stalls = pools.map((pool) => new Stall(pool));
  const bySize = new Map<string, ReturnType<typeof basketsFor>>();
  const demands = new Map<string, Demand>();
  for (const claim of claims) {
    const { first, last, sitter } = claim;
    const size = `${sitter.party.size} ${sitter.party.walkIn}`;
    const ofSize = bySize.get(size) ?? basketsFor(stalls, sitter.party);
    bySize.set(size, ofSize);

    const stay = `${size} ${first} ${last}`;
    const demand = demands.get(stay) ?? {
      first,
      last,
      baskets: ofSize.baskets.filter((basket) => isOpen(basket, first, last)),
      claims: [],
    };
    demands.set(stay, demand);
    demand.claims.push(claim);
  }
  const isComplete = isExact && [...bySize.values()].every((ofSize) => ofSize.isComplete);
  return { stalls, demands: [...demands.values()], isComplete };
}
