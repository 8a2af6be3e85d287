import { findPlan } from './find-plan.js';
import type { Party, Room, Span } from './types.js';

/** For each span, whether `placeParty` would find tables. It skips the work of reducing moves. */
export function placeableSpans(
  room: Room,
  party: Omit<Party, 'start' | 'end'>,
  spans: readonly Span[],
): boolean[] {
  return spans.map(({ start, end }) => findPlan(room, { ...party, start, end }).found);
}
