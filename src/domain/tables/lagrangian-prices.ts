import type { Demand, PoolModel, PricedPool, TablePattern } from './pool-model.js';
import type { Budget } from './search-budget.js';

// Between full rounds a party weighs only the baskets that were nearly its cheapest.
const ROUNDS_BETWEEN_FULL = 8;
const SHORTLIST_RATIO = 1.4;
// Far above rounding error, far below one table.
const MARGIN = 1e-6;

/** Prices move less in each round than in the last, so a later start changes them more gently. */
export interface Rounds {
  from: number;
  to: number;
}

interface Subproblem {
  readonly demand: Demand;
  shortlist: readonly TablePattern[];
}

function costOf(pattern: TablePattern, { first, last }: Demand): number {
  let cost = 0;
  for (let part: TablePattern | undefined = pattern; part; part = part.rest) {
    const { priced, tables } = part;
    cost += tables * ((priced.totals[last] ?? 0) - (priced.totals[first] ?? 0));
  }
  return cost;
}

/** The parties take their cheapest basket, whether or not it is free. Returns what they pay. */
function solveSubproblem(subproblem: Subproblem, isFull: boolean, budget: Budget): number {
  const { demand } = subproblem;
  const patterns = isFull ? demand.patterns : subproblem.shortlist;
  let best: TablePattern | undefined;
  let least = Infinity;
  for (const pattern of patterns) {
    const cost = costOf(pattern, demand);
    if (cost < least) {
      best = pattern;
      least = cost;
    }
  }
  budget.steps -= patterns.length;
  if (!best) return 0;
  if (isFull) subproblem.shortlist = within(least * SHORTLIST_RATIO, demand);

  const { first, last, stays } = demand;
  for (let part: TablePattern | undefined = best; part; part = part.rest) {
    const { priced, tables } = part;
    priced.demandChanges[first] = (priced.demandChanges[first] ?? 0) + tables * stays.length;
    priced.demandChanges[last] = (priced.demandChanges[last] ?? 0) - tables * stays.length;
  }
  return least * stays.length;
}

function within(limit: number, demand: Demand): TablePattern[] {
  return demand.patterns.filter((pattern) => costOf(pattern, demand) <= limit);
}

/** Moves prices with demand, and returns what all the open tables then cost. */
function updateMultipliers(
  { pool, multipliers, demandChanges }: PricedPool,
  stepSize: number,
): number {
  let value = 0;
  for (let moment = 0, wanted = 0; moment < multipliers.length; moment++) {
    wanted += demandChanges[moment] ?? 0;
    demandChanges[moment] = 0;
    const open = pool.open[moment] ?? 0;
    const change = stepSize * Math.min(open + 2, wanted - open);
    const factor = open === 0 ? 0 : (2 * open + 4 + change) / (2 * open + 4 - change);
    const price = (multipliers[moment] ?? 0) * factor;
    multipliers[moment] = price;
    value += price * open;
  }
  return value;
}

/** Scales the prices, and lets the stall's worth follow their recent average. */
function normalizeMultipliers(
  { scarcity, multipliers, totals }: PricedPool,
  scale: number,
  share: number,
): void {
  for (let moment = 0, total = 0; moment < multipliers.length; moment++) {
    const price = (multipliers[moment] ?? 0) * scale;
    multipliers[moment] = price;
    totals[moment + 1] = total += price;
    scarcity[moment] = (scarcity[moment] ?? 0) * (1 - share) + price * share;
  }
}

/**
 * Works out how scarce each pool is at each moment (a Lagrangian relaxation), and sets its worth.
 * Returns false on finding prices at which the parties, each at its cheapest, would pay more than
 * all the tables cost together: then the baskets on offer can't seat them all.
 */
export function estimateScarcity(
  { pricedPools, demands }: PoolModel,
  rounds: Rounds,
  budget: Budget,
): boolean {
  const subproblems = demands.map((demand): Subproblem => ({ demand, shortlist: [] }));
  // Prices are scaled so that the open tables always cost as much together as they number.
  const supply = pricedPools.reduce((sum, { pool }) => pool.open.reduce((a, b) => a + b, sum), 0);
  let value = pricedPools.reduce((sum, priced) => sum + updateMultipliers(priced, 0), 0);
  let exceedsSupply = false;
  for (let round = rounds.from; round < rounds.to && budget.steps > 0; round++) {
    for (const priced of pricedPools)
      normalizeMultipliers(priced, supply / value, Math.min(1, 3 / (round + 1)));

    // A shortlist can miss a cheaper basket, so only a full round proves anything.
    const isFull: boolean =
      exceedsSupply || round < 4 || (round - rounds.from) % ROUNDS_BETWEEN_FULL === 0;
    let demandCost = 0;
    for (const subproblem of subproblems) demandCost += solveSubproblem(subproblem, isFull, budget);
    exceedsSupply = demandCost > supply * (1 + MARGIN);
    if (exceedsSupply && isFull) return false;

    const stepSize = 1 / Math.sqrt(1 + round / 3);
    value = 0;
    for (const priced of pricedPools) {
      value += updateMultipliers(priced, stepSize);
      budget.steps -= priced.scarcity.length;
    }
  }
  return true;
}
