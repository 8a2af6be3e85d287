import { applyPlan, assign, buildAssignment, overlap, planOf, withNewcomer } from './assignment.js';
import type { MovableParty, TableAssignment } from './assignment.js';
import { backtrack } from './backtrack.js';
import { isFree, meetsWish, smallestFreeSet, suits } from './choose-tables.js';
import { runEjectionChain } from './ejection-chain.js';
import { proveFull } from './prove-full.js';
import { repackRoom, type ScarcityCache } from './repack-room.js';
import { seededRandom, type PlanSearchOutcome } from './search-budget.js';
import type { Party, Room } from './types.js';

// These budgets are small, because a day's availability may spend both on every start time.
const EJECTION_STEPS = 2_000;
const BACKTRACK_STEPS = 2_000;

/**
 * Looks for any plan that also seats `newcomer`, trying the cheapest methods first. If it finds
 * none, the assignment is left as it was.
 */
export function seatNewcomer(
  assignment: TableAssignment,
  newcomer: MovableParty,
  scarcityCache: ScarcityCache = new Map(),
): PlanSearchOutcome {
  const tableSet = smallestFreeSet(assignment.tableStates, newcomer);
  if (tableSet) {
    assign(newcomer, tableSet);
    return 'seated';
  }
  if (proveFull(assignment, newcomer)) return 'impossible';

  const before = planOf(assignment);
  applyPlan(assignment, before);
  if (runEjectionChain(assignment, [newcomer], { steps: EJECTION_STEPS }, seededRandom()))
    return 'seated';

  applyPlan(assignment, before);
  const outcome = repackRoom(assignment, newcomer, scarcityCache);
  if (outcome !== 'gave-up') return outcome;

  const newcomers = [
    newcomer,
    ...assignment.movables.filter((movable) => movable.tableSet && !movable.original),
  ];
  const budget = { steps: BACKTRACK_STEPS };
  const unlimited = { moves: Infinity, lostWishes: Infinity };
  if (backtrack(assignment, newcomers, unlimited, budget)) return 'seated';
  applyPlan(assignment, before);
  return budget.steps > 0 ? 'impossible' : 'gave-up';
}

export type Finding =
  { found: true; assignment: TableAssignment } | { found: false; exhaustive: boolean };

const findingOf = (outcome: PlanSearchOutcome, assignment: TableAssignment): Finding =>
  outcome === 'seated'
    ? { found: true, assignment }
    : { found: false, exhaustive: outcome === 'impossible' };

/**
 * Assigns an edited party to the tables it already has, if they still suit it and are free. It
 * declines when the party wishes for another area that has a free table.
 */
function keepsTables({ tableStates }: TableAssignment, movable: MovableParty): boolean {
  const { party } = movable;
  const tableSet = tableStates.filter(({ table }) => party.tableIds.includes(table.id));
  if (!suits(tableSet, party) || !tableSet.every((state) => isFree(state, movable))) return false;
  if (
    !meetsWish(tableSet, movable) &&
    meetsWish(smallestFreeSet(tableStates, movable) ?? tableSet, movable)
  )
    return false;
  assign(movable, tableSet);
  return true;
}

/** Gives a fixed party exactly the tables it names, and finds others for the parties there. */
function clearNamedTables(room: Room, party: Party): Finding {
  const named = new Set(party.tableIds);
  const isAtNamedTable = (other: Party) =>
    overlap(other, party) && other.tableIds.some((id) => named.has(id));
  if (
    room.tables.filter(({ id }) => named.has(id)).length < named.size ||
    room.blocks.some((block) => named.has(block.tableId) && overlap(block, party)) ||
    room.parties.some((other) => other.fixed && isAtNamedTable(other))
  ) {
    return { found: false, exhaustive: true };
  }
  const assignment = buildAssignment(
    { ...room, parties: [...room.parties, party] },
    isAtNamedTable,
  );
  for (const movable of assignment.movables.filter(({ original }) => !original)) {
    const outcome = seatNewcomer(assignment, movable);
    if (outcome !== 'seated') return findingOf(outcome, assignment);
  }
  return { found: true, assignment };
}

/**
 * Returns a function that finds a plan for one more party in this room. Booking and availability
 * both use it, so they agree. Calls share state: a returned assignment is valid only until the next
 * call.
 */
export function planFinder(given: Room): (party: Party) => Finding {
  const tableIds = new Set(given.tables.map(({ id }) => id));
  const parties = given.parties.filter((other) => other.tableIds.some((id) => tableIds.has(id)));
  const room = { ...given, parties };
  const scarcityCache: ScarcityCache = new Map();
  let prepared: TableAssignment | undefined;
  return (party) => {
    if (party.fixed && party.tableIds.length > 0) return clearNamedTables(room, party);
    prepared ??= buildAssignment(room, () => false);
    const [assignment, newcomer] = withNewcomer(prepared, party);
    if (keepsTables(assignment, newcomer)) return { found: true, assignment };
    return findingOf(seatNewcomer(assignment, newcomer, scarcityCache), assignment);
  };
}
