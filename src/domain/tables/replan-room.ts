import { buildAssignment, isHeld, movesOf, overlap, seatsOf, type TableSet } from './assignment.js';
import { isJoinable } from './choose-tables.js';
import { seatNewcomer } from './find-plan.js';
import { reduceMoves } from './reduce-moves.js';
import type { ScarcityCache } from './repack-room.js';
import type { Party, Replan, Room } from './types.js';

const needsTable = (party: Party, tableSet: TableSet) =>
  tableSet.length < party.tableIds.length ||
  seatsOf(tableSet) < party.size ||
  !isJoinable(tableSet) ||
  tableSet.some((state) => isHeld(state, party));

function isStranded({ tables, blocks }: Room, party: Party): boolean {
  if (!party.fixed || party.tableIds.length === 0) return false;
  const own = tables.filter(({ id }) => party.tableIds.includes(id));
  return (
    own.length < party.tableIds.length ||
    own.reduce((seats, table) => seats + table.seats, 0) < party.size ||
    blocks.some((block) => party.tableIds.includes(block.tableId) && overlap(block, party))
  );
}

/**
 * Splits the parties at each time when the room is empty. The groups share no moment, so each can
 * be planned separately.
 */
function servicesOf(parties: readonly Party[]): Party[][] {
  const services: Party[][] = [];
  let end = -Infinity;
  for (const party of parties.toSorted((a, b) => a.start - b.start)) {
    if (party.start >= end) services.push([]);
    services.at(-1)?.push(party);
    end = Math.max(end, party.end);
  }
  return services;
}

function replanService(room: Room): Replan {
  const assignment = buildAssignment(room, needsTable);
  // Seated and pinned parties go first, then large parties, which have the fewest choices.
  const newcomers = assignment.movables
    .filter(({ original }) => !original)
    .toSorted(({ party: a }, { party: b }) => Number(b.fixed) - Number(a.fixed) || b.size - a.size);
  const scarcityCache: ScarcityCache = new Map();
  const left = newcomers.filter(
    (movable) => seatNewcomer(assignment, movable, scarcityCache) !== 'seated',
  );
  reduceMoves(assignment);
  const unplaced = [
    ...room.parties.filter((party) => isStranded(room, party)),
    ...left.map(({ party }) => party),
  ].toSorted((a, b) => a.start - b.start || (a.id < b.id ? -1 : 1));
  return { moves: movesOf(assignment), unplaced: unplaced.map(({ id }) => id) };
}

/**
 * Seats every party that has no tables or can't keep them, moving as few others as it can.
 * A fixed party is given tables if it has none, but is never taken from the ones it has.
 */
export function replanRoom(room: Room): Replan {
  const replans = servicesOf(room.parties).map((parties) => replanService({ ...room, parties }));
  return {
    moves: replans.flatMap(({ moves }) => moves),
    unplaced: replans.flatMap(({ unplaced }) => unplaced),
  };
}
