import { planFinder } from './find-plan.js';
import type { Party, Room, TimeSpan } from './types.js';

/** For each span, whether `placeParty` would find tables. It skips the work of reducing moves. */
export function placeableSpans(
  room: Room,
  party: Omit<Party, 'start' | 'end'>,
  spans: readonly TimeSpan[],
): boolean[] {
  const findPlan = planFinder(room);
  return spans.map(({ start, end }) => findPlan({ ...party, start, end }).found);
}
