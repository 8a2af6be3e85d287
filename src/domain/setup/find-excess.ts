import { coversOf, isOpen, usesInventory, type Booking } from '../booking.js';
import type { DayState } from '../check-slot.js';
import { coversCapAt, placesFor, slotsOn, stopAt } from '../inventory.js';
import type { Places } from '../restaurant.js';
import { presenceOf } from '../room.js';

/** By booking id: by how much the limit that it shares with others is passed. */
export type Excess = Map<string, number>;

function bySlot({ bookings }: DayState) {
  const days = new Map<string, Map<number, Booking[]>>();
  for (const booking of bookings.filter(usesInventory)) {
    const slots = days.get(booking.day) ?? new Map<number, Booking[]>();
    slots.set(booking.minute, [...(slots.get(booking.minute) ?? []), booking]);
    days.set(booking.day, slots);
  }
  return days;
}

/**
 * The parties that compete for too few places: the last one left out, seating the largest first,
 * and all at least as large. Smaller ones have places that those could not use.
 */
function contenders(parties: readonly Booking[], places: readonly Places[]): [string, number][] {
  let placed = 0;
  let leastLeftOut = Infinity;
  for (const { size } of parties.toSorted((a, b) => b.size - a.size)) {
    if (placed < placesFor(size, places)) placed++;
    else leastLeftOut = size;
  }
  return parties
    .filter(({ size }) => size >= leastLeftOut)
    .map(({ id }) => [id, parties.length - placed]);
}

function overPlaces(dayState: DayState): Excess {
  return new Map(
    [...bySlot(dayState)].flatMap(([day, slots]) => {
      const places = slotsOn(dayState.restaurant, day);
      return [...slots].flatMap(([minute, due]) => contenders(due, places.get(minute) ?? []));
    }),
  );
}

function overCovers(dayState: DayState): Excess {
  const excess: Excess = new Map();
  for (const [day, slots] of bySlot(dayState)) {
    for (const [minute, due] of slots) {
      const over = coversOf(due) - (coversCapAt(dayState.restaurant, { day, minute }) ?? Infinity);
      if (over > 0) for (const { id } of due) excess.set(id, over);
    }
  }
  return excess;
}

function inClosure({ restaurant, bookings }: DayState): Excess {
  const closed = bookings
    .filter(usesInventory)
    .filter((one) => stopAt(restaurant, one)?.effect.kind === 'close');
  return new Map(closed.map(({ id }) => [id, 1]));
}

function overSeats(dayState: DayState): Excess {
  const excess: Excess = new Map();
  const { seats } = dayState.restaurant.settings;
  if (seats === null) return excess;
  const arrivals = dayState.bookings
    .filter(isOpen)
    .map((booking) => ({ id: booking.id, size: booking.size, ...presenceOf(dayState, booking) }))
    .toSorted((a, b) => a.start - b.start);
  let present: typeof arrivals = [];
  for (const party of arrivals) {
    present = [...present, party].filter(({ end }) => end > Math.max(party.start, dayState.now));
    const over = coversOf(present) - seats;
    if (over > 0) for (const { id } of present) excess.set(id, Math.max(over, excess.get(id) ?? 0));
  }
  return excess;
}

/** The ids of bookings that a change puts over a limit, or further over it. */
export function findExcess(before: DayState, after: DayState): string[] {
  return [overPlaces, inClosure, overCovers, overSeats].flatMap((measure) => {
    const excess = measure(after);
    const earlier = excess.size > 0 ? measure(before) : excess;
    return [...excess].flatMap(([id, over]) => (over > (earlier.get(id) ?? 0) ? [id] : []));
  });
}
