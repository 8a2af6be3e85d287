import type { Basket, Demand, Market, Stall } from './pool-model.js';
import type { Budget } from './search-budget.js';

// Between full rounds a party weighs only the baskets that were nearly its cheapest.
const ROUNDS_BETWEEN_FULL = 8;
const NEARLY = 1.4;
// Far above rounding error, far below one table.
const MARGIN = 1e-6;

/** Prices move less in each round than in the last, so a later start changes them more gently. */
export interface Rounds {
  from: number;
  to: number;
}

interface Shopper {
  readonly demand: Demand;
  shortlist: readonly Basket[];
}

function costOf(basket: Basket, { first, last }: Demand): number {
  let cost = 0;
  for (let lot: Basket | undefined = basket; lot; lot = lot.rest) {
    const { stall, tables } = lot;
    cost += tables * ((stall.totals[last] ?? 0) - (stall.totals[first] ?? 0));
  }
  return cost;
}

/** The parties take their cheapest basket, whether or not it is free. Returns what they pay. */
function shop(shopper: Shopper, isFull: boolean, budget: Budget): number {
  const { demand } = shopper;
  const baskets = isFull ? demand.baskets : shopper.shortlist;
  let best: Basket | undefined;
  let least = Infinity;
  for (const basket of baskets) {
    const cost = costOf(basket, demand);
    if (cost < least) {
      best = basket;
      least = cost;
    }
  }
  budget.steps -= baskets.length;
  if (!best) return 0;
  if (isFull) shopper.shortlist = within(least * NEARLY, demand);

  const { first, last, claims } = demand;
  for (let lot: Basket | undefined = best; lot; lot = lot.rest) {
    const { stall, tables } = lot;
    stall.arrivals[first] = (stall.arrivals[first] ?? 0) + tables * claims.length;
    stall.arrivals[last] = (stall.arrivals[last] ?? 0) - tables * claims.length;
  }
  return least * claims.length;
}

function within(limit: number, demand: Demand): Basket[] {
  return demand.baskets.filter((basket) => costOf(basket, demand) <= limit);
}

/** Moves prices with demand, and returns what all the open tables then cost. */
function reprice({ pool, trialPrices, arrivals }: Stall, pace: number): number {
  let value = 0;
  for (let moment = 0, wanted = 0; moment < trialPrices.length; moment++) {
    wanted += arrivals[moment] ?? 0;
    arrivals[moment] = 0;
    const open = pool.open[moment] ?? 0;
    const change = pace * Math.min(open + 2, wanted - open);
    const factor = open === 0 ? 0 : (2 * open + 4 + change) / (2 * open + 4 - change);
    const price = (trialPrices[moment] ?? 0) * factor;
    trialPrices[moment] = price;
    value += price * open;
  }
  return value;
}

/** Scales the prices, and lets the stall's worth follow their recent average. */
function publish({ worth, trialPrices, totals }: Stall, scale: number, share: number): void {
  for (let moment = 0, total = 0; moment < trialPrices.length; moment++) {
    const price = (trialPrices[moment] ?? 0) * scale;
    trialPrices[moment] = price;
    totals[moment + 1] = total += price;
    worth[moment] = (worth[moment] ?? 0) * (1 - share) + price * share;
  }
}

/**
 * Works out how scarce each pool is at each moment (a Lagrangian relaxation), and sets its worth.
 * Returns false on finding prices at which the parties, each at its cheapest, would pay more than
 * all the tables cost together: then the baskets on offer can't seat them all.
 */
export function valuePools({ stalls, demands }: Market, rounds: Rounds, budget: Budget): boolean {
  const shoppers = demands.map((demand): Shopper => ({ demand, shortlist: [] }));
  // Prices are scaled so that the open tables always cost as much together as they number.
  const supply = stalls.reduce((sum, { pool }) => pool.open.reduce((a, b) => a + b, sum), 0);
  let value = stalls.reduce((sum, stall) => sum + reprice(stall, 0), 0);
  let isTooDear = false;
  for (let round = rounds.from; round < rounds.to && budget.steps > 0; round++) {
    for (const stall of stalls) publish(stall, supply / value, Math.min(1, 3 / (round + 1)));

    // A shortlist can miss a cheaper basket, so only a full round proves anything.
    const isFull: boolean =
      isTooDear || round < 4 || (round - rounds.from) % ROUNDS_BETWEEN_FULL === 0;
    let paid = 0;
    for (const shopper of shoppers) paid += shop(shopper, isFull, budget);
    isTooDear = paid > supply * (1 + MARGIN);
    if (isTooDear && isFull) return false;

    const pace = 1 / Math.sqrt(1 + round / 3);
    value = 0;
    for (const stall of stalls) {
      value += reprice(stall, pace);
      budget.steps -= stall.worth.length;
    }
  }
  return true;
}
