import { smallestFreeSet } from '../../../src/domain/tables/choose-tables.js';
import { buildAssignment, overlap, tableIdsOf } from '../../../src/domain/tables/assignment.js';
import type { Party, Placement, Room, Table } from '../../../src/domain/tables/types.js';
import type { Request } from './rooms.js';

export type Planner = (room: Room, party: Party) => Placement;

export interface Decision {
  room: Room;
  party: Party;
  placement: Placement;
}

/** The planner's own first choice, joined tables and wishes included, but it never moves anyone. */
export const smallestFit: Planner = (room, party) => {
  const assignment = buildAssignment(
    { ...room, parties: [...room.parties, party] },
    (other) => other === party,
  );
  const movable = assignment.movables.find(({ original }) => !original);
  const tableSet = movable && smallestFreeSet(assignment.tableStates, movable);
  return tableSet
    ? { found: true, tableIds: tableIdsOf(tableSet), moves: [] }
    : { found: false, exhaustive: false };
};

function checkPlan({ tables, parties }: Room): void {
  for (const party of parties) {
    const own = tables.filter(({ id }) => party.tableIds.includes(id));
    const clash = parties.some(
      (other) =>
        other !== party &&
        overlap(other, party) &&
        other.tableIds.some((id) => party.tableIds.includes(id)),
    );
    if (clash || own.reduce((seats, table) => seats + table.seats, 0) < party.size) {
      throw new Error(`The plan does not seat ${party.id}.`);
    }
  }
}

/** Plays the requests to a planner. A cancellation picks an earlier request, booked or not. */
export function runStream(tables: Table[], requests: Request[], planner: Planner) {
  let room: Room = { tables, blocks: [], parties: [] };
  const decisions: Decision[] = [];
  for (const request of requests) {
    if ('cancel' in request) {
      const { id } = decisions[Math.floor(request.cancel * decisions.length)].party;
      room = { ...room, parties: room.parties.filter((party) => party.id !== id) };
      continue;
    }
    const { party, pinned } = request;
    const placement = planner(room, party);
    decisions.push({ room, party, placement });
    if (!placement.found) continue;
    const moves = new Map(placement.moves.map((move) => [move.partyId, move.tableIds]));
    const others = room.parties.map((other) => ({
      ...other,
      tableIds: moves.get(other.id) ?? other.tableIds,
    }));
    room = {
      ...room,
      parties: [...others, { ...party, tableIds: placement.tableIds, fixed: pinned }],
    };
    if (moves.size > 0) checkPlan(room);
  }
  return { decisions, room, covers: room.parties.reduce((sum, { size }) => sum + size, 0) };
}
