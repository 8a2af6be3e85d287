import {
  applyPlan,
  assign,
  conflictingParties,
  planOf,
  restoreOriginals,
  unassign,
} from './assignment.js';
import type { MovableParty, Plan, TableAssignment } from './assignment.js';
import { backtrack, losesWish, type Limits } from './backtrack.js';
import { smallestFreeSet } from './choose-tables.js';
import { placeAndEject, runEjectionChain } from './ejection-chain.js';
import { pick, seededRandom, type Budget } from './search-budget.js';

const EXACT_STEPS = 20_000;
const LOCAL_SEARCH_STEPS = 60_000;
const STEPS_PER_PERTURBATION = 1_500;
const WISH_STEPS = 5_000;
/** The share of iterations that restart with every party at its original tables. */
const RESTART_SHARE = 0.2;
/** The `timesPlaced` given to a restored party, so that it is not ejected again at once. */
const RESTORED_PARTY_WEIGHT = 3;

interface Best extends Limits {
  plan: Plan;
}

const movedIn = ({ movables }: TableAssignment) =>
  movables.filter(({ tableSet, original }) => original && tableSet !== original);

function bestOf(assignment: TableAssignment): Best {
  const lost = assignment.movables.filter(
    (movable) => movable.tableSet && losesWish(movable, movable.tableSet),
  );
  return { plan: planOf(assignment), moves: movedIn(assignment).length, lostWishes: lost.length };
}

/** Returns moved parties to their original tables where those are free, and lists the rest. */
function undoNeedlessMoves(assignment: TableAssignment): MovableParty[] {
  const moved = movedIn(assignment);
  const away = moved.filter((movable) => {
    if (!movable.original || conflictingParties(movable, movable.original).length > 0) return true;
    unassign(movable);
    assign(movable, movable.original);
    return false;
  });
  return away.length < moved.length ? undoNeedlessMoves(assignment) : away;
}

/**
 * The searches accept any tables that fit. This gives each party that moves anyway the smallest
 * free ones.
 */
function preferSmallestFree(assignment: TableAssignment): void {
  for (const movable of assignment.movables.filter(
    ({ tableSet, original }) => tableSet !== original,
  )) {
    const tableSet = smallestFreeSet(assignment.tableStates, movable);
    if (!tableSet) continue;
    unassign(movable);
    assign(movable, tableSet);
  }
  undoNeedlessMoves(assignment);
}

/**
 * Iterated local search: forces a random moved party back to its original tables, repairs the plan
 * with an ejection chain, and keeps the result unless it has more moves.
 */
function iterateLocalSearch(
  assignment: TableAssignment,
  newcomers: readonly MovableParty[],
  fewest: number,
): void {
  const random = seededRandom();
  let moved = undoNeedlessMoves(assignment);
  let plan = planOf(assignment);
  for (let steps = LOCAL_SEARCH_STEPS; steps > 0 && moved.length > fewest;) {
    const budget = { steps: STEPS_PER_PERTURBATION };
    const movable = pick(moved, random);
    let unassigned = newcomers;
    if (movable?.original && random() > RESTART_SHARE) {
      unassign(movable);
      unassigned = placeAndEject(movable, movable.original);
      movable.timesPlaced = RESTORED_PARTY_WEIGHT;
    } else restoreOriginals(assignment);
    const now =
      runEjectionChain(assignment, unassigned, budget, random) && undoNeedlessMoves(assignment);
    if (now && now.length <= moved.length) [moved, plan] = [now, planOf(assignment)];
    applyPlan(assignment, plan);
    steps -= STEPS_PER_PERTURBATION - budget.steps + assignment.movables.length / 4;
  }
}

/** Turns a plan into one that seats the same parties with fewer moves, then fewer lost wishes. */
export function reduceMoves(assignment: TableAssignment): void {
  if (movedIn(assignment).length === 0) return;
  const newcomers = assignment.movables.filter(({ tableSet, original }) => tableSet && !original);
  undoNeedlessMoves(assignment);
  let best = bestOf(assignment);
  const improve = (limits: Limits, budget: Budget) => {
    if (!backtrack(assignment, newcomers, limits, budget)) return false;
    preferSmallestFree(assignment);
    best = bestOf(assignment);
    return true;
  };
  const budget = { steps: EXACT_STEPS };
  // A lower bound on the number of moves, raised each time backtracking rules a number out.
  let fewest = 0;
  while (fewest < best.moves && !improve({ moves: fewest, lostWishes: Infinity }, budget)) {
    if (budget.steps <= 0) break;
    fewest++;
  }
  applyPlan(assignment, best.plan);
  iterateLocalSearch(assignment, newcomers, fewest);
  preferSmallestFree(assignment);
  best = bestOf(assignment);

  const forWishes = { steps: WISH_STEPS };
  while (best.lostWishes > 0 && improve({ ...best, lostWishes: best.lostWishes - 1 }, forWishes));
  applyPlan(assignment, best.plan);
}
