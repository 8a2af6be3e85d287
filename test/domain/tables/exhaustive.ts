// The planner's rules written again as plainly as possible, to be tried in every combination.
import { seeded } from '../../bench/tables/rooms.js';
import { party as partyOf, table as tableOf } from './builders.js';

export const overlap = (a, b) => a.start < b.end && b.start < a.end;
const share = (a: string[], b: string[]) => a.some((id) => b.includes(id));
export const same = (a: string[], b: string[]) => a.toSorted().join() === b.toSorted().join();

export function isHeld(room, party, ids: string[]): boolean {
  return (
    room.blocks.some((block) => ids.includes(block.tableId) && overlap(block, party)) ||
    room.parties.some(
      (other) =>
        other.id !== party.id && other.fixed && overlap(other, party) && share(other.tableIds, ids),
    )
  );
}

/** Every table or set that the planner may pick for the party. */
export function seatsFor(room, party): string[][] {
  const allowed = room.tables.filter(
    (table) => table.minParty <= party.size && (party.walkIn || !table.walkInOnly),
  );
  return allowed
    .reduce((sets, table) => sets.flatMap((set) => [set, [...set, table]]), [[]])
    .filter((set) => {
      const spare = set.reduce((seats, table) => seats + table.seats, -party.size);
      const joinable =
        set.length === 1 || set.every(({ group }) => group && group === set[0].group);
      return joinable && spare >= 0 && set.every(({ seats }) => seats > spare);
    })
    .map((set) => set.map(({ id }) => id))
    .filter((ids) => !isHeld(room, party, ids));
}

/** The fewest parties of `room` that have to move to seat the newcomers; Infinity if none will do. */
export function fewestMoves(room, newcomers): number {
  // Nearest in time first, so that a dead end shows early.
  const distance = (party) => Math.abs(party.start - (newcomers[0]?.start ?? 0));
  const movable = room.parties
    .filter((party) => !party.fixed && party.tableIds.length > 0)
    .toSorted((a, b) => distance(a) - distance(b));
  const choices = [
    ...newcomers.map((party) => {
      const named = party.fixed && party.tableIds.length > 0;
      const seats = named
        ? [party.tableIds].filter((ids) => !isHeld(room, party, ids))
        : seatsFor(room, party);
      return seats.map((ids) => ({ party, ids, stays: false, moves: 0 }));
    }),
    ...movable.map((party) => [
      { party, ids: party.tableIds, stays: true, moves: 0 },
      ...seatsFor(room, party).map((ids) => ({ party, ids, stays: false, moves: 1 })),
    ]),
  ];
  let fewest = Infinity;
  const extend = (taken, moves: number) => {
    if (moves >= fewest) return;
    if (taken.length === choices.length) return void (fewest = moves);
    for (const one of choices[taken.length]) {
      const clash = taken.some(
        (other) =>
          !(one.stays && other.stays) &&
          overlap(one.party, other.party) &&
          share(one.ids, other.ids),
      );
      if (!clash) extend([...taken, one], moves + one.moves);
    }
  };
  extend([], 0);
  return fewest;
}

/** What is wrong with these moves: nothing, if each is allowed and causes no new conflict. */
export function faultsOf(room, moves): string[] {
  const after = room.parties.map((party) => ({
    ...party,
    tableIds: moves.find(({ partyId }) => partyId === party.id)?.tableIds ?? party.tableIds,
  }));
  return moves.flatMap(({ partyId, tableIds }) => {
    const party = room.parties.find(({ id }) => id === partyId);
    const named = party.fixed && party.tableIds.length > 0;
    const allowed = named ? [party.tableIds] : seatsFor(room, party);
    const clashes = after.filter(
      (other) => other.id !== partyId && overlap(other, party) && share(other.tableIds, tableIds),
    );
    return [
      ...(allowed.some((ids) => same(ids, tableIds)) ? [] : [`${partyId} may not sit there`]),
      ...clashes.map((other) => `${partyId} clashes with ${other.id}`),
    ];
  });
}

/** A crowded room of 3 to 6 tables and one more party. An imperfect one has old conflicts. */
export function randomCase(seed: number, imperfect: boolean) {
  const random = seeded(seed);
  const oneOf = (...items) => items[Math.floor(random() * items.length)];
  const randomSpan = () => {
    const start = Math.floor(random() * 8) * 30;
    return { start, end: start + oneOf(45, 60, 60, 90, 120) };
  };
  const randomParty = (id: string) =>
    partyOf(id, oneOf(1, 2, 2, 2, 3, 4, 4, 5, 6, 8), '', '', {
      ...randomSpan(),
      fixed: random() < 0.12,
      walkIn: random() < 0.1,
      areaWish: oneOf(null, null, null, 'patio'),
    });
  const tables = Array.from({ length: oneOf(3, 4, 5, 6) }, (_, n) =>
    tableOf(`T${n + 1}`, oneOf(2, 2, 3, 4, 4, 6), {
      group: oneOf(null, 'a', 'a', 'b'),
      area: oneOf(null, 'patio'),
      minParty: oneOf(1, 1, 1, 1, 2, 3),
      walkInOnly: random() < 0.08,
    }),
  );
  const blocks = random() < 0.3 ? [{ id: 'B', tableId: 'T1', ...randomSpan() }] : [];
  const room = { tables, blocks, parties: [] };
  for (let n = 0; n < 16 && room.parties.length < 10; n++) {
    const party = randomParty(`P${n}`);
    const free = seatsFor(room, party).filter(
      (ids) => !room.parties.some((other) => overlap(other, party) && share(other.tableIds, ids)),
    );
    const tableIds = imperfect && random() < 0.12 ? [oneOf(...tables).id] : oneOf(...free);
    if (tableIds) room.parties.push({ ...party, tableIds });
  }
  const party = randomParty('new');
  return { room, party: { ...party, tableIds: random() < 0.25 ? [oneOf(...tables).id] : [] } };
}
