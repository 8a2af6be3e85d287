import type { Budget, Dice } from './search-budget.js';
import type { Basket, Demand } from './pool-model.js';
import type { Claim } from './pool-tables.js';
import type { Stall } from './price-pools.js';

const COST_OF_MOVING = 0.3;
const NOISE = 0.2;
const STEPS_PER_BID = 4;

interface Listing {
  readonly basket: Basket;
  readonly base: number;
}

/** The parties of one demand share its baskets, which are ranked when the first of them bids. */
export interface Catalogue {
  readonly demand: Demand;
  listings: Listing[] | undefined;
}

export interface Bidder {
  readonly claim: Claim;
  readonly catalogue: Catalogue;
  /** Where it began. Leaving costs a little, so that fewer parties move. */
  readonly origin: Stall | undefined;
  basket: Basket | undefined;
}

export interface Bid {
  bidder: Bidder;
  basket: Basket;
  /** How much more it costs than the basket that the party has. */
  loss: number;
}

function tablesAt(basket: Basket, stall: Stall | undefined): number {
  for (let lot: Basket | undefined = basket; lot; lot = lot.rest) {
    if (lot.stall === stall) return lot.tables;
  }
  return 0;
}

function baseOf(basket: Basket | undefined, { first, last }: Demand): number {
  let base = 0;
  for (let lot = basket; lot; lot = lot.rest) base += lot.stall.baseOf(lot.tables, first, last);
  return base;
}

function extraOf(basket: Basket | undefined, { claim: { first, last }, origin }: Bidder): number {
  let extra = basket?.stall === origin ? 0 : COST_OF_MOVING;
  for (let lot = basket; lot; lot = lot.rest) extra += lot.stall.extraOf(lot.tables, first, last);
  return extra;
}

/** Cheapest first, so that a bidder can stop reading once the base alone is too dear. */
function rank(demand: Demand): Listing[] {
  return demand.baskets
    .map((basket) => ({ basket, base: baseOf(basket, demand) }))
    .toSorted((a, b) => a.base - b.base);
}

/** The party's cheapest basket that takes less from the `scarce` stall than it has now. */
export function bidOf(
  bidder: Bidder,
  scarce: Stall | undefined,
  budget: Budget,
  dice: Dice,
): Bid | undefined {
  const { catalogue } = bidder;
  for (let lot = bidder.basket; lot; lot = lot.rest) lot.stall.own = lot.tables;
  const had = scarce ? scarce.own : 1;
  let best: Basket | undefined;
  let least = Infinity;
  for (const { basket, base } of (catalogue.listings ??= rank(catalogue.demand))) {
    if (base >= least) break;
    budget.steps -= basket.rest ? 2 : 1;
    if (tablesAt(basket, scarce) >= had) continue;
    let cost = base + extraOf(basket, bidder);
    if (cost < least) cost += dice() * NOISE;
    if (cost < least) {
      best = basket;
      least = cost;
    }
  }
  const loss = least - baseOf(bidder.basket, catalogue.demand) - extraOf(bidder.basket, bidder);
  for (let lot = bidder.basket; lot; lot = lot.rest) lot.stall.own = 0;
  budget.steps -= STEPS_PER_BID;
  return best && { bidder, basket: best, loss };
}
