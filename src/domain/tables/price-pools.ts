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
  version = 0;
  private readonly lots: Lot[] = [];

  constructor(readonly pool: Pool) {
    this.spare = pool.open.slice();
    this.worth = new Float64Array(pool.open.length);
    this.surcharge = new Float64Array(pool.open.length).fill(LEAST_SURCHARGE);
  }

  lotOf(tables: number): Lot {
    return (this.lots[tables] ??= new Lot(this, tables));
  }

  claim(tables: number, first: number, last: number): void {
    for (let moment = first; moment < last; moment++) {
      this.spare[moment] = (this.spare[moment] ?? 0) - tables;
    }
    this.version++;
  }

  raise(moment: number, amount: number): void {
    const raised = (this.surcharge[moment] ?? 0) * RISE + amount;
    this.surcharge[moment] = Math.min(MOST_SURCHARGE, raised);
    this.version++;
  }

  /** Surcharges fall where tables go unclaimed. */
  relax(): void {
    for (let moment = 0; moment < this.spare.length; moment++) {
      if ((this.spare[moment] ?? 0) <= 0) continue;
      const above = (this.surcharge[moment] ?? 0) - LEAST_SURCHARGE;
      this.surcharge[moment] = LEAST_SURCHARGE + above * FALL;
    }
    this.version++;
  }
}

/** So many tables of one stall. */
export class Lot {
  /** The auction spends its time here, so a stay's cost is one subtraction of running totals. */
  private readonly totals: Float64Array;
  private version = -1;

  constructor(
    readonly stall: Stall,
    readonly tables: number,
  ) {
    this.totals = new Float64Array(stall.spare.length + 1);
  }

  isOpen(first: number, last: number): boolean {
    for (let moment = first; moment < last; moment++) {
      if ((this.stall.pool.open[moment] ?? 0) < this.tables) return false;
    }
    return true;
  }

  /** What the choosing party pays for moments `first` up to but not including `last`. */
  costOf(first: number, last: number): number {
    const { stall, totals } = this;
    if (stall.own > 0) {
      let cost = 0;
      for (let moment = first; moment < last; moment++) cost += this.costAt(moment);
      return cost;
    }
    if (this.version !== stall.version) this.addUp();
    return (totals[last] ?? 0) - (totals[first] ?? 0);
  }

  private addUp(): void {
    for (let moment = 0, total = 0; moment < this.stall.spare.length; moment++) {
      this.totals[moment + 1] = total += this.costAt(moment);
    }
    this.version = this.stall.version;
  }

  private costAt(moment: number): number {
    const { stall, tables } = this;
    const free = Math.max(0, Math.min(tables, (stall.spare[moment] ?? 0) + stall.own));
    return (
      (stall.worth[moment] ?? 0) * WORTH_WEIGHT * tables +
      (stall.surcharge[moment] ?? 0) * (tables - free + free * SHARE_WHEN_FREE)
    );
  }
}
