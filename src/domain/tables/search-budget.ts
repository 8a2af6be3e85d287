/** Work left to a search, about one step for each table weighed. Never time: answers must repeat. */
export interface Budget {
  steps: number;
}

/** `gave-up`: the budget ended, so a plan may yet exist. */
export type PlanSearchOutcome = 'seated' | 'impossible' | 'gave-up';

/** A number from 0 to 1. */
export type Random = () => number;

/** The same throws every time. They break ties, so that a search doesn't go round in a circle. */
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
