import type { Instant } from '../zone.js';
import { planFinder } from './find-plan.js';
import type { Party, Room } from './types.js';

/** The first time from `party.start` through `latest` at which a stay of its length gets a table. */
export function earliestStart(room: Room, party: Party, latest: Instant): Instant | undefined {
  const findPlan = planFinder(room);
  const length = party.end - party.start;
  // A table becomes free only when a stay or a block ends, so only those times are tried.
  const ends = [...room.parties, ...room.blocks].map(({ end }) => end);
  return [...new Set([party.start, ...ends])]
    .filter((start) => party.start <= start && start <= latest)
    .toSorted((a, b) => a - b)
    .find((start) => findPlan({ ...party, start, end: start + length }).found);
}
