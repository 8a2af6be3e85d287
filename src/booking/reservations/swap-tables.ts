import { admit } from '../../domain/admit.js';
import { isOpen, type Booking } from '../../domain/booking.js';
import type { DayState } from '../../domain/check-slot.js';
import {
  lastUndoable,
  type HistoryAction,
  type HistoryEntry,
  type Snapshot,
} from '../../domain/history.js';
import { Refusal } from '../../domain/refusal.js';
import { sayTables, seatsAt, type ViewContext } from '../../domain/restaurant.js';
import { requireOpen } from '../../domain/status.js';
import { count, sayWhen } from '../../domain/wording.js';
import type { Actor, Deps } from '../deps.js';
import { loadBooking, loadDayState, loadHistory } from '../store/load-bookings.js';
import type { UnitOfWork } from '../unit-of-work.js';
import { write, type Written } from '../write.js';
import { changed, type Changed } from './change-booking.js';

interface TableChange {
  before: Booking;
  after: Booking;
}

const sameTables = (a: readonly string[] = [], b: readonly string[] = []) => a.join() === b.join();

/**
 * Gives each of two parties the other's tables, and pins both there. The result is about the first
 * party; the second leads `moved`, before any others that had to make way.
 */
export function swapTables(
  deps: Deps,
  actor: Actor,
  firstBookingId: string,
  secondBookingId: string,
): Promise<Written<Changed>> {
  return write(deps, actor, async (work) => {
    const first = await loadBooking(work, { id: firstBookingId });
    const second = await loadBooking(work, { id: secondBookingId });
    checkSwap(work, first, second);
    const to = (before: Booking, { tableIds }: Booking) => ({
      before,
      after: { ...before, tableIds, pinned: true },
    });
    const dayState = await loadDayState(work, first.day);
    return admitBoth(work, 'swapped', dayState, to(first, second), to(second, first));
  });
}

function checkSwap({ restaurant, voice }: ViewContext, first: Booking, second: Booking): void {
  const refuse = (message: string, kind: 'badTable' | 'tableUnavailable' = 'badTable') =>
    new Refusal(kind, message, { bookingIds: [first.id, second.id] });
  if (first.id === second.id) throw refuse(`Both are ${first.name}'s booking. Name two parties.`);
  for (const booking of [first, second]) {
    requireOpen(booking, 'given another table');
    if (booking.tableIds.length > 0) continue;
    throw refuse(`${booking.name} has no table to swap. "/inventory tables" lists the tables.`);
  }
  if (first.day !== second.day) {
    const [one, other] = [first, second].map(
      (party) => `${party.name} on ${sayWhen(party, voice)}`,
    );
    throw refuse(
      `These parties come on different days: ${one}, and ${other}. Name two of one day.`,
    );
  }
  if (sameTables(first.tableIds, second.tableIds)) {
    const table = sayTables(restaurant, first.tableIds);
    throw refuse(
      `${first.name} and ${second.name} both have ${table}, so there is nothing to swap.`,
    );
  }
  for (const [party, { tableIds }] of [
    [first, second],
    [second, first],
  ] as const) {
    const seats = seatsAt(restaurant, tableIds);
    if (seats >= party.size) continue;
    const message = `${sayTables(restaurant, tableIds)} has ${count(seats, 'seat')}, too few for ${party.name}'s party of ${party.size}. Nobody was moved. Swap with a party at a larger table.`;
    throw refuse(message, 'tableUnavailable');
  }
}

/** Admits two parties in turn, once both have left their tables. Both are saved, or neither. */
function admitBoth(
  work: UnitOfWork,
  action: HistoryAction,
  dayState: DayState,
  first: TableChange,
  second: TableChange,
): Changed {
  const pair = [first.before.id, second.before.id];
  const others = dayState.bookings.filter(({ id }) => !pair.includes(id));
  const room = new Map(others.map((booking) => [booking.id, booking]));
  const admitOne = ({ before, after }: TableChange) => {
    const present = { ...dayState, bookings: [...room.values()] };
    // Pinned meanwhile, so that an undo too gets exactly these tables, whoever has to make way.
    const pinned = { ...after, pinned: after.tableIds.length > 0 };
    const { booking, moves } = admit(present, pinned, { ...before, tableIds: [] });
    room.set(booking.id, booking);
    for (const { partyId, tableIds } of moves) {
      const party = room.get(partyId);
      if (party) room.set(partyId, { ...party, tableIds });
    }
  };
  admitOne(first);
  admitOne(second);

  const save = ({ before, after }: TableChange) =>
    work.save(action, { ...after, tableIds: room.get(after.id)?.tableIds ?? [] }, before);
  const booking = save(first);
  const partner = { booking: save(second), fromTableIds: second.before.tableIds };
  const moves = others.flatMap(({ id, tableIds: had }) => {
    const tableIds = room.get(id)?.tableIds ?? had;
    return sameTables(tableIds, had) ? [] : [{ partyId: id, tableIds }];
  });
  const moved = [partner, ...work.saveMoves(dayState, moves)];
  return changed(action, first.before, { booking, moved });
}

/**
 * Takes back a swap for both parties. Undefined if the other party has been changed since, in
 * which case `booking` can only go back alone.
 */
export async function undoSwap(
  work: UnitOfWork,
  booking: Booking,
  swap: HistoryEntry,
  revert: (booking: Booking, to: Snapshot) => Booking,
): Promise<Changed | undefined> {
  const dayState = await loadDayState(work, booking.day);
  const atOldTables = dayState.bookings.filter(
    (other) => isOpen(other) && sameTables(other.tableIds, swap.before.tableIds),
  );
  for (const other of atOldTables) {
    const entry = lastUndoable(await loadHistory(work, other));
    if (entry?.action !== 'swapped' || entry.at !== swap.at) continue;
    if (!sameTables(entry.before.tableIds, swap.after.tableIds)) continue;
    const first = { before: booking, after: revert(booking, swap.before) };
    const second = { before: other, after: revert(other, entry.before) };
    return admitBoth(work, 'undone', dayState, first, second);
  }
  return undefined;
}
