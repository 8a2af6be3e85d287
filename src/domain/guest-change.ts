import type { Booking, ChangeRequest } from './booking.js';
import { isSameSeating } from './calendar.js';
import { LIMITS } from './limits.js';
import { sayCallUs } from './online-rules.js';
import { Refusal } from './refusal.js';
import { instantAt, type Restaurant, type RestaurantNow } from './restaurant.js';
import { applyEdit } from './shape-booking.js';

/** What a guest may change on their own booking. */
export type GuestChange = Omit<ChangeRequest, 'askedAt'>;

export function isSameParty(a: Omit<GuestChange, 'wishes'>, b: Omit<GuestChange, 'wishes'>) {
  return isSameSeating(a, b) && a.size === b.size;
}

/** Fewer guests or other wishes take no more room, so no rule and no host stands in their way. */
export function asksForRoom(booking: Booking, change: Omit<GuestChange, 'wishes'>): boolean {
  return !isSameSeating(booking, change) || change.size > booking.size;
}

/** The change that waits for staff. It ends when either the old time or the new one comes. */
export function openChangeRequest(
  { restaurant, now }: RestaurantNow,
  { status, startsAt, changeRequest }: Booking,
): ChangeRequest | undefined {
  if (status !== 'confirmed' || !changeRequest) return undefined;
  return now < Math.min(startsAt, instantAt(restaurant, changeRequest)) ? changeRequest : undefined;
}

/** The booking as the change would leave it, not yet admitted. */
export function applyGuestChange(
  restaurant: Restaurant,
  booking: Booking,
  { day, minute, size, wishes }: GuestChange,
): Booking {
  const notes = notesWith(booking, wishes);
  if (notes !== booking.notes && notes && notes.length > LIMITS.notes) {
    const message = `We have no room to note all of that. Shorten it, or ${sayCallUs(restaurant)}.`;
    throw new Refusal('tooLong', message, { field: 'notes' });
  }
  const edited = applyEdit(restaurant, booking, { day, minute, size, notes });
  return { ...edited, wishes, changeRequest: null };
}

/** The new wishes take the place of the old ones. Lines that staff wrote or edited stay. */
function notesWith(booking: Booking, wishes: string | null): string | null {
  if (wishes === booking.wishes) return booking.notes;
  const lines = `\n${booking.notes ?? ''}\n`;
  const others = booking.wishes ? lines.replace(`\n${booking.wishes}\n`, '\n') : lines;
  return [others.trim(), wishes].filter(Boolean).join('\n') || null;
}
