import { isOpen } from '../booking.js';
import type { DayState } from '../check-slot.js';
import { blocksOn } from '../closed-tables.js';
import { overlaps, toParty } from '../room.js';
import { replanRoom } from '../tables/replan-room.js';
import type { Move, Party, Room } from '../tables/types.js';

export interface Reseating {
  moves: Move[];
  /** Had a table, and would lose it. */
  stranded: string[];
  /** Had no table, and still have none. */
  tableless: string[];
}

const hasTable = ({ tableIds }: Party) => tableIds.length > 0;

/** Parties whose time is over stay put, but Postgres holds their tables until they are finished. */
function roomWith(dayState: DayState, live: ReadonlySet<string>): Room {
  const parties = dayState.bookings
    .filter(isOpen)
    .map((booking) => toParty(dayState, booking))
    .filter((party) => live.has(party.id) || hasTable(party))
    .map((party) => (live.has(party.id) ? party : { ...party, fixed: true }))
    .toSorted((a, b) => a.start - b.start);
  const { restaurant, bookings } = dayState;
  const days = bookings.filter(({ id }) => live.has(id)).map(({ day }) => day);
  return { tables: restaurant.tables, blocks: blocksOn(restaurant, days), parties };
}

/** Pairs of parties that are at one table at one time, by their ids. */
function meetingsIn({ parties }: Room): Map<string, [earlier: Party, later: Party]> {
  const meetings = new Map<string, [Party, Party]>();
  let present: Party[] = [];
  for (const party of parties) {
    present = present.filter((other) => overlaps(other, party));
    for (const other of present) {
      if (!other.tableIds.some((id) => party.tableIds.includes(id))) continue;
      meetings.set([other.id, party.id].toSorted().join(), [other, party]);
    }
    present.push(party);
  }
  return meetings;
}

/** For each party, the facts about its tables that, if changed, mean it must be placed again. */
function footingsIn({ tables, blocks, parties }: Room): Map<string, string[]> {
  const shapes = new Map(tables.map(({ id, seats, group }) => [id, `${id} ${seats} ${group}`]));
  return new Map(
    parties.map((party) => [
      party.id,
      [
        ...party.tableIds.map((id) => shapes.get(id) ?? `${id} removed`),
        ...blocks
          .filter((block) => party.tableIds.includes(block.tableId) && overlaps(block, party))
          .map(({ id }) => id),
      ],
    ]),
  );
}

/** The parties, as the planner should see them, and the ids of those that the change bears on. */
function disturb(before: Room, after: Room) {
  const [stood, stands] = [footingsIn(before), footingsIn(after)];
  const touched = new Set(
    [...stands].flatMap(([id, facts]) =>
      facts.every((fact) => stood.get(id)?.includes(fact)) ? [] : [id],
    ),
  );

  // The planner lets two parties stay where it finds them, so one of each newly overlapping pair must give up its table.
  const metBefore = meetingsIn(before);
  const standing = new Set<string>();
  const stuck: string[] = [];
  for (const [pair, [earlier, later]] of meetingsIn(after)) {
    if (metBefore.has(pair) || standing.has(earlier.id) || standing.has(later.id)) continue;
    const yielding = [later, earlier].find(({ fixed }) => !fixed);
    if (yielding) standing.add(yielding.id);
    else stuck.push(earlier.id, later.id);
  }
  for (const id of standing) touched.add(id);

  // A party whose table is overstayed had no table before this change either, so it must not block the change.
  const unsettled = replanRoom({ ...before, parties: before.parties.filter(hasTable) });
  const troubled = new Set([...unsettled.unplaced, ...unsettled.moves.map((move) => move.partyId)]);
  const parties = after.parties.filter(hasTable).map((party) => ({
    ...party,
    tableIds: standing.has(party.id) ? [] : party.tableIds,
    fixed: party.fixed || (troubled.has(party.id) && !touched.has(party.id)),
  }));
  return { parties, touched, stuck };
}

/**
 * Fits the `live` bookings to a changed room. Those that have tables come first, so that nobody
 * loses one to a party that never had one.
 */
export function reseat(before: DayState, after: DayState, live: ReadonlySet<string>): Reseating {
  const room = roomWith(after, live);
  if (room.tables.length === 0) {
    const seated = room.parties.filter((party) => live.has(party.id) && hasTable(party));
    const moves = seated.map(({ id }) => ({ partyId: id, tableIds: [] }));
    return { moves, stranded: [], tableless: [] };
  }

  const { parties, touched, stuck } = disturb(roomWith(before, live), room);
  const first = replanRoom({ ...room, parties });
  const lost = [...first.unplaced.filter((id) => touched.has(id)), ...stuck];
  const stranded = lost.filter((id) => live.has(id));
  if (stranded.length > 0) return { moves: [], stranded, tableless: [] };

  const plan = new Map(first.moves.map(({ partyId, tableIds }) => [partyId, tableIds]));
  const waiting = room.parties.filter((party) => !hasTable(party));
  if (waiting.length > 0) {
    const seated = parties.map((one) => ({ ...one, tableIds: plan.get(one.id) ?? one.tableIds }));
    const second = replanRoom({ ...room, parties: [...seated, ...waiting] });
    for (const { partyId, tableIds } of second.moves) plan.set(partyId, tableIds);
  }
  const moves = room.parties.flatMap(({ id, tableIds: had }) => {
    const tableIds = plan.get(id);
    return tableIds && tableIds.join() !== had.join() ? [{ partyId: id, tableIds }] : [];
  });
  return { moves, stranded, tableless: waiting.flatMap(({ id }) => (plan.has(id) ? [] : [id])) };
}
