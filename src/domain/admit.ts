import { isOpen, usesInventory, type Booking } from './booking.js';
import { isSameSeating } from './calendar.js';
import {
  refuseSlot,
  refuseStop,
  refuseTime,
  sayTableClosures,
  type DayState,
} from './check-slot.js';
import { Refusal } from './refusal.js';
import { refuseSize } from './refuse-size.js';
import { sayTables, seatsAt, voiceOf } from './restaurant.js';
import { hasSeats, presenceOf, roomOf, toParty } from './room.js';
import { placeParty } from './tables/place-party.js';
import type { Move } from './tables/types.js';
import { count, sayWhen } from './wording.js';

export interface Admission {
  /** The booking, with its tables. */
  booking: Booking;
  /** Other parties that change table to make room. */
  moves: Move[];
}

/**
 * Every new or changed booking is checked here. Returns the booking as it can be stored, or throws the refusal.
 * `before` is its present state when it is being changed. Only what a change asks for beyond that
 * is checked, so a party can always shrink. A pause and the clock don't stand in an undo's way.
 * With `addChair`, a seated party keeps its tables even if they have too few seats.
 */
export function admit(
  dayState: DayState,
  booking: Booking,
  before?: Booking,
  undoing = false,
  addChair = false,
): Admission {
  try {
    return fitIn(dayState, booking, before, undoing, addChair);
  } catch (error) {
    if (!(error instanceof Refusal && error.kind === 'full')) throw error;
    const walkIn = booking.source === 'walk-in' || isAtTable(dayState, booking, before);
    // A host who names a table may use one that the planner would not.
    const named = booking.pinned && seatsAt(dayState.restaurant, booking.tableIds) >= booking.size;
    const never = refuseSize(dayState, booking.size, {
      walkIn,
      hasTable: named || addChair,
      seating: walkIn ? undefined : booking,
    });
    throw never ?? error;
  }
}

/** A seated party whose seating has begun is like a walk-in: it needs a table, not inventory. */
function isAtTable({ now }: DayState, booking: Booking, before: Booking | undefined): boolean {
  return before?.status === 'seated' && booking.status === 'seated' && now >= booking.startsAt;
}

function fitIn(
  dayState: DayState,
  booking: Booking,
  before: Booking | undefined,
  undoing: boolean,
  addChair: boolean,
): Admission {
  const others = {
    ...dayState,
    bookings: dayState.bookings.filter(({ id }) => id !== booking.id),
    // A party that was marked done by mistake is still in its chairs, whoever is due there now.
    now: undoing ? Math.min(dayState.now, booking.endsAt) : dayState.now,
  };
  const atTable = isAtTable(dayState, booking, before);
  if (usesInventory(booking) && !atTable) checkInventory(others, booking, before, undoing);
  if (!isOpen(booking)) return { booking, moves: [] };

  const held = before && isOpen(before) ? before : undefined;
  const needsMore =
    !held ||
    booking.size > held.size ||
    booking.startsAt < held.startsAt ||
    booking.endsAt > held.endsAt;
  if (needsMore) checkSeats(others, booking);
  const wantsOtherTable =
    booking.areaWish !== held?.areaWish || booking.tableIds.join() !== held.tableIds.join();
  if (dayState.restaurant.tables.length === 0) {
    return { booking: { ...booking, tableIds: [], pinned: false }, moves: [] };
  }
  if (!needsMore && !wantsOtherTable) return { booking, moves: [] };
  // Chairs that were added stay while the party is extended, or a slip is undone.
  const hasChairs =
    booking.status === 'seated' &&
    booking.tableIds.length > 0 &&
    booking.tableIds.join() === before?.tableIds.join() &&
    (addChair || undoing || booking.size <= before.size);
  return giveTables(others, booking, { atTable, hasChairs });
}

function checkInventory(
  dayState: DayState,
  booking: Booking,
  before?: Booking,
  undoing = false,
): void {
  const held = before && usesInventory(before) ? before : undefined;
  const sameSlot = held !== undefined && isSameSeating(held, booking);
  if (sameSlot && booking.size <= held.size) return;
  const refusal =
    (sameSlot || undoing ? undefined : refuseTime(dayState, booking)) ??
    refuseStop(dayState, booking, undoing ? booking : held) ??
    refuseSlot(dayState, booking);
  if (refusal) throw refusal;
}

function full(
  dayState: DayState,
  booking: Booking,
  limitedBy: 'seats' | 'tables',
  cause: string,
): Refusal {
  const { restaurant, now } = dayState;
  const closures = limitedBy === 'tables' ? sayTableClosures(dayState, booking) : '';
  const when = sayWhen(booking, voiceOf(restaurant, now));
  const message = `${when} is full for a party of ${booking.size}: ${cause}.${closures}`;
  return new Refusal('full', message, { field: 'time', limitedBy });
}

function checkSeats(dayState: DayState, booking: Booking): void {
  if (hasSeats(dayState, booking.size, presenceOf(dayState, booking))) return;
  throw full(
    dayState,
    booking,
    'seats',
    `the room holds ${dayState.restaurant.settings.seats} at once`,
  );
}

function giveTables(
  dayState: DayState,
  booking: Booking,
  { atTable, hasChairs }: Record<'atTable' | 'hasChairs', boolean>,
): Admission {
  const { restaurant } = dayState;
  const names = `Table ${sayTables(restaurant, booking.tableIds)}`;
  const seats = seatsAt(restaurant, booking.tableIds);
  const exist = booking.tableIds.every((id) => restaurant.tables.some((table) => table.id === id));
  const suits = exist && (hasChairs || seats >= booking.size);
  const onTable = { field: 'tables' };
  if (booking.pinned && !suits) {
    const message = `${names} has ${count(seats, 'seat')}, too few for ${booking.size}. Name another table, or leave the choice to me.`;
    throw new Refusal('tableUnavailable', message, onTable);
  }

  const party = toParty(dayState, booking);
  const fixed = party.fixed && suits;
  const placement = placeParty(roomOf(dayState, booking.day), {
    ...party,
    fixed,
    walkIn: party.walkIn || atTable,
  });
  if (placement.found) {
    return { booking: { ...booking, tableIds: placement.tableIds }, moves: placement.moves };
  }
  if (fixed) {
    const message = `${names} is not free for the whole stay, and I found no way to clear it.${sayTableClosures(dayState, booking, booking.tableIds)} Name another table, or change the time or the stay.`;
    throw new Refusal('tableUnavailable', message, onTable);
  }
  const cause = placement.exhaustive
    ? 'no table is free for the whole stay'
    : 'I found no table plan that fits it, though one may exist';
  throw full(dayState, booking, 'tables', cause);
}
