import { isOpen } from '../booking.js';
import type { Scene } from '../check-slot.js';
import { overlaps, toParty } from '../room.js';
import { replanRoom } from '../tables/replan-room.js';
import type { Move, Party } from '../tables/types.js';

export interface Reseating {
  moves: Move[];
  /** Had a table, and would lose it. */
  stranded: string[];
  /** Had no table, and still have none. */
  tableless: string[];
}

/** Parties whose time is over stay put, but Postgres still holds their tables until they are finished. */
function partiesOf(scene: Scene, live: ReadonlySet<string>): Party[] {
  return scene.bookings
    .filter((booking) => isOpen(booking) && (live.has(booking.id) || booking.tableIds.length > 0))
    .map((booking) => toParty(scene, booking))
    .map((party) => (live.has(party.id) ? party : { ...party, fixed: true }));
}

/** The planner moves neither of two fixed parties, so it can't see that a longer gap makes them meet. */
function fixedTogether(parties: readonly Party[]): string[] {
  const fixed = parties.filter((party) => party.fixed);
  const meet = (a: Party, b: Party) =>
    a !== b && overlaps(a, b) && a.tableIds.some((id) => b.tableIds.includes(id));
  return fixed.filter((party) => fixed.some((other) => meet(party, other))).map(({ id }) => id);
}

function keepTables(scene: Scene, live: ReadonlySet<string>) {
  const parties = partiesOf(scene, live).filter(({ tableIds }) => tableIds.length > 0);
  const { moves, unplaced } = replanRoom({ ...scene.restaurant, parties });
  return { moves, lost: [...unplaced, ...fixedTogether(parties)].filter((id) => live.has(id)) };
}

/**
 * Fits the `live` bookings to a changed room. Those that have tables come first, so that nobody
 * loses one to a party that never had one.
 */
export function reseat(before: Scene, after: Scene, live: ReadonlySet<string>): Reseating {
  const parties = partiesOf(after, live);
  if (after.restaurant.tables.length === 0) {
    const seated = parties.filter(({ id, tableIds }) => live.has(id) && tableIds.length > 0);
    const moves = seated.map(({ id }) => ({ partyId: id, tableIds: [] }));
    return { moves, stranded: [], tableless: [] };
  }

  const { moves, lost } = keepTables(after, live);
  // A party that sits behind an overstay was in trouble already.
  const lostAlready = lost.length > 0 ? keepTables(before, live).lost : [];
  const stranded = lost.filter((id) => !lostAlready.includes(id));
  if (stranded.length > 0 || parties.every(({ tableIds }) => tableIds.length > 0)) {
    return { moves, stranded, tableless: [] };
  }

  const plan = new Map(moves.map((move) => [move.partyId, move]));
  const moved = parties.map((party) => ({
    ...party,
    tableIds: plan.get(party.id)?.tableIds ?? party.tableIds,
  }));
  for (const move of replanRoom({ ...after.restaurant, parties: moved }).moves) {
    plan.set(move.partyId, move);
  }
  const tableless = parties.filter(({ id, tableIds }) => tableIds.length === 0 && !plan.has(id));
  return { moves: [...plan.values()], stranded, tableless: tableless.map(({ id }) => id) };
}
