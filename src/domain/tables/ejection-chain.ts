import { assign, conflictingParties, overlap, unassign } from './assignment.js';
import type { MovableParty, TableAssignment, TableSet, TableState } from './assignment.js';
import { cheapestSet, choicesOf } from './choose-tables.js';
import type { Budget, Random } from './search-budget.js';

// A cost of 1 is about one ejected party. The cost per seat and the random noise are small, so they
// mainly break ties.
const PER_SEAT = 0.02;
const NOISE = 0.3;
const ORIGINAL_DISCOUNT = 0.5;
const STEPS_PER_PLACEMENT = 10;

/**
 * The cost of ejecting a party. It is higher if that adds a move, and grows each time the party is
 * placed.
 */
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

/** Assigns the party to `tableSet`, and unassigns and returns the parties that conflict with it. */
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
 * An ejection chain: places each unassigned party where it ejects the least, then places the
 * ejected parties likewise, until all have tables. A party costs more to eject each time it is
 * placed, so those that are hard to place end up keeping their tables. On failure the assignment is
 * left partly changed, and the caller must restore it.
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
