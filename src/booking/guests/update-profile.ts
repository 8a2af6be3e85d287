import type { Booking } from '../../domain/booking.js';
import { addAllergies, enrichGuest, matchGuest, type Guest } from '../../domain/guest.js';
import { toGuest } from '../store/rows.js';
import type { UnitOfWork } from '../unit-of-work.js';
import { findGuest, newGuest } from './attach-guest.js';

/**
 * Keeps a booking's profile in step with an edit of its name, contact or allergies, and returns the
 * profile's id. A profile that other bookings share is added to, and never rewritten.
 */
export async function updateProfile(
  work: UnitOfWork,
  before: Booking,
  after: Booking,
  allergies?: string | null,
): Promise<string | null> {
  const { name, phone, email, guestId } = after;
  const sameContact = name === before.name && phone === before.phone && email === before.email;
  if (sameContact && !allergies) return guestId;

  const row = guestId ? await work.db.guest.findUnique({ where: { id: guestId } }) : null;
  const present = row && !row.erased ? toGuest(row) : undefined;
  const others = { guestId, id: { not: after.id } };
  const isOwn =
    present && !(await work.db.booking.findFirst({ where: others, select: { id: true } }));
  const match = sameContact ? present : (await findGuest(work, after)).guest;

  let guest: Guest;
  if (match && match.id !== present?.id) {
    guest = enrichGuest(match, after, isOwn ? present.allergies : null);
  } else if (isOwn) {
    guest = { ...present, name, phone, email };
  } else if (present && (name === before.name || matchGuest([present], after))) {
    guest = enrichGuest(present, after);
  } else {
    // The same phone or email under a new name may be a corrected spelling, so the warning stays.
    const isReachable = (phone && phone === before.phone) || (email && email === before.email);
    guest = newGuest(after, isReachable ? present?.allergies : null);
  }
  work.saveGuest({ ...guest, allergies: addAllergies(guest.allergies, allergies) });
  if (allergies) work.events.push({ type: 'guest-changed', guestId: guest.id });
  return guest.id;
}
