import { stayOf } from '../../domain/booking.js';
import { isSameSeating, MINUTE_MS } from '../../domain/calendar.js';
import { parseInput, partySchema, type PartyInput } from '../../domain/party-input.js';
import { isOverstaying } from '../../domain/room.js';
import { applyEdit } from '../../domain/shape-booking.js';
import { requireOpen, wrongStatus } from '../../domain/status.js';
import type { Actor, Deps } from '../deps.js';
import { guestTokenAfter } from '../guests/guest-token.js';
import { updateProfile } from '../guests/update-profile.js';
import { write, type Written } from '../write.js';
import { admitChange, loadTarget, type Changed, type Target } from './change-booking.js';

const EXTENSION_MINUTES = 30;

const editSchema = partySchema.partial();

/** `sizeChange` is added to the size that the booking has once it is locked. Allergies are added. */
export type Edit = Partial<PartyInput> & { sizeChange?: number };

export function editBooking(
  deps: Deps,
  actor: Actor,
  target: Target,
  { sizeChange, ...input }: Edit,
): Promise<Written<Changed>> {
  return write(deps, actor, async (work) => {
    const before = await loadTarget(work, target);
    requireOpen(before, 'changed');
    const size = sizeChange === undefined ? input.size : before.size + sizeChange;
    const edit = parseInput(editSchema, { ...input, size });
    const after = applyEdit(work.restaurant, before, edit);
    if (before.status === 'seated' && !isSameSeating(before, after)) {
      throw wrongStatus(before, 'moved to another time', 'Extend the stay, or undo the seating.');
    }
    after.guestId = await updateProfile(work, before, after, edit.allergies);
    after.guestToken = guestTokenAfter(before, after);
    return {
      ...(await admitChange(work, 'edited', before, after)),
      allergiesAdded: !!edit.allergies,
    };
  });
}

export function extendStay(
  deps: Deps,
  actor: Actor,
  target: Target,
  minutes = EXTENSION_MINUTES,
): Promise<Written<Changed>> {
  return write(deps, actor, async (work) => {
    const before = await loadTarget(work, target);
    requireOpen(before, 'extended');
    const overstay = isOverstaying(work, before) ? (work.now - before.endsAt) / MINUTE_MS : 0;
    // A party that is already further over than the extension gets it from now.
    const stayMinutes = stayOf(before) + minutes + (overstay >= minutes ? Math.floor(overstay) : 0);
    const after = applyEdit(work.restaurant, before, parseInput(editSchema, { stayMinutes }));
    return admitChange(work, 'extended', before, after);
  });
}
