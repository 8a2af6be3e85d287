import { clientOf } from '../../db/client.js';
import type { Seating } from '../../domain/calendar.js';
import { Refusal } from '../../domain/refusal.js';
import type { WaitlistEntry } from '../../domain/waitlist.js';
import type { Actor, Deps } from '../deps.js';
import { loadCard } from '../guests/load-guest-facts.js';
import { bookWithin, type Booked } from '../reservations/book-party.js';
import { seatWalkInWithin } from '../reservations/seat-walk-in.js';
import { loadBooking } from '../store/load-bookings.js';
import { write, type Written } from '../write.js';
import { loadEntry } from './load-entries.js';
import { settleEntry } from './settle-waiting.js';

const NO_LONGER: Record<WaitlistEntry['status'], string> = {
  waiting: 'is still waiting',
  booked: 'has been booked. Change or cancel that booking instead',
  removed: 'was taken off the waitlist. Add the party again if it still wants a table',
  lapsed: 'is no longer waiting: the time has passed. Make a new booking instead',
};

function notWaiting({ name, status, bookingId }: WaitlistEntry): Refusal {
  const bookingIds = bookingId ? [bookingId] : undefined;
  return new Refusal('wrongStatus', `${name} ${NO_LONGER[status]}.`, { bookingIds });
}

/**
 * Books a waiting party, for its own time or for `seating`, or seats one that is at the door. The
 * entry's status is the request key: whoever comes second gets the first booking, as a replay.
 */
export async function bookEntry(
  deps: Deps,
  actor: Actor,
  id: string,
  seating?: Seating,
): Promise<Written<Booked>> {
  const { wasBooked, ...booked } = await write(deps, actor, async (work) => {
    const entry = await loadEntry(work, id);
    if (entry.bookingId) {
      const booking = await loadBooking(work, { id: entry.bookingId });
      return { ...(await loadCard(work, booking)), moved: [], wasBooked: true };
    }
    if (entry.status !== 'waiting') throw notWaiting(entry);
    const { name, size, day, minute, phone, email, notes, allergies } = entry;
    const party = { name, size, phone, email, notes, allergies };
    const options = { source: 'slack', queryDuplicate: true } as const;
    const made = entry.walkIn
      ? await seatWalkInWithin(work, party)
      : await bookWithin(work, { ...party, day, minute, ...seating }, options);
    await settleEntry(work, entry, made.booking);
    return { ...made, wasWaiting: true, wasBooked: false };
  });
  return { ...booked, replayed: booked.replayed || wasBooked };
}

/** Takes a party off the waitlist, or puts it back in the place that it had. */
export async function setWaiting(deps: Deps, actor: Actor, id: string, isWaiting: boolean) {
  const status = isWaiting ? 'waiting' : 'removed';
  await write(deps, actor, async (work) => {
    const entry = await loadEntry(work, id);
    if (entry.status === status) return {};
    if (entry.status === 'booked' || entry.status === 'lapsed') throw notWaiting(entry);
    if (entry.lapsesAt <= work.now) throw notWaiting({ ...entry, status: 'lapsed' });
    await work.db.waitlistEntry.updateMany({ where: { id }, data: { status, offeredAt: null } });
    // Either way the line has changed, and with it who is next.
    work.events.push({ type: 'waitlisted', day: entry.day });
    return {};
  });
}

/** Writes down what the clock has already decided, and returns how many entries lapsed. */
export async function lapseEntries({ store, clock }: Deps, restaurantId: string): Promise<number> {
  const { count } = await clientOf(store).waitlistEntry.updateMany({
    where: { restaurantId, status: 'waiting', lapsesAt: { lte: new Date(clock()) } },
    data: { status: 'lapsed', offeredAt: null },
  });
  return count;
}
