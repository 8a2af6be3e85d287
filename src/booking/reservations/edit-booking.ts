import { stayOf, type Booking } from '../../domain/booking.js';
import { isSameSeating, MINUTE_MS } from '../../domain/calendar.js';
import { admitGrowth, type GrowthTerms } from '../../domain/grow-party.js';
import { addAllergies } from '../../domain/guest.js';
import { parseInput, partySchema, type PartyInput } from '../../domain/party-input.js';
import { isOverstaying } from '../../domain/room.js';
import { applyEdit } from '../../domain/shape-booking.js';
import { requireOpen, wrongStatus } from '../../domain/status.js';
import { entrySettledBy } from '../../domain/waitlist.js';
import type { Actor, Deps } from '../deps.js';
import { guestTokenAfter } from '../guests/guest-token.js';
import { updateProfile } from '../guests/update-profile.js';
import { loadDayState } from '../store/load-bookings.js';
import type { UnitOfWork } from '../unit-of-work.js';
import { listWaiting } from '../waitlist/load-entries.js';
import { settleEntry } from '../waitlist/settle-waiting.js';
import { write, type Written } from '../write.js';
import { admitChange, changed, loadTarget, type Changed, type Target } from './change-booking.js';

const EXTENSION_MINUTES = 30;

const editSchema = partySchema.partial();

/**
 * `sizeChange` is added to the size that the booking has once it is locked. Allergies are added.
 * `addChair` answers an `outgrownTable` refusal: the seated party stays where it is.
 */
export type Edit = Partial<PartyInput> & { sizeChange?: number; addChair?: boolean };

export function editBooking(
  deps: Deps,
  actor: Actor,
  target: Target,
  { sizeChange, addChair = false, ...input }: Edit,
): Promise<Written<Changed>> {
  return write(deps, actor, async (work) => {
    const before = await loadTarget(work, target);
    requireOpen(before, 'changed');
    const size = sizeChange === undefined ? input.size : before.size + sizeChange;
    const edit = parseInput(editSchema, { ...input, size });
    const after = applyEdit(work.restaurant, before, edit);
    const isMove = !isSameSeating(before, after);
    if (before.status === 'seated' && isMove) {
      throw wrongStatus(before, 'moved to another time', 'Extend the stay, or undo the seating.');
    }
    const waiting = isMove ? await listWaiting(work, after.day, after.day) : [];
    const entry = entrySettledBy(waiting, after);
    if (entry) await settleEntry(work, entry, after);
    const allergies = addAllergies(entry?.allergies ?? null, edit.allergies);
    after.guestId = await updateProfile(work, before, after, allergies);
    after.guestToken = guestTokenAfter(before, after);
    const terms = { addChair, namesTables: !!edit.tables?.length, setsStay: !!edit.stayMinutes };
    const result =
      before.status === 'seated' && after.size > before.size
        ? await saveGrowth(work, before, after, terms)
        : await admitChange(work, 'edited', before, after);
    return { ...result, allergiesAdded: !!edit.allergies, wasWaiting: !!entry };
  });
}

async function saveGrowth(work: UnitOfWork, before: Booking, after: Booking, terms: GrowthTerms) {
  const dayState = await loadDayState(work, after.day, after.minute);
  const admission = admitGrowth(dayState, after, before, terms);
  return changed('edited', before, work.saveAdmission('edited', dayState, admission, before));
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
