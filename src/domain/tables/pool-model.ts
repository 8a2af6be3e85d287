import { welcomes } from './choose-tables.js';
import type { Claim, Pooling } from './pool-tables.js';
import { Stall } from './price-pools.js';
import type { Party } from './types.js';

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
