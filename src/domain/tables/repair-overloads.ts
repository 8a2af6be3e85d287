import type { Demand, PoolModel, PricedPool, TablePattern } from './pool-model.js';
import type { Pool, PooledStay } from './pool-tables.js';
import { pick, seededRandom, type Budget, type Random } from './search-budget.js';

const COST_OF_MOVING = 0.3;
const NOISE = 0.2;
const STEPS_PER_REASSIGNMENT = 4;
const ROUNDS_BETWEEN_DECAYS = 20;
const STEPS_PER_ROUND = 20;
const SHARE_OF_LOSS = 0.3;
const LEAST_RISE = 0.1;
const LOSS_OFFSET = 1.5;

interface RankedPattern {
  readonly pattern: TablePattern;
  readonly base: number;
}

/** The patterns of one demand in order of base cost. They are ranked when first needed. */
interface PatternRanking {
  readonly demand: Demand;
  ranked: RankedPattern[] | undefined;
}

interface Occupant {
  readonly stay: PooledStay;
  readonly ranking: PatternRanking;
  /**
   * The first pool of its starting pattern. Leaving it costs a little, so that fewer parties move.
   */
  readonly origin: PricedPool | undefined;
  pattern: TablePattern | undefined;
}

interface Reassignment {
  occupant: Occupant;
  pattern: TablePattern;
  /** How much more the new pattern costs than the current one. */
  loss: number;
}

function tablesAt(pattern: TablePattern, priced: PricedPool | undefined): number {
  for (let part: TablePattern | undefined = pattern; part; part = part.rest) {
    if (part.priced === priced) return part.tables;
  }
  return 0;
}

function baseCost(pattern: TablePattern | undefined, { first, last }: Demand): number {
  let base = 0;
  for (let part = pattern; part; part = part.rest)
    base += part.priced.baseCost(part.tables, first, last);
  return base;
}

function extraCost(
  pattern: TablePattern | undefined,
  { stay: { first, last }, origin }: Occupant,
): number {
  let extra = pattern?.priced === origin ? 0 : COST_OF_MOVING;
  for (let part = pattern; part; part = part.rest)
    extra += part.priced.extraCost(part.tables, first, last);
  return extra;
}

/** Sorts by base cost, so that a scan can stop once that alone reaches the best total so far. */
function rank(demand: Demand): RankedPattern[] {
  return demand.patterns
    .map((pattern) => ({ pattern, base: baseCost(pattern, demand) }))
    .toSorted((a, b) => a.base - b.base);
}

/**
 * The party's cheapest pattern that uses fewer tables of the `overloaded` pool than it does now.
 * Without such a pool, its cheapest pattern of all.
 */
function cheapestReassignment(
  occupant: Occupant,
  overloaded: PricedPool | undefined,
  budget: Budget,
  random: Random,
): Reassignment | undefined {
  const { ranking } = occupant;
  for (let part = occupant.pattern; part; part = part.rest) part.priced.own = part.tables;
  const had = overloaded ? overloaded.own : 1;
  let best: TablePattern | undefined;
  let least = Infinity;
  for (const { pattern, base } of (ranking.ranked ??= rank(ranking.demand))) {
    if (base >= least) break;
    budget.steps -= pattern.rest ? 2 : 1;
    if (tablesAt(pattern, overloaded) >= had) continue;
    let cost = base + extraCost(pattern, occupant);
    if (cost < least) cost += random() * NOISE;
    if (cost < least) {
      best = pattern;
      least = cost;
    }
  }
  const loss =
    least - baseCost(occupant.pattern, ranking.demand) - extraCost(occupant.pattern, occupant);
  for (let part = occupant.pattern; part; part = part.rest) part.priced.own = 0;
  budget.steps -= STEPS_PER_REASSIGNMENT;
  return best && { occupant, pattern: best, loss };
}

function poolsOf(pattern: TablePattern | undefined): Pool[] {
  return pattern
    ? [...Array<Pool>(pattern.tables).fill(pattern.priced.pool), ...poolsOf(pattern.rest)]
    : [];
}

function patternOf(
  { pools }: PooledStay,
  pricedPools: readonly PricedPool[],
): TablePattern | undefined {
  return pricedPools.reduceRight((rest: TablePattern | undefined, priced) => {
    if (!pools.includes(priced.pool)) return rest;
    return { priced, tables: pools.filter((pool) => pool === priced.pool).length, rest };
  }, undefined);
}

/**
 * Divides the loss by the capacity that the party uses. Otherwise long stays and joined tables
 * would never be chosen to move.
 */
function lossPerTableMoment({ occupant: { pattern, stay }, loss }: Reassignment): number {
  let tables = 0;
  for (let part = pattern; part; part = part.rest) tables += part.tables;
  return (loss + LOSS_OFFSET) / (tables * (stay.last - stay.first));
}

/**
 * A min-conflicts search with adaptive penalties. The newcomer takes its cheapest pattern even if
 * that overloads a pool, then one random overload after another is repaired. `run` returns the
 * pools of every stay, or undefined if the newcomer has no pattern or the budget ends first.
 */
export class OverloadRepair {
  private readonly random = seededRandom();
  private readonly occupants: Occupant[] = [];
  private readonly occupantsOf = new Map<PricedPool, Occupant[]>();
  private overloads: { priced: PricedPool; moment: number }[] = [];

  constructor(
    private readonly model: PoolModel,
    private readonly budget: Budget,
  ) {
    for (const priced of model.pricedPools) this.occupantsOf.set(priced, []);
    for (const demand of model.demands) {
      const ranking = { demand, ranked: undefined };
      for (const stay of demand.stays) {
        const pattern = patternOf(stay, model.pricedPools);
        const occupant: Occupant = { stay, ranking, origin: pattern?.priced, pattern: undefined };
        this.occupants.push(occupant);
        if (pattern) this.setPattern(occupant, pattern);
      }
    }
  }

  run(): Map<PooledStay, Pool[]> | undefined {
    for (const occupant of this.occupants.filter(({ pattern }) => !pattern)) {
      const reassignment = cheapestReassignment(occupant, undefined, this.budget, this.random);
      if (!reassignment) return undefined;
      this.setPattern(occupant, reassignment.pattern);
    }
    for (let round = 1; ; round++) {
      const overload = pick(this.overloads, this.random);
      if (!overload) break;
      if (this.budget.steps <= 0) return undefined;
      this.repair(overload.priced, overload.moment);
      if (round % ROUNDS_BETWEEN_DECAYS === 0)
        for (const priced of this.model.pricedPools) priced.decayPenalties();
    }
    return new Map(this.occupants.map(({ stay, pattern }) => [stay, poolsOf(pattern)]));
  }

  /**
   * Moves the party that loses least out of the overloaded pool, and raises the pool's penalty so
   * that the party does not move straight back.
   */
  private repair(priced: PricedPool, moment: number): void {
    let best: Reassignment | undefined;
    for (const occupant of this.occupantsOf.get(priced) ?? []) {
      if (moment < occupant.stay.first || occupant.stay.last <= moment) continue;
      const reassignment = cheapestReassignment(occupant, priced, this.budget, this.random);
      if (reassignment && (!best || lossPerTableMoment(reassignment) < lossPerTableMoment(best)))
        best = reassignment;
    }
    this.budget.steps -= STEPS_PER_ROUND;
    priced.raisePenalty(moment, Math.max(0, best?.loss ?? 0) * SHARE_OF_LOSS + LEAST_RISE);
    if (best) this.setPattern(best.occupant, best.pattern);
  }

  private setPattern(occupant: Occupant, pattern: TablePattern): void {
    const { first, last } = occupant.stay;
    for (let part = occupant.pattern; part; part = part.rest) {
      part.priced.occupy(-part.tables, first, last);
      const occupants = this.occupantsOf.get(part.priced);
      occupants?.splice(occupants.indexOf(occupant), 1);
    }
    this.overloads = this.overloads.filter(({ priced, moment }) => (priced.spare[moment] ?? 0) < 0);
    occupant.pattern = pattern;
    for (let part: TablePattern | undefined = pattern; part; part = part.rest) {
      const { priced, tables } = part;
      priced.occupy(tables, first, last);
      this.occupantsOf.get(priced)?.push(occupant);
      for (let moment = first; moment < last; moment++) {
        const spare = priced.spare[moment] ?? 0;
        if (spare < 0 && spare + tables >= 0) this.overloads.push({ priced, moment });
      }
    }
  }
}
