import type { Layout, Sitter, Spot } from './assignment.js';
import { valuePools } from './lagrangian-prices.js';
import { openMarket, type Market } from './pool-model.js';
import { dealTables, movableFor, poolTables } from './pool-tables.js';
import { Auction } from './repair-overloads.js';
import type { Outcome } from './search-budget.js';

/** What each table is worth at each moment, before any newcomer. */
interface Appraisal {
  moments: readonly number[];
  worthOf: Map<Spot, Float64Array>;
}

/** Kept for one room, by the parties appraised: a day's availability asks about the same ones. */
export type Appraisals = Map<string, Appraisal>;

const FIRST_ROUNDS = { from: 0, to: 120 };
const FIRST_STEPS = 220_000;
const LATER_ROUNDS = { from: 30, to: 110 };
const LATER_STEPS = 45_000;
const AUCTION_STEPS_PER_PARTY = 600;
const MOST_AUCTION_STEPS = 80_000;
// A price of nothing could never rise again, as prices move by a factor.
const LEAST_WORTH = 0.01;

function appraise(spots: readonly Spot[], sitters: readonly Sitter[]): Appraisal {
  const pooling = poolTables(spots, sitters);
  const market = openMarket(pooling);
  valuePools(market, FIRST_ROUNDS, { steps: FIRST_STEPS });
  const worths = market.stalls.flatMap(({ pool, worth }) =>
    pool.spots.map((spot) => [spot, worth] as const),
  );
  return { moments: pooling.moments, worthOf: new Map(worths) };
}

function startFrom(appraisal: Appraisal, { stalls }: Market, moments: readonly number[]): void {
  const known = moments.map((moment) => appraisal.moments.indexOf(moment));
  for (const { pool, worth, trialPrices } of stalls) {
    const before = pool.spots[0] && appraisal.worthOf.get(pool.spots[0]);
    worth.set(known.map((index) => Math.max(LEAST_WORTH, before?.[index] ?? 0)));
    trialPrices.set(worth);
  }
}

/**
 * The search for a room that is nearly full: pool the alike tables, work out which are scarce,
 * auction them, and deal them out. Unless it seats the newcomer, the layout stays as it was.
 */
export function repackRoom(layout: Layout, newcomer: Sitter, appraisals: Appraisals): Outcome {
  const movable = movableFor(layout, newcomer);
  const others = movable.filter((sitter) => sitter !== newcomer);
  const key = `${others.length} ${others[0]?.party.id}`;
  const appraisal = appraisals.get(key) ?? appraise(layout.spots, others);
  appraisals.set(key, appraisal);

  const pooling = poolTables(layout.spots, movable);
  const market = openMarket(pooling);
  startFrom(appraisal, market, pooling.moments);
  if (!valuePools(market, LATER_ROUNDS, { steps: LATER_STEPS })) {
    return market.isComplete ? 'impossible' : 'gave-up';
  }
  const steps = Math.min(MOST_AUCTION_STEPS, AUCTION_STEPS_PER_PARTY * movable.length);
  const won = new Auction(market, { steps }).run();
  if (!won) return 'gave-up';
  dealTables(pooling.claims, won);
  return 'seated';
}
