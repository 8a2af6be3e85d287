import type { MovableParty, TableAssignment, TableState } from './assignment.js';
import { estimateScarcity } from './lagrangian-prices.js';
import { buildPoolModel, type PoolModel } from './pool-model.js';
import { affectedBy, assignFromPools, poolTables } from './pool-tables.js';
import { OverloadRepair } from './repair-overloads.js';
import type { PlanSearchOutcome } from './search-budget.js';

/** The scarcity of each table at each moment, estimated without the newcomer. */
interface ScarcityEstimate {
  moments: readonly number[];
  scarcityOf: Map<TableState, Float64Array>;
}

/**
 * Estimates for one room, keyed by the parties they cover. A day's availability reuses them for
 * many start times.
 */
export type ScarcityCache = Map<string, ScarcityEstimate>;

const FIRST_ROUNDS = { from: 0, to: 120 };
const FIRST_STEPS = 220_000;
const LATER_ROUNDS = { from: 30, to: 110 };
const LATER_STEPS = 45_000;
const REPAIR_STEPS_PER_PARTY = 600;
const MOST_REPAIR_STEPS = 80_000;
// Multipliers change by a factor, so one that started at zero could never rise.
const LEAST_SCARCITY = 0.01;

function estimateWithoutNewcomer(
  tableStates: readonly TableState[],
  movables: readonly MovableParty[],
): ScarcityEstimate {
  const pooling = poolTables(tableStates, movables);
  const model = buildPoolModel(pooling);
  estimateScarcity(model, FIRST_ROUNDS, { steps: FIRST_STEPS });
  const scarcities = model.pricedPools.flatMap(({ pool, scarcity }) =>
    pool.tableStates.map((state) => [state, scarcity] as const),
  );
  return { moments: pooling.moments, scarcityOf: new Map(scarcities) };
}

function warmStart(
  estimate: ScarcityEstimate,
  { pricedPools }: PoolModel,
  moments: readonly number[],
): void {
  const known = moments.map((moment) => estimate.moments.indexOf(moment));
  for (const { pool, scarcity, multipliers } of pricedPools) {
    const before = pool.tableStates[0] && estimate.scarcityOf.get(pool.tableStates[0]);
    scarcity.set(known.map((index) => Math.max(LEAST_SCARCITY, before?.[index] ?? 0)));
    multipliers.set(scarcity);
  }
}

/**
 * The search for a nearly full room: pools interchangeable tables, estimates how scarce each pool
 * is, repairs overloaded pools, and assigns real tables. Unless it seats the newcomer, the
 * assignment is left as it was.
 */
export function repackRoom(
  assignment: TableAssignment,
  newcomer: MovableParty,
  scarcityCache: ScarcityCache,
): PlanSearchOutcome {
  const affected = affectedBy(assignment, newcomer);
  const others = affected.filter((movable) => movable !== newcomer);
  const key = `${others.length} ${others[0]?.party.id}`;
  const estimate =
    scarcityCache.get(key) ?? estimateWithoutNewcomer(assignment.tableStates, others);
  scarcityCache.set(key, estimate);

  const pooling = poolTables(assignment.tableStates, affected);
  const model = buildPoolModel(pooling);
  warmStart(estimate, model, pooling.moments);
  if (!estimateScarcity(model, LATER_ROUNDS, { steps: LATER_STEPS })) {
    return model.isComplete ? 'impossible' : 'gave-up';
  }
  const steps = Math.min(MOST_REPAIR_STEPS, REPAIR_STEPS_PER_PARTY * affected.length);
  const chosenPools = new OverloadRepair(model, { steps }).run();
  if (!chosenPools) return 'gave-up';
  assignFromPools(pooling.stays, chosenPools);
  return 'seated';
}
