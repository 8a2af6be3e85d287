import { welcomes } from './choose-tables.js';
import type { Claim, Pooling } from './pool-tables.js';
import { Stall, type Lot } from './price-pools.js';
import type { Party } from './types.js';

/** One way to seat a party: a table, or a set from one group. Larger tables come first. */
export type Basket = readonly Lot[];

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
    .map((stall) => [stall.lotOf(1)]);
  const small = allowed
    .filter(({ pool: { table } }) => table.seats < party.size && table.group !== null)
    .toSorted(
      ({ pool: a }, { pool: b }) =>
        b.table.seats - a.table.seats || b.spots.length - a.spots.length,
    );

  let tries = 0;
  const fill = ([stall, ...rest]: Stall[], basket: Basket, missing: number): void => {
    if (!stall || ++tries > MOST_TRIES_PER_GROUP) return;
    const { table, spots } = stall.pool;
    const enough = Math.ceil(missing / table.seats);
    if (enough <= spots.length) baskets.push([...basket, stall.lotOf(enough)]);
    for (let tables = Math.min(enough - 1, spots.length); tables >= 0; tables--) {
      const more = tables > 0 ? [...basket, stall.lotOf(tables)] : basket;
      fill(rest, more, missing - tables * table.seats);
    }
  };
  let isComplete = true;
  for (const group of new Set(small.map(({ pool }) => pool.table.group))) {
    const members = small.filter(({ pool }) => pool.table.group === group);
    tries = 0;
    fill(members, [], party.size);
    isComplete &&= tries <= MOST_TRIES_PER_GROUP;
  }
  return { baskets, isComplete };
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
      baskets: ofSize.baskets.filter((basket) => basket.every((lot) => lot.isOpen(first, last))),
      claims: [],
    };
    demands.set(stay, demand);
    demand.claims.push(claim);
  }
  const isComplete = isExact && [...bySize.values()].every((ofSize) => ofSize.isComplete);
  return { stalls, demands: [...demands.values()], isComplete };
}
