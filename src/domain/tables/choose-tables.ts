import { MINUTE_MS } from '../calendar.js';
import { areaOf } from './area-wish.js';
import { isHeld, overlap, seatsOf } from './assignment.js';
import type { MovableParty, TableSet, TableState } from './assignment.js';
import type { Party, Table } from './types.js';

/** The tables that one party may use, smallest first. */
export interface TableChoices<Unit> {
  /** Tables that are large enough for the party without joining. */
  singles: Unit[];
  /** For each group that can seat the party, its tables that are too small alone. */
  groups: Unit[][];
}

/** The cost of taking a table: positive, and Infinity if the table is unavailable. */
type Price<Unit> = (unit: Unit) => number;

interface CostedSet<Unit> {
  tableSet: readonly Unit[] | undefined;
  cost: number;
}

interface Join<Unit> {
  unit: Unit;
  cost: number;
  rest: Join<Unit> | undefined;
}

function cheapestSingle<Unit>(
  { singles }: TableChoices<Unit>,
  price: Price<Unit>,
): CostedSet<Unit> {
  let best: Unit | undefined;
  let cost = Infinity;
  for (const unit of singles) {
    const unitCost = price(unit);
    if (unitCost < cost) {
      best = unit;
      cost = unitCost;
    }
  }
  return { tableSet: best && [best], cost };
}

/**
 * The cheapest set of joined tables from one group, or `cheapest` if no set costs less. It is
 * solved as a knapsack problem over seat counts, because a group may have too many subsets to list.
 */
function cheapestJoin<Unit extends { table: Table }>(
  { groups }: TableChoices<Unit>,
  size: number,
  price: Price<Unit>,
  cheapest: CostedSet<Unit>,
): CostedSet<Unit> {
  let { cost } = cheapest;
  let best: Join<Unit> | undefined;
  for (const group of groups) {
    const bySeats: (Join<Unit> | undefined)[] = [];
    for (const unit of group) {
      const unitCost = price(unit);
      if (unitCost >= cost) continue;
      for (let had = bySeats.length - 1; had >= 0; had--) {
        const rest = bySeats[had];
        if (!rest || rest.cost + unitCost >= cost) continue;
        const seats = had + unit.table.seats;
        const join = { unit, cost: rest.cost + unitCost, rest };
        if (seats >= size) {
          best = join;
          cost = join.cost;
        } else if (join.cost < (bySeats[seats]?.cost ?? Infinity)) bySeats[seats] = join;
      }
      if (unitCost < (bySeats[unit.table.seats]?.cost ?? Infinity)) {
        bySeats[unit.table.seats] = { unit, cost: unitCost, rest: undefined };
      }
    }
  }
  if (!best) return cheapest;
  const tableSet: Unit[] = [];
  for (let join: Join<Unit> | undefined = best; join; join = join.rest) tableSet.push(join.unit);
  return { tableSet, cost };
}

export function cheapestSet<Unit extends { table: Table }>(
  choices: TableChoices<Unit>,
  size: number,
  price: Price<Unit>,
): CostedSet<Unit> {
  return cheapestJoin(choices, size, price, cheapestSingle(choices, price));
}

// Each cost exceeds any sum of those below it: fewer tables always win, and then fewer seats.
const PER_TABLE = 1e13;
const PER_SEAT = 1e8;
const PER_BOOKABLE = 1e5;
/** Gaps longer than this are equally good, so that another service has no say in the choice. */
const AMPLE_SLACK_MINUTES = 240;

export const allowsParty = (table: Table, party: Party) =>
  table.minParty <= party.size && (party.walkIn || !table.walkInOnly);

export function isJoinable(tableSet: TableSet): boolean {
  const group = tableSet[0]?.table.group ?? null;
  return (
    tableSet.length === 1 ||
    (group !== null && tableSet.every(({ table }) => table.group === group))
  );
}

/**
 * Whether the planner could have picked these tables: the party may use them, they can be joined,
 * they have enough seats, none is superfluous, and none is held during the stay.
 */
export function suits(tableSet: TableSet, party: Party): boolean {
  const spare = seatsOf(tableSet) - party.size;
  return (
    spare >= 0 &&
    isJoinable(tableSet) &&
    tableSet.every((state) => state.table.seats > spare && allowsParty(state.table, party)) &&
    !tableSet.some((state) => isHeld(state, party))
  );
}

export function meetsWish(tableSet: TableSet, { wishedAreas }: MovableParty): boolean {
  return !wishedAreas || tableSet.every(({ table }) => wishedAreas.has(areaOf(table)));
}

/** Splits the tables that a party may use into those large enough alone and those to be joined. */
function sortChoices<Unit extends { table: Table }>(
  open: readonly Unit[],
  party: Party,
): TableChoices<Unit> {
  const singles: Unit[] = [];
  const byGroup = new Map<string, Unit[]>();
  for (const unit of open) {
    const { table } = unit;
    if (!allowsParty(table, party)) continue;
    if (table.seats >= party.size) singles.push(unit);
    else if (table.group !== null) {
      const group = byGroup.get(table.group);
      if (group) group.push(unit);
      else byGroup.set(table.group, [unit]);
    }
  }
  return { singles, groups: [...byGroup.values()].filter((group) => seatsOf(group) >= party.size) };
}

export function choicesOf(
  tableStates: readonly TableState[],
  movable: MovableParty,
): TableChoices<TableState> {
  return (movable.choices ??= sortChoices(
    tableStates.filter((state) => !isHeld(state, movable)),
    movable.party,
  ));
}

export function isFree(state: TableState, movable: MovableParty): boolean {
  return !state.movables.some((other) => other !== movable && overlap(other, movable));
}

/**
 * How little slack a free table has around the stay, as a whole number below `PER_BOOKABLE`. The
 * shorter of the gaps before and after the stay decides, and then the longer.
 */
function crowdingAt({ holds, movables }: TableState, movable: MovableParty): number {
  let [before, after] = [AMPLE_SLACK_MINUTES, AMPLE_SLACK_MINUTES];
  for (const others of [holds, movables]) {
    for (const other of others) {
      if (other === movable) continue;
      if (other.end <= movable.start)
        before = Math.min(before, (movable.start - other.end) / MINUTE_MS);
      else after = Math.min(after, (other.start - movable.end) / MINUTE_MS);
    }
  }
  const lacking = (minutes: number) => AMPLE_SLACK_MINUTES - Math.floor(minutes);
  return (
    lacking(Math.min(before, after)) * (AMPLE_SLACK_MINUTES + 1) + lacking(Math.max(before, after))
  );
}

/**
 * The smallest free table, or else the smallest free set of joined tables; of equals, the one with
 * the most slack around the stay. The party's wished areas are tried first.
 */
export function smallestFreeSet(
  tableStates: readonly TableState[],
  movable: MovableParty,
): TableSet | undefined {
  const choices = choicesOf(tableStates, movable);
  const smallestIn = (areas: MovableParty['wishedAreas']) => {
    const price = (state: TableState) => {
      const { seats, walkInOnly } = state.table;
      if ((areas && !areas.has(areaOf(state.table))) || !isFree(state, movable)) return Infinity;
      // A walk-in takes a table kept for walk-ins first, which leaves the others for bookings.
      return (
        PER_TABLE + seats * PER_SEAT + (walkInOnly ? 0 : PER_BOOKABLE) + crowdingAt(state, movable)
      );
    };
    const single = cheapestSingle(choices, price);
    return single.tableSet ?? cheapestJoin(choices, movable.party.size, price, single).tableSet;
  };
  return smallestIn(movable.wishedAreas) ?? (movable.wishedAreas && smallestIn(undefined));
}
