import type { Choices } from './choose-tables.js';
import type { Move, Party, Room, Span, Table } from './types.js';

/** A table while a search runs. */
export interface Spot {
  readonly table: Table;
  /** Blocks and fixed parties. */
  readonly holds: Span[];
  readonly sitters: Sitter[];
}

/** One table, or several joined. */
export type Seat = readonly Spot[];

/** A movable party while a search runs. */
export interface Sitter extends Span {
  readonly party: Party;
  /** Where it may stay without counting as moved; undefined if it needs a table. */
  readonly home: Seat | undefined;
  seat: Seat | undefined;
  /** The tables it could have if every movable party stood up; filled in when first needed. */
  choices: Choices<Spot> | undefined;
  /** How often it has had to look for a seat since the layout was last reset. */
  turns: number;
}

export interface Layout {
  readonly spots: readonly Spot[];
  readonly sitters: readonly Sitter[];
}

/** Every sitter's seat, in the order of `Layout.sitters`. */
export type Plan = readonly (Seat | undefined)[];

const byName = new Intl.Collator('en', { numeric: true }).compare;
const byId = (a: { id: string }, b: { id: string }) => (a.id < b.id ? -1 : Number(a.id > b.id));

/** Of equal tables, those that serve the fewest purposes go first and leave the others free. */
const byPreference = (a: Table, b: Table) =>
  a.seats - b.seats ||
  Number(b.walkInOnly) - Number(a.walkInOnly) ||
  Number(a.group !== null) - Number(b.group !== null) ||
  byName(a.name, b.name) ||
  byId(a, b);

const byArrival = (a: Party, b: Party) => a.start - b.start || byId(a, b);

export const overlap = (a: Span, b: Span) => a.start < b.end && b.start < a.end;
export const isHeld = (spot: Spot, span: Span) => spot.holds.some((hold) => overlap(hold, span));
export const seatsOf = (seat: readonly { table: Table }[]) =>
  seat.reduce((sum, spot) => sum + spot.table.seats, 0);
const isSameSeat = (a: Seat, b: Seat) =>
  a.length === b.length && a.every((spot) => b.includes(spot));

function sitterOf(party: Party, home: Seat | undefined): Sitter {
  const { start, end } = party;
  return { party, start, end, home, seat: undefined, choices: undefined, turns: 0 };
}

/**
 * Sorts the room, so that no answer depends on the order of its lists, and seats everyone where
 * they are now, except those that `needsTable` picks.
 */
export function layOut(room: Room, needsTable: (party: Party, seat: Seat) => boolean): Layout {
  const spots = room.tables
    .toSorted(byPreference)
    .map((table): Spot => ({ table, holds: [], sitters: [] }));
  const spotsById = new Map(spots.map((spot) => [spot.table.id, spot]));
  const seatOf = (party: Party) => party.tableIds.flatMap((id) => spotsById.get(id) ?? []);
  const isFixed = (party: Party) => party.fixed && party.tableIds.length > 0;

  for (const { tableId, start, end } of room.blocks) {
    spotsById.get(tableId)?.holds.push({ start, end });
  }
  for (const party of room.parties.filter(isFixed)) {
    for (const spot of seatOf(party)) spot.holds.push({ start: party.start, end: party.end });
  }
  const sitters = room.parties
    .filter((party) => !isFixed(party))
    .toSorted(byArrival)
    .map((party) => {
      const seat = seatOf(party);
      return sitterOf(party, needsTable(party, seat) ? undefined : seat);
    });
  const layout = { spots, sitters };
  sendHome(layout);
  return layout;
}

/** The same tables and sitters with one more, who stands. Whatever was searched before is wiped. */
export function withNewcomer({ spots, sitters }: Layout, party: Party): [Layout, Sitter] {
  for (const spot of spots) spot.sitters.length = 0;
  for (const sitter of sitters) {
    sitter.turns = 0;
    if (sitter.home) sit(sitter, sitter.home);
  }
  const newcomer = sitterOf(party, undefined);
  const before = sitters.findLastIndex((sitter) => byArrival(sitter.party, party) < 0);
  return [{ spots, sitters: sitters.toSpliced(before + 1, 0, newcomer) }, newcomer];
}

export function sit(sitter: Sitter, seat: Seat): void {
  const { home } = sitter;
  sitter.seat = home && (seat === home || isSameSeat(seat, home)) ? home : seat;
  for (const spot of seat) spot.sitters.push(sitter);
}

export function stand(sitter: Sitter): void {
  for (const { sitters } of sitter.seat ?? []) {
    const last = sitters.pop();
    if (last && last !== sitter) sitters[sitters.indexOf(sitter)] = last;
  }
  sitter.seat = undefined;
}

/** Who would have to leave. Two parties that overlapped before the search may both stay. */
export function inTheWay(sitter: Sitter, seat: Seat): Sitter[] {
  const found: Sitter[] = [];
  for (const spot of seat) {
    for (const other of spot.sitters) {
      if (other === sitter || !overlap(other, sitter) || found.includes(other)) continue;
      if (seat !== sitter.home || other.seat !== other.home) found.push(other);
    }
  }
  return found;
}

export const planOf = (layout: Layout): Plan => layout.sitters.map((sitter) => sitter.seat);

export function adopt({ sitters }: Layout, plan: Plan): void {
  sitters.forEach((sitter, index) => {
    const seat = plan[index];
    sitter.turns = 0;
    if (seat === sitter.seat) return;
    stand(sitter);
    if (seat) sit(sitter, seat);
  });
}

export function sendHome(layout: Layout): void {
  adopt(
    layout,
    layout.sitters.map((sitter) => sitter.home),
  );
}

export function tableIdsOf(seat: Seat): string[] {
  return seat
    .map((spot) => spot.table)
    .toSorted((a, b) => byName(a.name, b.name) || byId(a, b))
    .map((table) => table.id);
}

/** Every party that now sits elsewhere than it did, earliest first. */
export function movesOf({ sitters }: Layout): Move[] {
  return sitters.flatMap(({ party, seat, home }) =>
    seat && seat !== home ? [{ partyId: party.id, tableIds: tableIdsOf(seat) }] : [],
  );
}
