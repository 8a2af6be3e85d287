import type { Demand, PoolModel, PricedPool, TablePattern } from './pool-model.js';
import type { Budget } from './search-budget.js';

// A full round considers every pattern. To save work, the rounds between consider only a shortlist
// of the patterns that were nearly the cheapest.
const ROUNDS_BETWEEN_FULL = 8;
const SHORTLIST_RATIO = 1.4;
// A tolerance that is far above rounding error and far below one table's cost.
const MARGIN = 1e-6;

/**
 * The range of rounds to run. The step size shrinks with each round, so a later `from` changes the
 * multipliers more gently.
 */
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

/**
 * Picks the cheapest pattern for one demand, ignoring capacity, and records the tables it uses.
 * Returns the total cost for the demand's parties.
 */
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

/**
 * One subgradient step: raises the multipliers where demand exceeds the pool's capacity and lowers
 * them where it falls short. Returns the new cost of all the pool's open tables.
 */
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

/**
 * Scales the multipliers, rebuilds their prefix sums, and updates `scarcity`, their moving average.
 */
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
 * Sets the scarcity of each pool at each moment by Lagrangian relaxation: capacity limits are
 * replaced by prices (multipliers), which are adjusted towards demand. Returns false if at some
 * prices the cheapest patterns of all parties cost more than all the open tables do, which proves
 * that these patterns cannot seat everyone.
 */
export function estimateScarcity(
  { pricedPools, demands }: PoolModel,
  rounds: Rounds,
  budget: Budget,
): boolean {
  const subproblems = demands.map((demand): Subproblem => ({ demand, shortlist: [] }));
  // Multipliers are scaled so that their average over all open tables and moments is 1.
  const supply = pricedPools.reduce((sum, { pool }) => pool.open.reduce((a, b) => a + b, sum), 0);
  let value = pricedPools.reduce((sum, priced) => sum + updateMultipliers(priced, 0), 0);
  let exceedsSupply = false;
  for (let round = rounds.from; round < rounds.to && budget.steps > 0; round++) {
    for (const priced of pricedPools)
      normalizeMultipliers(priced, supply / value, Math.min(1, 3 / (round + 1)));

    // A shortlist can miss a cheaper pattern, so only a full round can prove infeasibility.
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
