import { isOfTables } from '../../domain/adjustment.js';
import { isOpen, type Booking } from '../../domain/booking.js';
import { addDays } from '../../domain/calendar.js';
import { occurrencesOf, type DayState } from '../../domain/check-slot.js';
import { Refusal } from '../../domain/refusal.js';
import { seatingAt, voiceOf, type Restaurant } from '../../domain/restaurant.js';
import { presenceOf } from '../../domain/room.js';
import { findExcess } from '../../domain/setup/find-excess.js';
import { reseat } from '../../domain/setup/reseat.js';
import { clockDiffers } from '../../domain/setup/rezone.js';
import { sayPartyWithCode } from '../../domain/setup/say-setup.js';
import { count } from '../../domain/wording.js';
import type { Actor, Deps } from '../deps.js';
import { loadBookings } from '../store/load-bookings.js';
import type { UnitOfWork } from '../unit-of-work.js';
import { write, type Written } from '../write.js';
import { rezoneBook } from './rezone-book.js';

/** What a change of set-up did to bookings. It holds ids alone, since it is kept with the request key. */
export interface Effects {
  moved: { id: string; fromTableIds: string[] }[];
  /** Booked before there were tables, and still without one. */
  tableless: string[];
  restamped: number;
}

const NO_EFFECTS: Effects = { moved: [], tableless: [], restamped: 0 };
/** Seating months of bookings at their first tables takes longer than one booking may. */
const TIMEOUT_MS = 60_000;
const MOST_NAMED = 10;

function roomOf({ tables, blocks, ranges, adjustments, settings }: Restaurant): string {
  // An area may be closed for a service, whose hours follow the ranges and the other adjustments.
  const closures = adjustments.some(isOfTables) && [ranges, adjustments, settings.dayStart];
  return JSON.stringify([tables, blocks, closures, settings.turnover, settings.timezone]);
}
const limitsOf = ({ ranges, adjustments, settings }: Restaurant) =>
  JSON.stringify([ranges, adjustments, settings.seats, settings.dayStart]);

/**
 * The one way to change set-up. `apply` writes the change; then every booking that has not ended is
 * fitted to it, or the whole is refused with the bookings in the way.
 */
export function changeSetup<T extends object>(
  deps: Deps,
  actor: Actor,
  apply: (work: UnitOfWork) => Promise<T>,
): Promise<Written<T & Effects>> {
  const decide = async (work: UnitOfWork) => {
    const before = work.restaurant;
    const result = await apply(work);
    await work.setupChanged();
    return { ...result, ...(await fitBookings(work, before)) };
  };
  return write(deps, actor, decide, { timeoutMs: TIMEOUT_MS });
}

async function fitBookings(work: UnitOfWork, old: Restaurant): Promise<Effects> {
  const { now } = work;
  const roomChanged = roomOf(old) !== roomOf(work.restaurant);
  if (!roomChanged && limitsOf(old) === limitsOf(work.restaurant)) return NO_EFFECTS;

  // Two days back reaches every stay that a change of zone could bring a booking up against.
  const since = new Date(addDays(seatingAt(old, now).day, -2));
  const stored = await loadBookings(work, { day: { gte: since } });
  const before = { restaurant: old, now, bookings: stored };
  const unended = stored.filter((booking) => presenceOf(before, booking).end > now);
  const live = new Set(unended.filter(isOpen).map(({ id }) => id));

  const restamped = clockDiffers(old, work.restaurant) ? await rezoneBook(work, old, unended) : [];
  const byId = new Map([...stored, ...restamped].map((booking) => [booking.id, booking]));
  const after = { restaurant: work.restaurant, now, bookings: [...byId.values()] };
  const room = roomChanged ? reseat(before, after, live) : undefined;
  const skipped = restamped.filter((booking) => occurrencesOf(work.restaurant, booking) === 0);

  const ids = new Set([
    ...findExcess(before, after),
    ...(room?.stranded ?? []),
    ...skipped.map(({ id }) => id),
  ]);
  const inTheWay = stored.filter(({ id }) => live.has(id) && ids.has(id));
  if (inTheWay.length > 0) {
    throw refuseFor(
      before,
      inTheWay,
      inTheWay.every(({ id }) => room?.stranded.includes(id)),
    );
  }

  const moved = (room?.moves ?? []).flatMap(({ partyId, tableIds }) => {
    const booking = byId.get(partyId);
    if (!booking) return [];
    const pinned = booking.pinned && tableIds.length > 0;
    work.save('replanned', { ...booking, tableIds, pinned }, booking);
    return [{ id: partyId, fromTableIds: booking.tableIds }];
  });
  return { moved, tableless: room?.tableless ?? [], restamped: restamped.filter(isOpen).length };
}

function refuseFor(
  { restaurant, now }: DayState,
  bookings: readonly Booking[],
  lackTables: boolean,
): Refusal {
  const voice = voiceOf(restaurant, now);
  const named = bookings.slice(0, MOST_NAMED).map((booking) => sayPartyWithCode(booking, voice));
  if (bookings.length > MOST_NAMED) named.push(`and ${bookings.length - MOST_NAMED} more`);
  const message = `Nothing was changed: ${count(bookings.length, 'booking')} would have no place. Move or cancel first: ${named.join('; ')}.`;
  return new Refusal('bookingsInTheWay', message, {
    bookingIds: bookings.map(({ id }) => id),
    ...(lackTables && { limitedBy: 'tables' }),
  });
}
