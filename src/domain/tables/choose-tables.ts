import { isHeld, overlap, seatsOf, type Seat, type Sitter, type Spot } from './assignment.js';
import type { Party, Table } from './types.js';

/** The tables open to one party, smallest first. */
export interface Choices<Unit> {
  /** Large enough alone. */
  singles: Unit[];
  /** For each group that can seat the party, its tables that are too small alone. */
  groups: Unit[][];
}

/** What it costs to take a table: positive, and Infinity if it can't be had. */
type Price<Unit> = (unit: Unit) => number;

interface Offer<Unit> {
  seat: readonly Unit[] | undefined;
  cost: number;
}

interface Join<Unit> {
  unit: Unit;
  cost: number;
  rest: Join<Unit> | undefined;
}

function cheapestSingle<Unit>({ singles }: Choices<Unit>, price: Price<Unit>): Offer<Unit> {
  let best: Unit | undefined;
  let cost = Infinity;
  for (const unit of singles) {
    const asked = price(unit);
    if (asked < cost) {
      best = unit;
      cost = asked;
    }
  }
  return { seat: best && [best], cost };
}

/** The cheapest set from one group, if it beats `offer`. A knapsack, as a group may be large. */
function cheapestJoin<Unit extends { table: Table }>(
  { groups }: Choices<Unit>,
  size: number,
  price: Price<Unit>,
  offer: Offer<Unit>,
): Offer<Unit> {
  let { cost } = offer;
  let best: Join<Unit> | undefined;
  for (const group of groups) {
    const bySeats: (Join<Unit> | undefined)[] = [];
    for (const unit of group) {
      const asked = price(unit);
      if (asked >= cost) continue;
      for (let had = bySeats.length - 1; had >= 0; had--) {
        const rest = bySeats[had];
        if (!rest || rest.cost + asked >= cost) continue;
        const seats = had + unit.table.seats;
        const join = { unit, cost: rest.cost + asked, rest };
        if (seats >= size) {
          best = join;
          cost = join.cost;
        } else if (join.cost < (bySeats[seats]?.cost ?? Infinity)) bySeats[seats] = join;
      }
      if (asked < (bySeats[unit.table.seats]?.cost ?? Infinity)) {
        bySeats[unit.table.seats] = { unit, cost: asked, rest: undefined };
      }
    }
  }
  if (!best) return offer;
  const seat: Unit[] = [];
  for (let join: Join<Unit> | undefined = best; join; join = join.rest) seat.push(join.unit);
  return { seat, cost };
}

export function cheapestSeat<Unit extends { table: Table }>(
  choices: Choices<Unit>,
  size: number,
  price: Price<Unit>,
): Offer<Unit> {
  return cheapestJoin(choices, size, price, cheapestSingle(choices, price));
}

// Above any sum of seats, so that a set of fewer tables always wins.
const PER_TABLE = 1e6;

export const welcomes = (table: Table, party: Party) =>
  table.minParty <= party.size && (party.walkIn || !table.walkInOnly);

export function isJoinable(seat: Seat): boolean {
  const group = seat[0]?.table.group ?? null;
  return seat.length === 1 || (group !== null && seat.every(({ table }) => table.group === group));
}

/** Whether the planner could have picked these tables: allowed, enough, and none to spare. */
export function suits(seat: Seat, party: Party): boolean {
  const spare = seatsOf(seat) - party.size;
  return (
    spare >= 0 &&
    isJoinable(seat) &&
    seat.every((spot) => spot.table.seats > spare && welcomes(spot.table, party)) &&
    !seat.some((spot) => isHeld(spot, party))
  );
}

const isInArea = ({ table }: Spot, area: string) =>
  table.area?.toLowerCase() === area.toLowerCase();

export function meetsWish(seat: Seat, { areaWish }: Party): boolean {
  return areaWish === null || seat.every((spot) => isInArea(spot, areaWish));
}

/** Sorts the tables that are open to a party into those that do alone and those to join. */
function sortChoices<Unit extends { table: Table }>(
  open: readonly Unit[],
  party: Party,
): Choices<Unit> {
  const singles: Unit[] = [];
  const byGroup = new Map<string, Unit[]>();
  for (const unit of open) {
    const { table } = unit;
    if (!welcomes(table, party)) continue;
    if (table.seats >= party.size) singles.push(unit);
    else if (table.group !== null) {
      const group = byGroup.get(table.group);
      if (group) group.push(unit);
      else byGroup.set(table.group, [unit]);
    }
  }
  return { singles, groups: [...byGroup.values()].filter((group) => seatsOf(group) >= party.size) };
}

export function choicesOf(spots: readonly Spot[], sitter: Sitter): Choices<Spot> {
  return (sitter.choices ??= sortChoices(
    spots.filter((spot) => !isHeld(spot, sitter)),
    sitter.party,
  ));
}

export function isFree(spot: Spot, sitter: Sitter): boolean {
  return !spot.sitters.some((other) => other !== sitter && overlap(other, sitter));
}

/** The smallest free table, else the smallest free set; in the wished area if it has either. */
export function freeSeat(spots: readonly Spot[], sitter: Sitter): Seat | undefined {
  const choices = choicesOf(spots, sitter);
  const { areaWish, size } = sitter.party;
  const smallestIn = (area: string | null) => {
    const price = (spot: Spot) =>
      isFree(spot, sitter) && (area === null || isInArea(spot, area))
        ? PER_TABLE + spot.table.seats
        : Infinity;
    const single = cheapestSingle(choices, price);
    return single.seat ?? cheapestJoin(choices, size, price, single).seat;
  };
  return smallestIn(areaWish) ?? (areaWish === null ? undefined : smallestIn(null));
}
