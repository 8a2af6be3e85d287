import { stayOf, type Booking } from './booking.js';
import { isSameSeating, MINUTE_MS } from './calendar.js';
import { findTablesForParty } from './name-tables.js';
import type { PartyDetails } from './party-input.js';
import { instantAt, seatingAt, type Restaurant } from './restaurant.js';
import { stayFor } from './settings.js';
import type { Instant } from './zone.js';

export type BookingOrigin = Pick<
  Booking,
  'id' | 'code' | 'status' | 'source' | 'createdBy' | 'createdAt'
>;

/** What a new booking has until it is given more. */
const BOOKING_DEFAULTS = {
  customStay: false,
  guestId: null,
  phone: null,
  email: null,
  notes: null,
  occasion: null,
  areaWish: null,
  tableIds: [],
  pinned: false,
  cancelledBy: null,
  cancelReason: null,
  seatedAt: null,
  expectedAt: null,
  lapsesAt: null,
  wishes: null,
  guestConfirmedAt: null,
  changeRequest: null,
  textConsentBy: null,
  guestToken: null,
  importKey: null,
  importReminder: false,
  version: 1,
} satisfies Partial<Booking>;

/** A new booking, not yet admitted and with no guest profile. */
export function draftBooking(
  restaurant: Restaurant,
  party: PartyDetails,
  origin: BookingOrigin,
): Booking {
  const { name, size, day, minute } = party;
  const startsAt = instantAt(restaurant, party);
  const blank: Booking = {
    ...BOOKING_DEFAULTS,
    ...origin,
    wishes: origin.source === 'web' ? (party.notes ?? null) : null,
    name,
    size,
    day,
    minute,
    startsAt,
    endsAt: startsAt + stayFor(size, restaurant.settings) * MINUTE_MS,
  };
  return applyEdit(restaurant, blank, party);
}

/** A party that sits down as the booking is made, not yet admitted. */
export function draftWalkIn(
  restaurant: Restaurant,
  party: Omit<PartyDetails, 'day' | 'minute'>,
  origin: BookingOrigin,
): Booking {
  const now = origin.createdAt;
  const draft = draftBooking(restaurant, { ...party, ...seatingAt(restaurant, now) }, origin);
  // In the hour that a clock change repeats, the wall time alone would mean the first pass.
  const startsAt = now - (now % MINUTE_MS);
  return { ...draft, startsAt, endsAt: startsAt + draft.endsAt - draft.startsAt, seatedAt: now };
}

const pick = <T>(given: T | undefined, present: T): T => (given === undefined ? present : given);

/** The booking as an edit would leave it, not yet admitted. */
export function applyEdit(
  restaurant: Restaurant,
  booking: Booking,
  edit: Partial<PartyDetails>,
): Booking {
  const size = edit.size ?? booking.size;
  const seating = { day: edit.day ?? booking.day, minute: edit.minute ?? booking.minute };
  const startsAt = isSameSeating(seating, booking)
    ? booking.startsAt
    : instantAt(restaurant, seating);
  const stay = edit.stayMinutes ?? stayAfter(restaurant, booking, size, startsAt);
  const edited: Booking = {
    ...booking,
    ...seating,
    size,
    startsAt,
    endsAt: startsAt + stay * MINUTE_MS,
    expectedAt: startsAt === booking.startsAt ? booking.expectedAt : null,
    guestConfirmedAt: startsAt === booking.startsAt ? booking.guestConfirmedAt : null,
    changeRequest:
      startsAt === booking.startsAt && size === booking.size ? booking.changeRequest : null,
    customStay: booking.customStay || edit.stayMinutes !== undefined,
    name: edit.name ?? booking.name,
    phone: pick(edit.phone, booking.phone),
    email: pick(edit.email, booking.email),
    notes: pick(edit.notes, booking.notes),
    occasion: pick(edit.occasion, booking.occasion),
    areaWish: pick(edit.area, booking.areaWish),
  };
  return edit.tables ? withTables(restaurant, edited, edit.tables) : edited;
}

/** A late party's stay includes the delay, which a change of size keeps and a move drops. */
function stayAfter({ settings }: Restaurant, booking: Booking, size: number, startsAt: Instant) {
  const [had, usual] = [stayOf(booking), stayFor(size, settings)];
  const isLate = booking.expectedAt !== null;
  if (booking.customStay) return had;
  if (isLate && startsAt !== booking.startsAt) return usual;
  if (size === booking.size || (booking.status === 'seated' && size < booking.size)) return had;
  return isLate ? Math.max(had, usual) : usual;
}

function withTables({ tables }: Restaurant, booking: Booking, names: string[]): Booking {
  if (names.length === 0) return { ...booking, pinned: false };
  if (tables.length > 0) {
    return { ...booking, tableIds: findTablesForParty(tables, names), pinned: true };
  }
  // With no tables set up, the wish is kept where the host will see it.
  const notes = [`Table ${names.join('+')}`, booking.notes].filter(Boolean).join('. ');
  return { ...booking, notes };
}
