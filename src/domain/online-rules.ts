import type { Booking } from './booking.js';
import { addDays, MINUTE_MS, type LocalDate, type Seating } from './calendar.js';
import { stopAt } from './inventory.js';
import { Refusal } from './refusal.js';
import {
  instantAt,
  seatingAt,
  voiceOf,
  type Restaurant,
  type RestaurantNow,
} from './restaurant.js';
import { count, sayDate, sayDuration } from './wording.js';
import type { Instant } from './zone.js';

/** How many upcoming requests that staff have not answered one restaurant holds for each. */
export const MOST_OPEN = { contact: 3, visitor: 6 } as const;
export type OpenRequests = Record<keyof typeof MOST_OPEN, number>;

/** "call us on 555 0100", to end a sentence that a guest reads. */
export function sayCallUs({ settings }: Restaurant): string {
  return settings.phone ? `call us on ${settings.phone}` : 'contact the restaurant';
}

/** The first and last service day that guests may ask for. */
export function onlineDays({ restaurant, now }: RestaurantNow): {
  first: LocalDate;
  last: LocalDate;
} {
  const first = seatingAt(restaurant, now).day;
  return { first, last: addDays(first, restaurant.settings.daysAhead) };
}

export function refuseOnlineSize(restaurant: Restaurant, size: number): Refusal | undefined {
  const { largestOnline } = restaurant.settings;
  if (size <= largestOnline) return undefined;
  const message = `Online we take parties of up to ${largestOnline}. For more, please ${sayCallUs(restaurant)}.`;
  return new Refusal('outsideOnlineRules', message, { field: 'size' });
}

export function refuseOnlineDay(moment: RestaurantNow, day: LocalDate): Refusal | undefined {
  const { restaurant, now } = moment;
  const { first, last } = onlineDays(moment);
  const onDate = { field: 'date' };
  if (day < first) return new Refusal('past', 'That date has passed. Pick a later one.', onDate);
  if (day <= last) return undefined;
  const { daysAhead } = restaurant.settings;
  const reach =
    daysAhead === 0
      ? 'for today only'
      : `up to ${count(daysAhead, 'day')} ahead, until ${sayDate(last, voiceOf(restaurant, now))}`;
  const message = `Online we take bookings ${reach}. For a later date, please ${sayCallUs(restaurant)}.`;
  return new Refusal('outsideOnlineRules', message, onDate);
}

export function givesNotice({ restaurant, now }: RestaurantNow, seating: Seating): boolean {
  return instantAt(restaurant, seating) >= now + restaurant.settings.notice * MINUTE_MS;
}

/** A closure or a pause in a guest's way. Its reason is the restaurant's own business. */
export function refuseOnlineStop(restaurant: Restaurant, party: Seating & { size: number }) {
  const stop = stopAt(restaurant, { ...party, online: true });
  if (!stop) return undefined;
  const message = `We can't take that time online. Pick another, or ${sayCallUs(restaurant)}.`;
  return new Refusal(stop.effect.kind === 'close' ? 'closed' : 'paused', message, {
    field: 'time',
  });
}

/** Why a guest may not ask for this, though staff could book it. */
export function refuseOnline(moment: RestaurantNow, party: Seating & { size: number }) {
  const { restaurant } = moment;
  const refusal =
    refuseOnlineSize(restaurant, party.size) ??
    refuseOnlineDay(moment, party.day) ??
    refuseOnlineStop(restaurant, party);
  if (refusal || givesNotice(moment, party)) return refusal;
  const { notice } = restaurant.settings;
  const cause =
    notice > 0 ? `Online bookings close ${sayDuration(notice)} ahead` : 'That time has passed';
  const message = `${cause}. Pick a later time, or ${sayCallUs(restaurant)}.`;
  return new Refusal('outsideOnlineRules', message, { field: 'time' });
}

/** Both caps get the same words, which say nothing of the contact: anyone can type one in. */
export function refuseMoreRequests(restaurant: Restaurant, open: OpenRequests) {
  if (open.contact < MOST_OPEN.contact && open.visitor < MOST_OPEN.visitor) return undefined;
  const message = `We can't take this request online: there is a limit on open requests. Please ${sayCallUs(restaurant)}, or try again later.`;
  return new Refusal('tooManyOpenRequests', message);
}

export function cancelDeadline({ settings }: Restaurant, { startsAt }: Booking): Instant {
  return startsAt - settings.cancelCutoff * MINUTE_MS;
}

/** The cut-off protects a table that was promised, so it does not bind a request. */
function isBeforeCutoff({ restaurant, now }: RestaurantNow, booking: Booking): boolean {
  if (booking.status === 'pending') return true;
  return booking.status === 'confirmed' && now <= cancelDeadline(restaurant, booking);
}

function tooLate(restaurant: Restaurant, verb: string): Refusal {
  const message = `It is too late to ${verb} online. Please ${sayCallUs(restaurant)}.`;
  return new Refusal('outsideOnlineRules', message);
}

export function refuseGuestCancel(moment: RestaurantNow, booking: Booking) {
  return isBeforeCutoff(moment, booking) ? undefined : tooLate(moment.restaurant, 'cancel');
}

export function refuseGuestChange(moment: RestaurantNow, booking: Booking) {
  if (isBeforeCutoff(moment, booking)) return undefined;
  return tooLate(moment.restaurant, 'change this booking');
}

export function refuseGuestConfirm({ restaurant, now }: RestaurantNow, booking: Booking) {
  if (booking.status === 'confirmed' && now < booking.endsAt) return undefined;
  const message =
    booking.status === 'pending'
      ? 'Your request still waits for our answer, so there is nothing to confirm yet.'
      : `This booking can no longer be confirmed. Please ${sayCallUs(restaurant)}.`;
  return new Refusal('outsideOnlineRules', message);
}
