import type { Pool } from './pool-tables.js';

// These were tuned on requests that an exact solver could seat and simpler searches could not.
const WORTH_WEIGHT = 4;
// A free table pays part of the surcharge too, or parties would squander the contested ones.
const SHARE_WHEN_FREE = 0.4;
const RISE = 1.35;
const FALL = 0.6;
const LEAST_SURCHARGE = 0.5;
const MOST_SURCHARGE = 1e6;

/** A pool with a price for each moment: a standing worth, and a surcharge while it is fought over. */
export class Stall {
  /** Open tables that nobody claims; negative when too many are claimed. */
  readonly spare: Int32Array;
  /** About 1 for a table of average scarcity. */
  readonly worth: Float64Array;
  readonly surcharge: Float64Array;
  /** How many of these tables the party that is choosing has already. */
  own = 0;

  /** While the worth is worked out: the prices on trial, and their running totals. */
  readonly trialPrices: Float64Array;
  readonly totals: Float64Array;
  /** At those prices, how many more tables are wanted than at the moment before. */
  readonly arrivals: Float64Array;

  constructor(readonly pool: Pool) {
    this.spare = pool.open.slice();
    this.worth = new Float64Array(pool.open.length);
    this.trialPrices = new Float64Array(pool.open.length).fill(1);
    this.totals = new Float64Array(pool.open.length + 1);
    this.arrivals = new Float64Array(pool.open.length + 1);
    this.surcharge = new Float64Array(pool.open.length).fill(LEAST_SURCHARGE);
  }

  isOpen(tables: number, first: number, last: number): boolean {
    for (let moment = first; moment < last; moment++) {
      if ((this.pool.open[moment] ?? 0) < tables) return false;
    }
    return true;
  }

  /** The part of the price that stays the same throughout an auction. */
  baseOf(tables: number, first: number, last: number): number {
    let worth = 0;
    for (let moment = first; moment < last; moment++) worth += this.worth[moment] ?? 0;
    return tables * (worth * WORTH_WEIGHT + (last - first) * LEAST_SURCHARGE * SHARE_WHEN_FREE);
  }

  /** What the choosing party pays on top of that; never negative. */
  extraOf(tables: number, first: number, last: number): number {
    let extra = 0;
    for (let moment = first; moment < last; moment++) {
      const free = Math.max(0, Math.min(tables, (this.spare[moment] ?? 0) + this.own));
      extra += (this.surcharge[moment] ?? 0) * (tables - free + free * SHARE_WHEN_FREE);
    }
    return extra - tables * (last - first) * LEAST_SURCHARGE * SHARE_WHEN_FREE;
  }

  claim(tables: number, first: number, last: number): void {
    for (let moment = first; moment < last; moment++) {
      this.spare[moment] = (this.spare[moment] ?? 0) - tables;
    }
  }

  raise(moment: number, amount: number): void {
    const raised = (this.surcharge[moment] ?? 0) * RISE + amount;
    this.surcharge[moment] = Math.min(MOST_SURCHARGE, raised);
  }

  /** Surcharges fall where tables go unclaimed. */
  relax(): void {
    for (let moment = 0; moment < this.spare.length; moment++) {
      if ((this.spare[moment] ?? 0) <= 0) continue;
      const above = (this.surcharge[moment] ?? 0) - LEAST_SURCHARGE;
      this.surcharge[moment] = LEAST_SURCHARGE + above * FALL;
    }
  }
}
