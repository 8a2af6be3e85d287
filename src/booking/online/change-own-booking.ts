import { admit } from '../../domain/admit.js';
import type { Booking } from '../../domain/booking.js';
import {
  applyGuestChange,
  asksForRoom,
  isSameParty,
  openChangeRequest,
  type GuestChange,
} from '../../domain/guest-change.js';
import { addAllergies } from '../../domain/guest.js';
import { isUnchanged } from '../../domain/history.js';
import { refuseGuestChange, refuseOnline, sayCallUs } from '../../domain/online-rules.js';
import { Refusal } from '../../domain/refusal.js';
import type { Restaurant } from '../../domain/restaurant.js';
import type { Actor, Deps } from '../deps.js';
import { isUninstalled } from '../installations.js';
import { admitChange, changed, type Changed } from '../reservations/change-booking.js';
import { loadBooking, loadDayState } from '../store/load-bookings.js';
import { toGuest } from '../store/rows.js';
import type { UnitOfWork } from '../unit-of-work.js';
import { write, type Written } from '../write.js';
import { noSuchPage } from './find-page.js';
import { loadOwnBooking, writeAsGuest } from './own-booking.js';

/** Allergies are added to those that are known. */
export type OwnEdit = GuestChange & { allergies?: string | null | undefined };

/** A form carries this, so that it can't take back a change that staff made while it was open. */
export const partyStamp = ({ day, minute, size }: Booking) => `${day}:${minute}:${size}`;

export async function changeOwnBooking(deps: Deps, token: string, edit: OwnEdit, seen: string) {
  const own = await loadOwnBooking(deps, token);
  if (asksForRoom(own.booking, edit) && (await isUninstalled(deps, own.restaurant.id))) {
    throw cannotChangeOnline(own.restaurant);
  }
  await writeAsGuest(deps, { token }, async (work, booking) => {
    if (!work.restaurant.settings.guestChanges) throw noSuchPage();
    const refusal = refuseGuestChange(work, booking);
    if (refusal) throw refusal;
    if (seen !== partyStamp(booking) && !isSameParty(booking, edit)) {
      const message =
        'Your booking has changed since you opened this form. Check it, and send it again.';
      throw new Refusal('changedMeanwhile', message);
    }
    await changeAsGuest(work, booking, edit);
    return {};
  });
}

/**
 * Makes the change, or asks staff for it where they answer requests. A refusal stores none of it.
 * `corrections` apply at once either way.
 */
export async function changeAsGuest(
  work: UnitOfWork,
  before: Booking,
  { allergies, ...change }: OwnEdit,
  corrections: Partial<Booking> = {},
): Promise<void> {
  const { restaurant, now } = work;
  const needsRoom = asksForRoom(before, change);
  const refusal = needsRoom && refuseOnline(work, change);
  if (refusal) throw refusal;
  const present = { ...before, ...corrections };
  const after = applyGuestChange(restaurant, present, change);
  const hasNewAllergies = await noteAllergies(work, present, allergies);

  if (needsRoom && before.status === 'confirmed' && !restaurant.settings.autoConfirm) {
    if (!restaurant.feedChannelId) throw cannotChangeOnline(restaurant);
    admit(await loadDayState(work, after.day, after.minute), after, before);
    const open = openChangeRequest(work, before);
    const isRepeat = open && isSameParty(open, change) && open.wishes === change.wishes;
    // The time also names the request, so it must differ from that of the one it replaces.
    const askedAt = Math.max(now, (open?.askedAt ?? 0) + 1);
    const asking = { ...present, changeRequest: isRepeat ? open : { ...change, askedAt } };
    if (hasNewAllergies || !isUnchanged(before, asking)) work.save('change-asked', asking, before);
    return;
  }
  after.lapsesAt &&= Math.min(after.lapsesAt, after.startsAt);
  const { change: made } = await admitChange(work, 'edited', before, after);
  // Allergies are the profile's. An entry in the booking's history is what tells the feed of them.
  if (!made && hasNewAllergies) work.save('edited', before, before);
}

/** For a change that staff would not see. */
function cannotChangeOnline(restaurant: Restaurant): Refusal {
  const message = `We can't take that change online. Please ${sayCallUs(restaurant)}.`;
  return new Refusal('outsideOnlineRules', message);
}

/** Whether any of them was new. */
async function noteAllergies(work: UnitOfWork, { guestId }: Booking, added?: string | null) {
  const row = guestId && added && (await work.db.guest.findUnique({ where: { id: guestId } }));
  if (!row) return false;
  const allergies = addAllergies(row.allergies, added);
  if (allergies === row.allergies) return false;
  work.saveGuest({ ...toGuest(row), allergies });
  work.events.push({ type: 'guest-changed', guestId: row.id });
  return true;
}

export async function withdrawChange(deps: Deps, token: string): Promise<void> {
  await writeAsGuest(deps, { token }, async (work, before) => {
    if (openChangeRequest(work, before)) {
      work.save('change-withdrawn', { ...before, changeRequest: null }, before);
    }
    return {};
  });
}

/** `askedAt` names the change that the host saw. An accepted one must still fit. */
export function answerChange(
  deps: Deps,
  actor: Actor,
  { id, askedAt, accepts }: { id: string; askedAt: number; accepts: boolean },
): Promise<Written<Changed>> {
  return write(deps, actor, async (work) => {
    const before = await loadBooking(work, { id });
    const request = openChangeRequest(work, before);
    if (request?.askedAt !== askedAt) {
      const message = `That change no longer waits: it was answered, withdrawn or replaced, or its time has come. See "/reserve show ${before.code}".`;
      throw new Refusal('changedMeanwhile', message, { bookingIds: [id] });
    }
    if (accepts) {
      return admitChange(
        work,
        'edited',
        before,
        applyGuestChange(work.restaurant, before, request),
      );
    }
    const booking = work.save('change-declined', { ...before, changeRequest: null }, before);
    return changed('change-declined', before, { booking, moved: [] });
  });
}
