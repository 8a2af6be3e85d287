import { assign, conflictingParties, planOf, restoreOriginals, unassign } from './assignment.js';
import type { MovableParty, Plan, TableAssignment, TableSet, TableState } from './assignment.js';
import { choicesOf, meetsWish } from './choose-tables.js';
import type { Budget } from './search-budget.js';

/** The most moves and lost area wishes that a plan may have. */
export interface Limits {
  moves: number;
  lostWishes: number;
}

interface Option {
  tableSet: TableSet;
  ejected: MovableParty[];
}

/**
 * Whether these tables miss the party's area wish. A wish that was already unmet does not count.
 */
export function losesWish(movable: MovableParty, tableSet: TableSet): boolean {
  const { original } = movable;
  return !meetsWish(tableSet, movable) && (!original || meetsWish(original, movable));
}

/**
 * Every table set that ejects at most `most` parties, none of which this search has already placed.
 */
function optionsOf(
  assignment: TableAssignment,
  movable: MovableParty,
  most: number,
  budget: Budget,
): Option[] {
  const options: Option[] = [];
  const ejectedBy = (tableSet: TableSet) => {
    budget.steps -= tableSet.length;
    const ejected = conflictingParties(movable, tableSet);
    const allowed =
      ejected.length <= most && ejected.every((other) => other.tableSet === other.original);
    return allowed ? ejected : undefined;
  };
  // Adds the largest tables first and stops at enough seats, so no set has a superfluous table.
  const join = (group: TableState[], below: number, taken: TableSet, missing: number) => {
    for (let index = below - 1; index >= 0 && budget.steps > 0; index--) {
      const state = group[index];
      if (!state || state.table.seats * (index + 1) < missing) return;
      const tableSet = [...taken, state];
      const ejected = ejectedBy(tableSet);
      if (!ejected) continue;
      if (state.table.seats >= missing) options.push({ tableSet, ejected });
      else join(group, index, tableSet, missing - state.table.seats);
    }
  };
  const { singles, groups } = choicesOf(assignment.tableStates, movable);
  for (const state of singles) {
    const tableSet = [state];
    const ejected = ejectedBy(tableSet);
    if (ejected) options.push({ tableSet, ejected });
  }
  for (const group of groups) join(group, group.length, [], movable.party.size);
  return options;
}

/**
 * An exhaustive backtracking search, starting with every party at its original tables. It places
 * the unassigned party that has the fewest options, and those it ejects become unassigned. If it
 * returns undefined with budget left, no plan exists within the limits.
 */
export function backtrack(
  assignment: TableAssignment,
  newcomers: readonly MovableParty[],
  limits: Limits,
  budget: Budget,
): Plan | undefined {
  const search = (unassigned: readonly MovableParty[], moves: number, wishes: number): boolean => {
    let tightest: { movable: MovableParty; options: Option[] } | undefined;
    for (const movable of unassigned) {
      const options = optionsOf(assignment, movable, moves, budget);
      if (options.length === 0 || budget.steps <= 0) return false;
      if (!tightest || options.length < tightest.options.length) tightest = { movable, options };
    }
    if (!tightest) return true;

    const { movable, options } = tightest;
    const others = unassigned.filter((other) => other !== movable);
    for (const { tableSet, ejected } of options.toSorted(
      (a, b) => a.ejected.length - b.ejected.length,
    )) {
      const wishesLeft = wishes - Number(losesWish(movable, tableSet));
      if (wishesLeft < 0) continue;
      budget.steps -= 5;
      for (const other of ejected) unassign(other);
      assign(movable, tableSet);
      if (search([...others, ...ejected], moves - ejected.length, wishesLeft)) return true;
      unassign(movable);
      for (const other of ejected) if (other.original) assign(other, other.original);
      if (budget.steps <= 0) break;
    }
    return false;
  };
  restoreOriginals(assignment);
  return search(newcomers, limits.moves, limits.lostWishes) ? planOf(assignment) : undefined;
}
