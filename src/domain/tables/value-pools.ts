import type { Budget } from './effort.js';
import type { Demand, Market } from './open-market.js';
import type { Stall } from './price-pools.js';

const ROUNDS = 120;
// Far above rounding error, far below one table.
const MARGIN = 1e-6;

/** One stall's figures, by moment. */
interface Ledger {
  readonly stall: Stall;
  readonly prices: Float64Array;
  readonly totals: Float64Array;
  /** How many more tables are wanted than at the moment before. */
  readonly arrivals: Float64Array;
}

interface Shopper extends Pick<Demand, 'first' | 'last'> {
  readonly parties: number;
  readonly baskets: readonly (readonly { ledger: Ledger; tables: number }[])[];
}

/** Every party takes its cheapest basket, whether or not it is free. Returns what they pay. */
function shop(shoppers: readonly Shopper[]): number {
  let paid = 0;
  for (const { first, last, parties, baskets } of shoppers) {
    let best = baskets[0];
    let least = Infinity;
    for (const basket of baskets) {
      let cost = 0;
      for (const { ledger, tables } of basket) {
        cost += tables * ((ledger.totals[last] ?? 0) - (ledger.totals[first] ?? 0));
      }
      if (cost < least) {
        best = basket;
        least = cost;
      }
    }
    if (!best) continue;
    paid += least * parties;
    for (const { ledger, tables } of best) {
      ledger.arrivals[first] = (ledger.arrivals[first] ?? 0) + tables * parties;
      ledger.arrivals[last] = (ledger.arrivals[last] ?? 0) - tables * parties;
    }
  }
  return paid;
}

/** Moves prices with demand, and returns what all the open tables then cost. */
function reprice({ stall, prices, arrivals }: Ledger, pace: number): number {
  let value = 0;
  for (let moment = 0, wanted = 0; moment < prices.length; moment++) {
    wanted += arrivals[moment] ?? 0;
    const open = stall.pool.open[moment] ?? 0;
    const change = pace * Math.min(1, (wanted - open) / (open + 2));
    const price = open === 0 ? 0 : ((prices[moment] ?? 0) * (2 + change)) / (2 - change);
    prices[moment] = price;
    value += price * open;
  }
  arrivals.fill(0);
  return value;
}

/** Scales the prices, and lets the stall's worth follow their recent average. */
function publish({ stall, prices, totals }: Ledger, scale: number, share: number): void {
  for (let moment = 0, total = 0; moment < prices.length; moment++) {
    const price = (prices[moment] ?? 0) * scale;
    prices[moment] = price;
    totals[moment + 1] = total += price;
    stall.worth[moment] = (stall.worth[moment] ?? 0) * (1 - share) + price * share;
  }
}

/**
 * Works out how scarce each pool is at each moment (a Lagrangian relaxation), and sets its worth.
 * Returns false on finding prices at which the parties, each at its cheapest, would pay more than
 * all the tables cost together: then the baskets on offer can't seat them all.
 */
export function valuePools({ stalls, demands }: Market, budget: Budget): boolean {
  const ledgerOf = new Map<Stall, Ledger>();
  for (const stall of stalls) {
    const moments = stall.worth.length;
    const prices = new Float64Array(moments).fill(1);
    const [totals, arrivals] = [new Float64Array(moments + 1), new Float64Array(moments + 1)];
    ledgerOf.set(stall, { stall, prices, totals, arrivals });
  }
  const entriesOf = new Map<Demand['baskets'][number], Shopper['baskets'][number]>();
  const shoppers = demands.map(({ first, last, claims, baskets }): Shopper => {
    const entries = baskets.map((basket) => {
      const entry =
        entriesOf.get(basket) ??
        basket.flatMap(({ stall, tables }) => {
          const ledger = ledgerOf.get(stall);
          return ledger ? [{ ledger, tables }] : [];
        });
      entriesOf.set(basket, entry);
      return entry;
    });
    return { first, last, parties: claims.length, baskets: entries };
  });
  const ledgers = [...ledgerOf.values()];
  const stepsPerRound =
    demands.reduce((sum, { baskets }) => sum + baskets.length, 0) +
    ledgers.reduce((sum, { prices }) => sum + prices.length, 0);

  // Prices are scaled so that the open tables always cost as much together as they number.
  const supply = ledgers.reduce((sum, ledger) => sum + reprice(ledger, 0), 0);
  let value = supply;
  for (let round = 0; round < ROUNDS && budget.steps > 0; round++) {
    for (const ledger of ledgers) publish(ledger, supply / value, Math.min(1, 3 / (round + 1)));
    if (shop(shoppers) > supply * (1 + MARGIN)) return false;
    const pace = 1 / Math.sqrt(1 + round / 3);
    value = ledgers.reduce((sum, ledger) => sum + reprice(ledger, pace), 0);
    budget.steps -= stepsPerRound;
  }
  return true;
}
