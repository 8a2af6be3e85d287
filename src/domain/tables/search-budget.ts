/**
 * The work that a search may still do, at about one step for each table it considers. Counting
 * steps instead of time gives the same answer on any machine.
 */
export interface Budget {
  steps: number;
}

/** `gave-up` means that the search ended without a plan or a proof, so a plan may still exist. */
export type PlanSearchOutcome = 'seated' | 'impossible' | 'gave-up';

/** Returns a number from 0 up to but not including 1. */
export type Random = () => number;

/** Seeded, so that a plan is reproducible. The searches break ties at random to avoid cycling. */
export function seededRandom(): Random {
  let state = 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (state >>> 8) / 0x1000000;
  };
}

export function pick<Item>(items: readonly Item[], random: Random): Item | undefined {
  return items[Math.floor(random() * items.length)];
}
