import type { Table } from './types.js';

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

export function cheapestSingle<Unit>({ singles }: Choices<Unit>, price: Price<Unit>): Offer<Unit> {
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
export function cheapestJoin<Unit extends { table: Table }>(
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
