import { bidOf, type Bid, type Bidder } from './bid-for-tables.js';
import { loadedDice, pick, type Budget } from './search-budget.js';
import type { Basket, Market } from './pool-model.js';
import type { Claim, Pool } from './pool-tables.js';
import type { Stall } from './price-pools.js';

const ROUNDS_BETWEEN_FALLS = 20;
const STEPS_PER_ROUND = 20;
const SHARE_OF_LOSS = 0.3;
const LEAST_RISE = 0.1;
const INERTIA = 1.5;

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

class Auction {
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

/**
 * Lets the newcomer claim tables that are taken, then eases one shortage after another until no
 * pool is short. Returns the pools of every claim, or undefined when the budget ends first.
 */
export function auctionPools(market: Market, budget: Budget): Map<Claim, Pool[]> | undefined {
  return new Auction(market, budget).run();
}
