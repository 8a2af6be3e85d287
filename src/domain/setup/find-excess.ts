import { coversOf, isOpen, usesInventory, type Booking } from '../booking.js';
import type { Scene } from '../check-slot.js';
import { coversCapAt, placesFor, slotsOn } from '../inventory.js';
import type { Places } from '../restaurant.js';
import { presenceOf } from '../room.js';

/** By booking id: by how much the limit that it shares with others is passed. */
export type Excess = Map<string, number>;

function bySlot({ bookings }: Scene) {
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

function overPlaces(scene: Scene): Excess {
  return new Map(
    [...bySlot(scene)].flatMap(([day, slots]) => {
      const places = slotsOn(scene.restaurant, day);
      return [...slots].flatMap(([minute, due]) => contenders(due, places.get(minute) ?? []));
    }),
  );
}

function overCovers(scene: Scene): Excess {
  const excess: Excess = new Map();
  for (const [minute, due] of [...bySlot(scene).values()].flatMap((slots) => [...slots])) {
    const over = coversOf(due) - (coversCapAt(scene.restaurant, minute) ?? Infinity);
    if (over > 0) for (const { id } of due) excess.set(id, over);
  }
  return excess;
}

function overSeats(scene: Scene): Excess {
  const excess: Excess = new Map();
  const { seats } = scene.restaurant.settings;
  if (seats === null) return excess;
  const arrivals = scene.bookings
    .filter(isOpen)
    .map((booking) => ({ id: booking.id, size: booking.size, ...presenceOf(scene, booking) }))
    .toSorted((a, b) => a.start - b.start);
  let present: typeof arrivals = [];
  for (const party of arrivals) {
    present = [...present, party].filter(({ end }) => end > Math.max(party.start, scene.now));
    const over = coversOf(present) - seats;
    if (over > 0) for (const { id } of present) excess.set(id, Math.max(over, excess.get(id) ?? 0));
  }
  return excess;
}

/** The ids of bookings that a change puts over a limit, or further over it. */
export function findExcess(before: Scene, after: Scene): string[] {
  return [overPlaces, overCovers, overSeats].flatMap((measure) => {
    const excess = measure(after);
    const earlier = excess.size > 0 ? measure(before) : excess;
    return [...excess].flatMap(([id, over]) => (over > (earlier.get(id) ?? 0) ? [id] : []));
  });
}
