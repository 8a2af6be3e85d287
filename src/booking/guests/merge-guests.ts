import { mergeProfiles } from '../../domain/profile.js';
import { Refusal } from '../../domain/refusal.js';
import type { Actor, Deps } from '../deps.js';
import { loadBookings } from '../store/load-bookings.js';
import { write } from '../write.js';
import { loadGuest } from './load-profile.js';

/** Moves one profile's bookings and details to another, and deletes the emptied one. */
export function mergeGuests(deps: Deps, actor: Actor, keptId: string, otherId: string) {
  return write(deps, actor, async (work) => {
    if (keptId === otherId) {
      throw new Refusal('badInput', "A profile can't be merged with itself. Choose another.");
    }
    const kept = await loadGuest(work, keptId);
    const other = await loadGuest(work, otherId);
    work.saveGuest(mergeProfiles(kept, other));
    // A booking that was edited away from the other profile must still be undone and erased by it.
    await work.db.$executeRaw`
      UPDATE history_entries SET before = before || jsonb_build_object('guestId', ${keptId}::text)
      WHERE before ->> 'guestId' = ${otherId} AND action <> 'merged'`;
    const bookings = await loadBookings(work, { guestId: otherId });
    for (const before of bookings) work.save('merged', { ...before, guestId: keptId }, before);
    await work.flush();
    await work.db.guest.delete({ where: { id: otherId }, select: { id: true } });
    work.events.push({ type: 'guest-changed', guestId: keptId });
    return { moved: bookings.length };
  });
}
