import { cheapestJoin, cheapestSingle, choicesOf, type Price } from './choose-tables.js';
import { inTheWay, overlap, sit, stand, type Layout, type Sitter } from './lay-out.js';

/** Work left to a search, counted in tables looked at. Never in time: answers must repeat. */
export interface Budget {
  steps: number;
}

export const T = { home: 1, seat: 0.02, noise: 0.3, grow: 1, back: 0.5, fifo: 0, area: 0 };

/** The same numbers from 0 to 1 for the same seed. They break ties, so that a search can't circle. */
function tieBreaker(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (state >>> 8) / 0x1000000;
  };
}

/**
 * Seats each standing party where it bumps the least, then those it bumped, until nobody stands.
 * A party weighs more each time it has to look, so the awkward ones settle and the easy ones give
 * way. On failure the layout is left half changed.
 */
export function bumpParties(layout: Layout, first: Sitter[], budget: Budget, seed = 0): boolean {
  const random = tieBreaker(seed);
  const standing = [...first];
  for (const sitter of layout.sitters) sitter.weight = 1;
  const weightOf = (other: Sitter) => other.weight + (other.seat === other.home ? T.home : 0);

  for (let next = standing.pop(); next; next = T.fifo ? standing.shift() : standing.pop()) {
    if (budget.steps <= 0) return false;
    const sitter = next;
    const price: Price = (spot) => {
      budget.steps--;
      let cost = spot.table.seats * T.seat + random() * T.noise;
      for (const other of spot.sitters) if (overlap(other, sitter)) cost += weightOf(other);
      return cost;
    };
    const choices = choicesOf(layout.spots, sitter);
    const offer = cheapestJoin(choices, sitter.party.size, price, cheapestSingle(choices, price));
    const { home } = sitter;
    const homeCost = home && inTheWay(sitter, home).reduce((sum, o) => sum + weightOf(o), 0);
    const seat = homeCost !== undefined && homeCost - T.back <= offer.cost ? home : offer.seat;
    if (!seat) return false;

    budget.steps -= 10;
    const bumped = inTheWay(sitter, seat).sort((a, b) => a.weight - b.weight);
    for (const other of bumped) stand(other);
    standing.push(...bumped);
    sit(sitter, seat);
    sitter.weight += T.grow;
  }
  return true;
}
