import type { Basket, Demand, Market, Stall } from './pool-model.js';
import type { Claim, Pool } from './pool-tables.js';
import { loadedDice, pick, type Budget, type Dice } from './search-budget.js';

const COST_OF_MOVING = 0.3;
const NOISE = 0.2;
const STEPS_PER_BID = 4;
const ROUNDS_BETWEEN_FALLS = 20;
const STEPS_PER_ROUND = 20;
const SHARE_OF_LOSS = 0.3;
const LEAST_RISE = 0.1;
const INERTIA = 1.5;

interface Listing {
  readonly basket: Basket;
  readonly base: number;
}

/** The parties of one demand share its baskets, which are ranked when the first of them bids. */
interface Catalogue {
  readonly demand: Demand;
  listings: Listing[] | undefined;
}

interface Bidder {
  readonly claim: Claim;
  readonly catalogue: Catalogue;
  /** Where it began. Leaving costs a little, so that fewer parties move. */
  readonly origin: Stall | undefined;
  basket: Basket | undefined;
}

interface Bid {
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
function bidOf(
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

function poolsOf(basket: Basket | undefined): Pool[] {
  return basket
    ? [...Array<Pool>(basket.tables).fill(basket.stall.pool), ...poolsOf(basket.rest)]
    : [];
}

function basketOf({ pools }: Claim, stalls: readonly Stall[]): Basket | undefined {
  return stalls.reduceRight((rest: Basket | undefined, stall) => {
    if (!pools.includes(stall.pool)) return rest;
    return { stall, tables: pools.filter((pool) => pool === stall.pool).length, rest };
  }, undefined);
}

/** The loss for each table and moment, or long stays and joined tables would never give way. */
function reluctanceOf({ bidder: { basket, claim }, loss }: Bid): number {
  let tables = 0;
  for (let lot = basket; lot; lot = lot.rest) tables += lot.tables;
  return (loss + INERTIA) / (tables * (claim.last - claim.first));
}

export class Auction {
  private readonly dice = loadedDice();
  private readonly bidders: Bidder[] = [];
  private readonly biddersAt = new Map<Stall, Bidder[]>();
  private shortages: { stall: Stall; moment: number }[] = [];

  constructor(
    private readonly market: Market,
    private readonly budget: Budget,
  ) {
    for (const stall of market.stalls) this.biddersAt.set(stall, []);
    for (const demand of market.demands) {
      const catalogue = { demand, listings: undefined };
      for (const claim of demand.claims) {
        const basket = basketOf(claim, market.stalls);
        const bidder: Bidder = { claim, catalogue, origin: basket?.stall, basket: undefined };
        this.bidders.push(bidder);
        if (basket) this.give(bidder, basket);
      }
    }
  }

  run(): Map<Claim, Pool[]> | undefined {
    for (const bidder of this.bidders.filter(({ basket }) => !basket)) {
      const bid = bidOf(bidder, undefined, this.budget, this.dice);
      if (!bid) return undefined;
      this.give(bidder, bid.basket);
    }
    for (let round = 1; ; round++) {
      const shortage = pick(this.shortages, this.dice);
      if (!shortage) break;
      if (this.budget.steps <= 0) return undefined;
      this.ease(shortage.stall, shortage.moment);
      if (round % ROUNDS_BETWEEN_FALLS === 0) for (const stall of this.market.stalls) stall.relax();
    }
    return new Map(this.bidders.map(({ claim, basket }) => [claim, poolsOf(basket)]));
  }

  /** The least reluctant party leaves, and the price rises so that it won't come straight back. */
  private ease(stall: Stall, moment: number): void {
    let best: Bid | undefined;
    for (const bidder of this.biddersAt.get(stall) ?? []) {
      if (moment < bidder.claim.first || bidder.claim.last <= moment) continue;
      const bid = bidOf(bidder, stall, this.budget, this.dice);
      if (bid && (!best || reluctanceOf(bid) < reluctanceOf(best))) best = bid;
    }
    this.budget.steps -= STEPS_PER_ROUND;
    stall.raise(moment, Math.max(0, best?.loss ?? 0) * SHARE_OF_LOSS + LEAST_RISE);
    if (best) this.give(best.bidder, best.basket);
  }

  private give(bidder: Bidder, basket: Basket): void {
    const { first, last } = bidder.claim;
    for (let lot = bidder.basket; lot; lot = lot.rest) {
      lot.stall.claim(-lot.tables, first, last);
      const bidders = this.biddersAt.get(lot.stall);
      bidders?.splice(bidders.indexOf(bidder), 1);
    }
    this.shortages = this.shortages.filter(({ stall, moment }) => (stall.spare[moment] ?? 0) < 0);
    bidder.basket = basket;
    for (let lot: Basket | undefined = basket; lot; lot = lot.rest) {
      const { stall, tables } = lot;
      stall.claim(tables, first, last);
      this.biddersAt.get(stall)?.push(bidder);
      for (let moment = first; moment < last; moment++) {
        const spare = stall.spare[moment] ?? 0;
        if (spare < 0 && spare + tables >= 0) this.shortages.push({ stall, moment });
      }
    }
  }
}
