import { bumpParties } from './ejection-chain.js';
import { freeSeat } from './choose-tables.js';
import { loadedDice, type Outcome } from './search-budget.js';
import { adopt, planOf, sit, type Layout, type Sitter } from './assignment.js';
import { proveFull } from './prove-full.js';
import { repackRoom, type Appraisals } from './repack-room.js';
import { searchPlans } from './backtrack.js';

// Small, because a day's availability may spend both on each of its start times.
const BUMP_STEPS = 2_000;
const PROOF_STEPS = 2_000;

/** Finds any plan with one more party seated. Without one, the layout stays as it was. */
export function seatNewcomer(
  layout: Layout,
  newcomer: Sitter,
  appraisals: Appraisals = new Map(),
): Outcome {
  const seat = freeSeat(layout.spots, newcomer);
  if (seat) {
    sit(newcomer, seat);
    return 'seated';
  }
  if (proveFull(layout, newcomer)) return 'impossible';

  const before = planOf(layout);
  adopt(layout, before);
  if (bumpParties(layout, [newcomer], { steps: BUMP_STEPS }, loadedDice())) return 'seated';

  adopt(layout, before);
  const outcome = repackRoom(layout, newcomer, appraisals);
  if (outcome !== 'gave-up') return outcome;

  const newcomers = [newcomer, ...layout.sitters.filter((sitter) => sitter.seat && !sitter.home)];
  const budget = { steps: PROOF_STEPS };
  const unlimited = { moves: Infinity, lostWishes: Infinity };
  if (searchPlans(layout, newcomers, unlimited, budget)) return 'seated';
  adopt(layout, before);
  return budget.steps > 0 ? 'impossible' : 'gave-up';
}
