import { admit } from '../../domain/admit.js';
import type { Booking } from '../../domain/booking.js';
import {
  difference,
  isDeliberate,
  isUnchanged,
  type HistoryAction,
  type HistoryEntry,
} from '../../domain/history.js';
import { Refusal } from '../../domain/refusal.js';
import { voiceOf } from '../../domain/restaurant.js';
import { sayChange } from '../../domain/say-change.js';
import { loadBooking, loadDayState, loadHistory, type BookingRef } from '../store/load-bookings.js';
import type { Moved, UnitOfWork } from '../unit-of-work.js';

/** `seenVersion` is the version on the screen that the change was made from. */
export type Target = BookingRef & { seenVersion?: number };

export interface Changed {
  booking: Booking;
  /** What differs now; null when the booking already was as asked. */
  change: Pick<HistoryEntry, 'action' | 'before' | 'after'> | null;
  moved: Moved[];
  /** They are the guest's, so the booking itself may be unchanged. */
  allergiesAdded?: boolean;
  /** The party was on the waitlist for its new time, and no longer is. */
  wasWaiting?: boolean;
}

/** Loads the booking to change, unless someone has changed it since it was seen. */
export async function loadTarget(work: UnitOfWork, target: Target): Promise<Booking> {
  const booking = await loadBooking(work, target);
  const { seenVersion = booking.version } = target;
  if (seenVersion === booking.version) return booking;
  const since = (await loadHistory(work, booking))
    .filter((entry) => entry.version > seenVersion && isDeliberate(entry))
    .map((entry) => sayChange(entry, work.restaurant, voiceOf(work.restaurant, work.now)));
  if (since.length === 0) return booking;
  const message = `${booking.name}'s booking was changed in the meantime. ${since.slice(-5).join('. ')}. Check it, then try again.`;
  throw new Refusal('changedMeanwhile', message, { bookingIds: [booking.id] });
}

export function unchanged(booking: Booking): Changed {
  return { booking, change: null, moved: [] };
}

export function changed(
  action: HistoryAction,
  before: Booking,
  saved: Omit<Changed, 'change'>,
): Changed {
  return { ...saved, change: { action, ...difference(before, saved.booking) } };
}

/** Puts a changed booking through the booking rules, and saves it. All of it happens, or none. */
export async function admitChange(
  work: UnitOfWork,
  action: HistoryAction,
  before: Booking,
  after: Booking,
) {
  if (isUnchanged(before, after)) return unchanged(before);
  const dayState = await loadDayState(work, after.day, after.minute);
  const admission = admit(dayState, after, before, action === 'undone');
  return changed(action, before, work.saveAdmission(action, dayState, admission, before));
}
