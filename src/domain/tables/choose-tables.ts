import { isHeld, overlap, seatsOf } from './lay-out.js';
import type { Choices, Seat, Sitter, Spot } from './lay-out.js';
import type { Party, Table } from './types.js';

/** What it costs to take a table: positive, and Infinity if it can't be had. */
export type Price = (spot: Spot) => number;

export interface Offer {
  seat: Seat | undefined;
  cost: number;
}

// Above any sum of seats, so that a set of fewer tables always wins.
const PER_TABLE = 1e6;

const welcomes = (table: Table, party: Party) =>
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

export function choicesOf(spots: readonly Spot[], sitter: Sitter): Choices {
  if (sitter.choices) return sitter.choices;
  const { party } = sitter;
  const singles: Spot[] = [];
  const byGroup = new Map<string, Spot[]>();
  for (const spot of spots) {
    const { table } = spot;
    if (!welcomes(table, party) || isHeld(spot, sitter)) continue;
    if (table.seats >= party.size) singles.push(spot);
    else if (table.group !== null && !byGroup.get(table.group)?.push(spot)) {
      byGroup.set(table.group, [spot]);
    }
  }
  const groups = [...byGroup.values()].filter((group) => seatsOf(group) >= party.size);
  return (sitter.choices = { singles, groups });
}

export function cheapestSingle({ singles }: Choices, price: Price): Offer {
  let best: Spot | undefined;
  let cost = Infinity;
  for (const spot of singles) {
    const asked = price(spot);
    if (asked < cost) {
      best = spot;
      cost = asked;
    }
  }
  return { seat: best && [best], cost };
}

interface Join {
  spot: Spot;
  cost: number;
  rest: Join | undefined;
}

/** The cheapest set from one group, if it beats `offer`. A knapsack, as a group may be large. */
export function cheapestJoin(choices: Choices, size: number, price: Price, offer: Offer): Offer {
  let { cost } = offer;
  let best: Join | undefined;
  for (const group of choices.groups) {
    const bySeats: (Join | undefined)[] = [];
    for (const spot of group) {
      const asked = price(spot);
      if (asked >= cost) continue;
      for (let had = bySeats.length - 1; had > 0; had--) {
        const rest = bySeats[had];
        if (!rest || rest.cost + asked >= cost) continue;
        const seats = had + spot.table.seats;
        const join = { spot, cost: rest.cost + asked, rest };
        if (seats >= size) {
          best = join;
          cost = join.cost;
        } else if (join.cost < (bySeats[seats]?.cost ?? Infinity)) bySeats[seats] = join;
      }
      if (asked < (bySeats[spot.table.seats]?.cost ?? Infinity)) {
        bySeats[spot.table.seats] = { spot, cost: asked, rest: undefined };
      }
    }
  }
  if (!best) return offer;
  const seat: Spot[] = [];
  for (let join: Join | undefined = best; join; join = join.rest) seat.push(join.spot);
  return { seat, cost };
}

export function isFree(spot: Spot, sitter: Sitter): boolean {
  return !spot.sitters.some((other) => other !== sitter && overlap(other, sitter));
}

/** The smallest free table, else the smallest free set; in the wished area if it has either. */
export function freeSeat(spots: readonly Spot[], sitter: Sitter): Seat | undefined {
  const choices = choicesOf(spots, sitter);
  const { areaWish, size } = sitter.party;
  const smallestIn = (area: string | null) => {
    const price: Price = (spot) =>
      isFree(spot, sitter) && (area === null || isInArea(spot, area))
        ? PER_TABLE + spot.table.seats
        : Infinity;
    return cheapestJoin(choices, size, price, cheapestSingle(choices, price)).seat;
  };
  return smallestIn(areaWish) ?? (areaWish === null ? undefined : smallestIn(null));
}
