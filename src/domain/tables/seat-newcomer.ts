import { auctionPools } from './auction-pools.js';
import { bumpParties } from './bump-parties.js';
import { freeSeat } from './choose-tables.js';
import { dealTables } from './deal-tables.js';
import { loadedDice } from './effort.js';
import { adopt, planOf, sit, type Layout, type Sitter } from './lay-out.js';
import { openMarket } from './open-market.js';
import { poolTables } from './pool-tables.js';
import { proveFull } from './prove-full.js';
import { searchPlans } from './search-plans.js';
import { valuePools } from './value-pools.js';

/** `gave-up`: the budget ended, so a plan may yet exist. */
export type Outcome = 'seated' | 'impossible' | 'gave-up';

// Small, because a day's availability may spend them all on each of its start times.
const BUMP_STEPS = 3_000;
const VALUATION_STEPS = 400_000;
const AUCTION_STEPS_PER_PARTY = 1_500;
const MOST_AUCTION_STEPS = 150_000;
const PROOF_STEPS = 4_000;

/** Finds any plan with one more party seated. Without one, the layout stays as it was. */
export function seatNewcomer(layout: Layout, newcomer: Sitter): Outcome {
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
  const pooling = poolTables(layout, newcomer);
  const market = openMarket(pooling);
  const isPayable = valuePools(market, { steps: VALUATION_STEPS });
  if (!isPayable && market.isComplete) return 'impossible';
  const steps = Math.min(MOST_AUCTION_STEPS, AUCTION_STEPS_PER_PARTY * pooling.claims.length);
  const won = isPayable && auctionPools(market, { steps });
  if (won) {
    dealTables(pooling.claims, won);
    return 'seated';
  }

  const newcomers = [newcomer, ...layout.sitters.filter((sitter) => sitter.seat && !sitter.home)];
  const budget = { steps: PROOF_STEPS };
  const unlimited = { moves: Infinity, lostWishes: Infinity };
  if (searchPlans(layout, newcomers, unlimited, budget)) return 'seated';
  adopt(layout, before);
  return budget.steps > 0 ? 'impossible' : 'gave-up';
}
