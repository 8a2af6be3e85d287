import { inTheWay, planOf, sendHome, sit, stand } from './assignment.js';
import type { Layout, Plan, Seat, Sitter, Spot } from './assignment.js';
import { choicesOf, meetsWish } from './choose-tables.js';
import type { Budget } from './search-budget.js';

/** What a plan must stay within. */
export interface Limits {
  moves: number;
  lostWishes: number;
}

interface Option {
  seat: Seat;
  bumped: Sitter[];
}

/** A wish counts as lost unless the party was going without it already. */
export function losesWish({ party, home }: Sitter, seat: Seat): boolean {
  return !meetsWish(seat, party) && (!home || meetsWish(home, party));
}

/** Every seat that bumps at most `most` parties, and none that the search has already placed. */
function optionsOf(layout: Layout, sitter: Sitter, most: number, budget: Budget): Option[] {
  const options: Option[] = [];
  const bumpedFrom = (seat: Seat) => {
    budget.steps -= seat.length;
    const bumped = inTheWay(sitter, seat);
    const allowed = bumped.length <= most && bumped.every((other) => other.seat === other.home);
    return allowed ? bumped : undefined;
  };
  // Largest tables first, stopping once there are enough seats: no set has a table to spare.
  const join = (group: Spot[], below: number, taken: Seat, missing: number) => {
    for (let index = below - 1; index >= 0 && budget.steps > 0; index--) {
      const spot = group[index];
      if (!spot || spot.table.seats * (index + 1) < missing) return;
      const seat = [...taken, spot];
      const bumped = bumpedFrom(seat);
      if (!bumped) continue;
      if (spot.table.seats >= missing) options.push({ seat, bumped });
      else join(group, index, seat, missing - spot.table.seats);
    }
  };
  const { singles, groups } = choicesOf(layout.spots, sitter);
  for (const spot of singles) {
    const seat = [spot];
    const bumped = bumpedFrom(seat);
    if (bumped) options.push({ seat, bumped });
  }
  for (const group of groups) join(group, group.length, [], sitter.party.size);
  return options;
}

/**
 * Tries every way to seat the newcomers, starting from everyone at their own tables: place one
 * standing party for good, and whoever it bumps stands. With budget left over, no plan means that
 * none exists within the limits.
 */
export function searchPlans(
  layout: Layout,
  newcomers: readonly Sitter[],
  limits: Limits,
  budget: Budget,
): Plan | undefined {
  const search = (standing: readonly Sitter[], moves: number, wishes: number): boolean => {
    let tightest: { sitter: Sitter; options: Option[] } | undefined;
    for (const sitter of standing) {
      const options = optionsOf(layout, sitter, moves, budget);
      if (options.length === 0 || budget.steps <= 0) return false;
      if (!tightest || options.length < tightest.options.length) tightest = { sitter, options };
    }
    if (!tightest) return true;

    const { sitter, options } = tightest;
    const others = standing.filter((other) => other !== sitter);
    for (const { seat, bumped } of options.toSorted((a, b) => a.bumped.length - b.bumped.length)) {
      const wishesLeft = wishes - Number(losesWish(sitter, seat));
      if (wishesLeft < 0) continue;
      budget.steps -= 5;
      for (const other of bumped) stand(other);
      sit(sitter, seat);
      if (search([...others, ...bumped], moves - bumped.length, wishesLeft)) return true;
      stand(sitter);
      for (const other of bumped) if (other.home) sit(other, other.home);
      if (budget.steps <= 0) break;
    }
    return false;
  };
  sendHome(layout);
  return search(newcomers, limits.moves, limits.lostWishes) ? planOf(layout) : undefined;
}
