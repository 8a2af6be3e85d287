import { bumpParties } from './bump-parties.js';
import { freeSeat } from './choose-tables.js';
import { adopt, planOf, sit, type Layout, type Sitter } from './lay-out.js';
import { proveFull } from './prove-full.js';
import { searchPlans } from './search-plans.js';

/** `gave-up`: the budget ended, so a plan may yet exist. */
export type Outcome = 'seated' | 'impossible' | 'gave-up';

// Small, because a day's availability may spend both on each of its start times.
export const B = { bump: 100_000, proof: 10_000 };

/** Finds any plan with one more party seated. Without one, the layout stays as it was. */
export function seatNewcomer(layout: Layout, newcomer: Sitter): Outcome {
  const seat = freeSeat(layout.spots, newcomer);
  if (seat) {
    sit(newcomer, seat);
    return 'seated';
  }
  if (proveFull(layout, newcomer)) return 'impossible';

  const before = planOf(layout);
  const newcomers = [newcomer, ...layout.sitters.filter((sitter) => sitter.seat && !sitter.home)];
  if (bumpParties(layout, [newcomer], { steps: B.bump })) return 'seated';

  const budget = { steps: B.proof };
  const unlimited = { moves: Infinity, lostWishes: Infinity };
  if (searchPlans(layout, newcomers, unlimited, budget)) return 'seated';
  adopt(layout, before);
  return budget.steps > 0 ? 'impossible' : 'gave-up';
}
