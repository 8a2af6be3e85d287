import { movesOf } from './assignment.js';
import { planFinder } from './find-plan.js';
import { reduceMoves } from './reduce-moves.js';
import type { Party, Placement, Room } from './types.js';

/**
 * Picks tables for a party that `room` does not hold: the ones it has, else the smallest table,
 * else the smallest joined set, else a plan that moves others. A fixed party with tables gets
 * exactly those.
 */
export function placeParty(room: Room, party: Party): Placement {
  const finding = planFinder(room)(party);
  if (!finding.found) return finding;
  reduceMoves(finding.assignment);
  const moves = movesOf(finding.assignment);
  return {
    found: true,
    tableIds: moves.find(({ partyId }) => partyId === party.id)?.tableIds ?? [...party.tableIds],
    moves: moves.filter(({ partyId }) => partyId !== party.id),
  };
}
