import { parseInput } from '../../domain/party-input.js';
import { profileSchema } from '../../domain/profile.js';
import { Refusal } from '../../domain/refusal.js';
import type { Actor, Deps } from '../deps.js';
import { loadBooking, type BookingRef } from '../store/load-bookings.js';
import { write } from '../write.js';
import { loadGuest } from './load-profile.js';

/** Adds tags to the profile of a booking's guest. */
export function tagGuest(deps: Deps, actor: Actor, ref: BookingRef, added: string[]) {
  return write(deps, actor, async (work) => {
    const booking = await loadBooking(work, ref);
    if (!booking.guestId)
      throw new Refusal('notFound', 'That party has no profile to tag. Give it a name first.');
    const guest = await loadGuest(work, booking.guestId);
    const { tags = [] } = parseInput(profileSchema, { tags: [...guest.tags, ...added] });
    work.saveGuest({ ...guest, tags });
    work.events.push({ type: 'guest-changed', guestId: guest.id });
    return { booking };
  });
}
