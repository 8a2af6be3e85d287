import { assign, conflictingParties, overlap, unassign } from './assignment.js';
import type { MovableParty, TableAssignment, TableSet, TableState } from './assignment.js';
import { cheapestSet, choicesOf } from './choose-tables.js';
import type { Budget, Random } from './search-budget.js';

// Costs are in parties bumped. Seats and dice only decide between tables that bump as many.
const PER_SEAT = 0.02;
const NOISE = 0.3;
const ORIGINAL_DISCOUNT = 0.5;
const STEPS_PER_PLACEMENT = 10;

/** How unwilling the search is to bump this party: more so if that would be one more move. */
const weightOf = (movable: MovableParty) =>
  movable.timesPlaced + (movable.tableSet === movable.original ? 2 : 1);

function leastEjectingSet(
  assignment: TableAssignment,
  movable: MovableParty,
  budget: Budget,
  random: Random,
): TableSet | undefined {
  const { original, party } = movable;
  const originalCost = original
    ? conflictingParties(movable, original).reduce(
        (sum, other) => sum + weightOf(other),
        -ORIGINAL_DISCOUNT,
      )
    : Infinity;
  if (originalCost < 0) return original;
  const cheapest = cheapestSet(
    choicesOf(assignment.tableStates, movable),
    party.size,
    (state: TableState) => {
      budget.steps--;
      let cost = state.table.seats * PER_SEAT + random() * NOISE;
      for (const other of state.movables) if (overlap(other, movable)) cost += weightOf(other);
      return cost;
    },
  );
  return originalCost <= cheapest.cost ? original : cheapest.tableSet;
}

/** Takes a seat, and returns those who had to stand for it. */
export function placeAndEject(movable: MovableParty, tableSet: TableSet): MovableParty[] {
  const ejected = conflictingParties(movable, tableSet).toSorted(
    (a, b) => a.timesPlaced - b.timesPlaced,
  );
  for (const other of ejected) unassign(other);
  assign(movable, tableSet);
  movable.timesPlaced++;
  return ejected;
}

/**
 * Seats each standing party where it bumps the least, then those it bumped, until nobody stands.
 * A party weighs more with each turn it takes, so the awkward ones settle and the easy ones give
 * way. On failure the layout is left half changed.
 */
export function runEjectionChain(
  assignment: TableAssignment,
  first: readonly MovableParty[],
  budget: Budget,
  random: Random,
): boolean {
  const unassigned = [...first];
  for (let movable = unassigned.pop(); movable; movable = unassigned.pop()) {
    const tableSet = budget.steps > 0 && leastEjectingSet(assignment, movable, budget, random);
    if (!tableSet) return false;
    budget.steps -= STEPS_PER_PLACEMENT;
    unassigned.push(...placeAndEject(movable, tableSet));
  }
  return true;
}
