import { inTheWay, overlap, sit, stand } from './assignment.js';
import type { Layout, Seat, Sitter, Spot } from './assignment.js';
import { cheapestSeat, choicesOf } from './choose-tables.js';
import type { Budget, Dice } from './search-budget.js';

// Costs are in parties bumped. Seats and dice only decide between tables that bump as many.
const PER_SEAT = 0.02;
const NOISE = 0.3;
const PULL_OF_HOME = 0.5;
const STEPS_PER_TURN = 10;

/** How unwilling the search is to bump this party: more so if that would be one more move. */
const weightOf = (sitter: Sitter) => sitter.turns + (sitter.seat === sitter.home ? 2 : 1);

function leastBumping(
  layout: Layout,
  sitter: Sitter,
  budget: Budget,
  dice: Dice,
): Seat | undefined {
  const { home, party } = sitter;
  const homeCost = home
    ? inTheWay(sitter, home).reduce((sum, other) => sum + weightOf(other), -PULL_OF_HOME)
    : Infinity;
  if (homeCost < 0) return home;
  const offer = cheapestSeat(choicesOf(layout.spots, sitter), party.size, (spot: Spot) => {
    budget.steps--;
    let cost = spot.table.seats * PER_SEAT + dice() * NOISE;
    for (const other of spot.sitters) if (overlap(other, sitter)) cost += weightOf(other);
    return cost;
  });
  return homeCost <= offer.cost ? home : offer.seat;
}

/** Takes a seat, and returns those who had to stand for it. */
export function bump(sitter: Sitter, seat: Seat): Sitter[] {
  const bumped = inTheWay(sitter, seat).toSorted((a, b) => a.turns - b.turns);
  for (const other of bumped) stand(other);
  sit(sitter, seat);
  sitter.turns++;
  return bumped;
}

/**
 * Seats each standing party where it bumps the least, then those it bumped, until nobody stands.
 * A party weighs more with each turn it takes, so the awkward ones settle and the easy ones give
 * way. On failure the layout is left half changed.
 */
export function bumpParties(
  layout: Layout,
  first: readonly Sitter[],
  budget: Budget,
  dice: Dice,
): boolean {
  const standing = [...first];
  for (let sitter = standing.pop(); sitter; sitter = standing.pop()) {
    const seat = budget.steps > 0 && leastBumping(layout, sitter, budget, dice);
    if (!seat) return false;
    budget.steps -= STEPS_PER_TURN;
    standing.push(...bump(sitter, seat));
  }
  return true;
}
