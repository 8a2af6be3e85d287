import { isOpen, type Booking } from '../../domain/booking.js';
import { addDays, isSameSeating, MINUTE_MS } from '../../domain/calendar.js';
import { maySameGuest } from '../../domain/guest.js';
import { parseInput, partySchema, type PartyInput } from '../../domain/party-input.js';
import { Refusal } from '../../domain/refusal.js';
import { instantAt, seatingAt, voiceOf } from '../../domain/restaurant.js';
import { mayBeSameParty, notesFor, tryParty, UNNAMED_WALK_IN } from '../../domain/waitlist.js';
import { sayWhen } from '../../domain/wording.js';
import type { Actor, Deps } from '../deps.js';
import type { ReadContext } from '../read-context.js';
import { LONGEST_QUOTE_MINUTES, type WalkIn } from '../reservations/seat-walk-in.js';
import { loadDayState } from '../store/load-bookings.js';
import { write, type Written } from '../write.js';
import { listWaiting } from './load-entries.js';

const entrySchema = partySchema.partial({ day: true, minute: true });

/** `free`: added, though it fits now. `known`: it was waiting already. */
export interface Joined {
  outcome: 'added' | 'free' | 'known';
  entryId: string;
}

/** Puts a party on the waitlist for a time, or with no time, for the next free table. */
export async function addEntry(
  deps: Deps,
  actor: Actor,
  input: WalkIn & Partial<Pick<PartyInput, 'day' | 'minute'>>,
): Promise<Written<Joined>> {
  const party = parseInput(entrySchema, { ...input, name: input.name ?? UNNAMED_WALK_IN });
  const { name, size, day, minute, phone = null, email = null, allergies = null } = party;
  const contact = { name, phone, email };
  const wanted = day !== undefined && minute !== undefined ? { day, minute } : undefined;

  return write<Joined>(deps, actor, async (work) => {
    const walkIn = !wanted;
    const seating = wanted ?? seatingAt(work.restaurant, work.now);
    const known = (await listWaiting(work, seating.day, seating.day)).find(
      (entry) =>
        entry.walkIn === walkIn &&
        (walkIn || entry.minute === minute) &&
        mayBeSameParty(entry, contact),
    );
    if (known) return { outcome: 'known', entryId: known.id };

    const dayState = await loadDayState(work, seating.day, seating.minute);
    const twin = dayState.bookings.find(
      (other) => isOpen(other) && isSameSeating(other, seating) && maySameGuest(other, contact),
    );
    if (twin && !walkIn) throw alreadyBooked(work, twin);
    const verdict = tryParty(dayState, { id: 'new', size, walkIn, ...seating });
    const isFree = !(verdict instanceof Refusal);
    // Waiting cures a full slot and a pause, but not a time that is past, closed or not offered.
    if (!isFree && verdict.kind !== 'full' && verdict.kind !== 'paused') throw verdict;

    const lapsesAt = walkIn ? doorLapse(work) : instantAt(work.restaurant, seating) + MINUTE_MS;
    const { id: entryId } = await work.db.waitlistEntry.create({
      data: {
        ...contact,
        restaurantId: work.restaurant.id,
        size,
        day: new Date(seating.day),
        minute: seating.minute,
        notes: notesFor(party),
        allergies,
        walkIn,
        // The reply offers the place, so the channel need not be told.
        offeredAt: isFree ? new Date(work.now) : null,
        lapsesAt: new Date(lapsesAt),
        createdBy: actor.by,
        createdAt: new Date(work.now),
      },
      select: { id: true },
    });
    work.events.push({ type: 'waitlisted', day: seating.day });
    return { outcome: isFree ? 'free' : 'added', entryId };
  });
}

/** A party at the door stays listed for the longest wait that is quoted, within its service day. */
function doorLapse({ restaurant, now }: ReadContext): number {
  const day = addDays(seatingAt(restaurant, now).day, 1);
  const dayEnds = instantAt(restaurant, { day, minute: restaurant.settings.dayStart });
  return Math.min(now + LONGEST_QUOTE_MINUTES * MINUTE_MS, dayEnds);
}

function alreadyBooked({ restaurant, now }: ReadContext, twin: Booking): Refusal {
  const when = sayWhen(twin, voiceOf(restaurant, now));
  const message = `${twin.name} is already booked for ${when}: ${twin.code}. If this is someone else, add their surname.`;
  return new Refusal('duplicate', message, { field: 'name', bookingIds: [twin.id] });
}
