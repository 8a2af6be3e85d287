import { conflictingParties, type MovableParty, type TableAssignment } from './assignment.js';
import { choicesOf, suits } from './choose-tables.js';
import type { Table } from './types.js';

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/**
 * Gives each table that can't be joined the largest party it can take, and returns the sizes left.
 * No other way of filling those tables leaves fewer or smaller parties.
 */
function leftBySingles(sizes: number[], singles: Table[]): number[] {
  const open = singles.toSorted((a, b) => b.minParty - a.minParty);
  return sizes.filter((size) => {
    const index = open.findIndex((table) => table.minParty <= size && size <= table.seats);
    if (index >= 0) open.splice(index, 1);
    return index < 0;
  });
}

/** At most how many parties of this size the tables of one group seat at once. */
function partiesAt(group: number[], size: number): number {
  const small = group.filter((seats) => seats < size);
  const leastJoined = Math.ceil(size / Math.max(1, ...small));
  const joined = Math.min(small.length / leastJoined, sum(small) / size);
  return group.length - small.length + Math.floor(joined);
}

/**
 * Whether a count shows that parties of these sizes (largest first) cannot all fit at the joinable
 * tables. Each group is given as the seat counts of its tables.
 */
function exceedsGroups(sizes: number[], groups: number[][]): boolean {
  const tooMany = sizes.some(
    (size, index) =>
      size !== sizes[index + 1] && index >= sum(groups.map((group) => partiesAt(group, size))),
  );
  if (tooMany) return true;
  // Compares supply and demand in whole units of seats, rounding up. In units of two, for example,
  // a party of 5 needs three and a table for 4 supplies two.
  const tables = groups.flat();
  return [...new Set([1, ...tables])].some((unit) => {
    const units = (amounts: number[]) => sum(amounts.map((amount) => Math.ceil(amount / unit)));
    return units(sizes) > units(tables);
  });
}

function exceeds(sizes: number[], tables: Table[]): boolean {
  const singles: Table[] = [];
  const groups = new Map<string, number[]>();
  for (const table of tables) {
    if (table.group === null) singles.push(table);
    else groups.set(table.group, [...(groups.get(table.group) ?? []), table.seats]);
  }
  const largestFirst = sizes.toSorted((a, b) => b - a);
  return exceedsGroups(leftBySingles(largestFirst, singles), [...groups.values()]);
}

/**
 * True only if no plan can exist: at some moment of the newcomer's stay the room has too few
 * tables, however they are shared out. Most refusals end here, without a search.
 */
export function proveFull(
  { tableStates, movables }: TableAssignment,
  newcomer: MovableParty,
): boolean {
  const { singles, groups } = choicesOf(tableStates, newcomer);
  if (singles.length + groups.length === 0) return true;

  // The count assumes that parties follow the planner's rules and use no walk-in table. A party
  // that might not is left out: counting too few parties can never cause a wrong refusal.
  const isCounted = (movable: MovableParty) => {
    const { original, party } = movable;
    if (original && !(suits(original, party) && !isMovedOrInConflict(movable))) return false;
    if (!party.walkIn) return true;
    const choices = choicesOf(tableStates, movable);
    return ![...choices.singles, ...choices.groups.flat()].some(({ table }) => table.walkInOnly);
  };
  const isMovedOrInConflict = (movable: MovableParty) =>
    movable.tableSet !== movable.original ||
    conflictingParties(movable, [...(movable.original ?? [])]).length > 0;

  const present = movables.filter(
    (movable) =>
      (movable.tableSet ?? movable === newcomer) &&
      movable.start < newcomer.end &&
      newcomer.start < movable.end &&
      isCounted(movable),
  );
  const bookable = tableStates.filter(({ table }) => !table.walkInOnly);
  const starts = [...present, ...bookable.flatMap((state) => state.holds)]
    .filter(({ start, end }) => start < newcomer.end && newcomer.start < end)
    .map(({ start }) => Math.max(start, newcomer.start));
  return [...new Set(starts)].some((moment) => {
    const isOn = ({ start, end }: { start: number; end: number }) =>
      start <= moment && moment < end;
    return exceeds(
      present.filter(isOn).map(({ party }) => party.size),
      bookable.filter((state) => !state.holds.some(isOn)).map((state) => state.table),
    );
  });
}
