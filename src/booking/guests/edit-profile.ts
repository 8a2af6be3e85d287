import { OPEN_STATUSES } from '../../domain/booking.js';
import type { Guest } from '../../domain/guest.js';
import { isUnchanged } from '../../domain/history.js';
import { parseInput } from '../../domain/party-input.js';
import {
  changedSince,
  profileSchema,
  sight,
  type ProfileEdit,
  type Sighting,
} from '../../domain/profile.js';
import { Refusal } from '../../domain/refusal.js';
import { seatingAt } from '../../domain/restaurant.js';
import type { Actor, Deps } from '../deps.js';
import { loadBookings } from '../store/load-bookings.js';
import type { UnitOfWork } from '../unit-of-work.js';
import { write } from '../write.js';
import { guestTokenAfter } from './guest-token.js';
import { loadGuest } from './load-profile.js';

/** `seen` is the profile on the screen that the edit was made from. */
export async function editProfile(
  deps: Deps,
  actor: Actor,
  { id, seen }: { id: string; seen: Sighting },
  input: ProfileEdit,
) {
  const edit = parseInput(profileSchema, input);
  return write(deps, actor, async (work) => {
    const before = await loadGuest(work, id);
    if (changedSince(seen, before).length > 0) {
      throw new Refusal('changedMeanwhile', 'This profile was changed in the meantime.');
    }
    const after = { ...before, ...edit };
    if (changedSince(sight(before), after).length === 0) return { corrected: 0 };
    work.saveGuest(after);
    work.events.push({ type: 'guest-changed', guestId: id });
    return { corrected: await correctBookings(work, before, after) };
  });
}

/** An upcoming booking that has the old name, phone or email gets the new one. */
async function correctBookings(work: UnitOfWork, was: Guest, is: Guest): Promise<number> {
  const today = new Date(seatingAt(work.restaurant, work.now).day);
  const where = { guestId: is.id, day: { gte: today }, status: { in: OPEN_STATUSES } };
  let corrected = 0;
  for (const before of await loadBookings(work, where)) {
    const after = {
      ...before,
      name: before.name === was.name ? is.name : before.name,
      phone: before.phone === was.phone ? is.phone : before.phone,
      email: before.email === was.email ? is.email : before.email,
    };
    if (isUnchanged(before, after)) continue;
    after.guestToken = guestTokenAfter(before, after);
    work.save('edited', after, before);
    corrected++;
  }
  return corrected;
}
