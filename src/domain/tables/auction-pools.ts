import { loadedDice, pick, type Budget } from './effort.js';
import type { Basket, Market } from './open-market.js';
import type { Claim, Pool } from './pool-tables.js';
import type { Stall } from './price-pools.js';

const COST_OF_MOVING = 0.3;
const NOISE = 0.2;
const ROUNDS_BETWEEN_FALLS = 20;
const STEPS_PER_ROUND = 40;

interface Bidder {
  readonly claim: Claim;
  readonly baskets: readonly Basket[];
  /** Where it began. Leaving costs a little, so that fewer parties move. */
  readonly origin: Stall | undefined;
  basket: Basket;
}

interface Bid {
  bidder: Bidder;
  basket: Basket;
  loss: number;
  /** The loss for each table and moment, or long stays and joined tables would never give way. */
  reluctance: number;
}

function tablesAt(basket: Basket, stall: Stall | undefined): number {
  for (const lot of basket) if (lot.stall === stall) return lot.tables;
  return 0;
}

/** Stops adding once the cost reaches `limit`. */
function costOf(basket: Basket, { claim, origin }: Bidder, limit: number): number {
  let cost = basket[0]?.stall === origin ? 0 : COST_OF_MOVING;
  for (const lot of basket) {
    cost += lot.costOf(claim.first, claim.last);
    if (cost >= limit) break;
  }
  return cost;
}

class Auction {
  private readonly dice = loadedDice();
  private readonly stalls: readonly Stall[];
  private readonly bidders: Bidder[];
  private readonly biddersAt = new Map<Stall, Bidder[]>();
  private shortages: { stall: Stall; moment: number }[] = [];

  constructor(
    { stalls, demands }: Market,
    private readonly budget: Budget,
  ) {
    this.stalls = stalls;
    for (const stall of stalls) this.biddersAt.set(stall, []);
    const largestFirst = stalls.toReversed();
    this.bidders = demands.flatMap(({ claims, baskets }) =>
      claims.map((claim) => {
        const basket = largestFirst
          .filter(({ pool }) => claim.pools.includes(pool))
          .map((stall) => stall.lotOf(claim.pools.filter((pool) => pool === stall.pool).length));
        const bidder: Bidder = { claim, baskets, origin: basket[0]?.stall, basket: [] };
        this.give(bidder, basket);
        return bidder;
      }),
    );
  }

  run(): Map<Claim, Pool[]> | undefined {
    for (const bidder of this.bidders.filter(({ basket }) => basket.length === 0)) {
      const bid = this.bid(bidder, undefined);
      if (!bid) return undefined;
      this.give(bidder, bid.basket);
    }
    for (let round = 1; ; round++) {
      const shortage = pick(this.shortages, this.dice);
      if (!shortage) break;
      if (this.budget.steps <= 0) return undefined;
      this.ease(shortage.stall, shortage.moment);
      if (round % ROUNDS_BETWEEN_FALLS === 0) for (const stall of this.stalls) stall.relax();
    }
    const poolsOf = (basket: Basket) =>
      basket.flatMap(({ stall, tables }) => Array.from({ length: tables }, () => stall.pool));
    return new Map(this.bidders.map(({ claim, basket }) => [claim, poolsOf(basket)]));
  }

  /** The party that loses least by it leaves, and the price rises so that it won't come straight back. */
  private ease(stall: Stall, moment: number): void {
    let best: Bid | undefined;
    for (const bidder of this.biddersAt.get(stall) ?? []) {
      if (moment < bidder.claim.first || bidder.claim.last <= moment) continue;
      const bid = this.bid(bidder, stall);
      if (bid && (!best || bid.reluctance < best.reluctance)) best = bid;
    }
    this.budget.steps -= STEPS_PER_ROUND;
    stall.raise(moment, Math.max(0, best?.loss ?? 0) * 0.3 + 0.1);
    if (best) this.give(best.bidder, best.basket);
  }

  /** The party's cheapest basket that takes less from the `scarce` stall. */
  private bid(bidder: Bidder, scarce: Stall | undefined): Bid | undefined {
    for (const { stall, tables } of bidder.basket) stall.own = tables;
    const had = scarce ? scarce.own : 1;
    let best: Basket | undefined;
    let least = Infinity;
    for (const basket of bidder.baskets) {
      if (tablesAt(basket, scarce) >= had) continue;
      let cost = costOf(basket, bidder, least);
      if (cost < least) cost += this.dice() * NOISE;
      if (cost < least) {
        best = basket;
        least = cost;
      }
    }
    const loss = least - costOf(bidder.basket, bidder, Infinity);
    for (const { stall } of bidder.basket) stall.own = 0;
    this.budget.steps -= bidder.baskets.length + 5;
    const tables = bidder.basket.reduce((sum, lot) => sum + lot.tables, 0);
    const reluctance = (loss + 1.5) / (tables * (bidder.claim.last - bidder.claim.first));
    return best && { bidder, basket: best, loss, reluctance };
  }

  private give(bidder: Bidder, basket: Basket): void {
    const { first, last } = bidder.claim;
    for (const { stall, tables } of bidder.basket) {
      stall.claim(-tables, first, last);
      const bidders = this.biddersAt.get(stall);
      bidders?.splice(bidders.indexOf(bidder), 1);
    }
    this.shortages = this.shortages.filter(({ stall, moment }) => (stall.spare[moment] ?? 0) < 0);
    bidder.basket = basket;
    for (const { stall, tables } of basket) {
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
