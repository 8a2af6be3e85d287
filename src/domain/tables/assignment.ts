import { wishedAreas } from './area-wish.js';
import type { TableChoices } from './choose-tables.js';
import type { Move, Party, Room, TimeSpan, Table } from './types.js';

/** A table and everything that occupies it during a search. */
export interface TableState {
  readonly table: Table;
  /** The times when a block or a fixed party makes the table unavailable. */
  readonly holds: TimeSpan[];
  readonly movables: MovableParty[];
}

/** The tables of one party: a single table, or several joined. */
export type TableSet = readonly TableState[];

/** A party whose tables a search may change. `tableSet` is undefined while it is unassigned. */
export interface MovableParty extends TimeSpan {
  readonly party: Party;
  /** The tables it had before the search; undefined if it had none or cannot keep them. */
  readonly original: TableSet | undefined;
  /** The areas that satisfy its wish; undefined if it has none. */
  readonly wishedAreas: ReadonlySet<Table['area']> | undefined;
  tableSet: TableSet | undefined;
  /** The tables it could have if no other movable party were there. Cached by `choicesOf`. */
  choices: TableChoices<TableState> | undefined;
  /**
   * How often the ejection chain has placed it since the last reset. It raises the cost of ejecting
   * the party again.
   */
  timesPlaced: number;
}

/** Which party has which tables. The searches change it in place. */
export interface TableAssignment {
  readonly tableStates: readonly TableState[];
  readonly movables: readonly MovableParty[];
}

/** A snapshot of every movable party's tables, in the order of `TableAssignment.movables`. */
export type Plan = readonly (TableSet | undefined)[];

const byName = new Intl.Collator('en', { numeric: true }).compare;
const byId = (a: { id: string }, b: { id: string }) => (a.id < b.id ? -1 : Number(a.id > b.id));

/**
 * Smallest first. Among tables of one size, the least versatile come first, so that the others stay
 * free.
 */
const byPreference = (a: Table, b: Table) =>
  a.seats - b.seats ||
  Number(b.walkInOnly) - Number(a.walkInOnly) ||
  Number(a.group !== null) - Number(b.group !== null) ||
  byName(a.name, b.name) ||
  byId(a, b);

const byArrival = (a: Party, b: Party) => a.start - b.start || byId(a, b);

export const overlap = (a: TimeSpan, b: TimeSpan) => a.start < b.end && b.start < a.end;
export const isHeld = (state: TableState, span: TimeSpan) =>
  state.holds.some((hold) => overlap(hold, span));
export const seatsOf = (tableSet: readonly { table: Table }[]) =>
  tableSet.reduce((sum, state) => sum + state.table.seats, 0);
const isSameSet = (a: TableSet, b: TableSet) =>
  a.length === b.length && a.every((state) => b.includes(state));

function toMovable(
  tableStates: readonly TableState[],
  party: Party,
  original: TableSet | undefined,
): MovableParty {
  const { start, end, areaWish } = party;
  const wished =
    areaWish === null
      ? undefined
      : wishedAreas(
          tableStates.map(({ table }) => table),
          areaWish,
        );
  return {
    party,
    start,
    end,
    original,
    wishedAreas: wished,
    tableSet: undefined,
    choices: undefined,
    timesPlaced: 0,
  };
}

/**
 * Builds the state that the searches work on. Every party starts at its current tables, except
 * those for which `needsTable` is true. Tables and parties are sorted, so that no answer depends on
 * the order of the input.
 */
export function buildAssignment(
  room: Room,
  needsTable: (party: Party, tableSet: TableSet) => boolean,
): TableAssignment {
  const tableStates = room.tables
    .toSorted(byPreference)
    .map((table): TableState => ({ table, holds: [], movables: [] }));
  const statesById = new Map(tableStates.map((state) => [state.table.id, state]));
  const tableSetOf = (party: Party) => party.tableIds.flatMap((id) => statesById.get(id) ?? []);
  const isFixed = (party: Party) => party.fixed && party.tableIds.length > 0;

  for (const { tableId, start, end } of room.blocks) {
    statesById.get(tableId)?.holds.push({ start, end });
  }
  for (const party of room.parties.filter(isFixed)) {
    for (const state of tableSetOf(party)) state.holds.push({ start: party.start, end: party.end });
  }
  const movables = room.parties
    .filter((party) => !isFixed(party))
    .toSorted(byArrival)
    .map((party) => {
      const tableSet = tableSetOf(party);
      return toMovable(tableStates, party, needsTable(party, tableSet) ? undefined : tableSet);
    });
  const assignment = { tableStates, movables };
  restoreOriginals(assignment);
  return assignment;
}

/**
 * Returns the assignment with one more party, which is unassigned. The state is shared with the
 * given assignment, and changes made by earlier searches are undone.
 */
export function withNewcomer(
  { tableStates, movables }: TableAssignment,
  party: Party,
): [TableAssignment, MovableParty] {
  for (const state of tableStates) state.movables.length = 0;
  for (const movable of movables) {
    movable.timesPlaced = 0;
    if (movable.original) assign(movable, movable.original);
  }
  const newcomer = toMovable(tableStates, party, undefined);
  const before = movables.findLastIndex((movable) => byArrival(movable.party, party) < 0);
  return [{ tableStates, movables: movables.toSpliced(before + 1, 0, newcomer) }, newcomer];
}

export function assign(movable: MovableParty, tableSet: TableSet): void {
  const { original } = movable;
  movable.tableSet =
    original && (tableSet === original || isSameSet(tableSet, original)) ? original : tableSet;
  for (const state of tableSet) state.movables.push(movable);
}

export function unassign(movable: MovableParty): void {
  for (const { movables } of movable.tableSet ?? []) {
    const last = movables.pop();
    if (last && last !== movable) movables[movables.indexOf(movable)] = last;
  }
  movable.tableSet = undefined;
}

/**
 * The parties that would have to leave for `movable` to take `tableSet`. Two parties that
 * overlapped before the search do not conflict while both are at their original tables.
 */
export function conflictingParties(movable: MovableParty, tableSet: TableSet): MovableParty[] {
  const found: MovableParty[] = [];
  for (const state of tableSet) {
    for (const other of state.movables) {
      if (other === movable || !overlap(other, movable) || found.includes(other)) continue;
      if (tableSet !== movable.original || other.tableSet !== other.original) found.push(other);
    }
  }
  return found;
}

export const planOf = (assignment: TableAssignment): Plan =>
  assignment.movables.map((movable) => movable.tableSet);

/** Restores a snapshot taken by `planOf`, and resets every party's `timesPlaced`. */
export function applyPlan({ movables }: TableAssignment, plan: Plan): void {
  movables.forEach((movable, index) => {
    const tableSet = plan[index];
    movable.timesPlaced = 0;
    if (tableSet === movable.tableSet) return;
    unassign(movable);
    if (tableSet) assign(movable, tableSet);
  });
}

export function restoreOriginals(assignment: TableAssignment): void {
  applyPlan(
    assignment,
    assignment.movables.map((movable) => movable.original),
  );
}

export function tableIdsOf(tableSet: TableSet): string[] {
  return tableSet
    .map((state) => state.table)
    .toSorted((a, b) => byName(a.name, b.name) || byId(a, b))
    .map((table) => table.id);
}

/** The parties whose tables differ from their original ones, in order of arrival. */
export function movesOf({ movables }: TableAssignment): Move[] {
  return movables.flatMap(({ party, tableSet, original }) =>
    tableSet && tableSet !== original
      ? [{ partyId: party.id, tableIds: tableIdsOf(tableSet) }]
      : [],
  );
}
