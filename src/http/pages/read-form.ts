import type { OwnEdit } from '../../booking/online/change-own-booking.js';
import type { OwnBooking } from '../../booking/online/own-booking.js';
import type { ReadContext } from '../../booking/read-context.js';
import type { Booking } from '../../domain/booking.js';
import { isLocalDate, parseClock, serviceMinute, type LocalDate } from '../../domain/calendar.js';
import { refuseOnlineDay, refuseOnlineSize } from '../../domain/online-rules.js';
import { partySchema, type PartyDetails } from '../../domain/party-input.js';
import { ASPECTS } from '../../domain/rating.js';
import { CODES, type Refusal, type RefusalKind } from '../../domain/refusal.js';
import type { Restaurant } from '../../domain/restaurant.js';
import { normalisePhone } from '../../language/phone.js';
import type { FieldErrors, TypedFields } from './site.js';

export interface GuestWish {
  size: number;
  /** The service day: a guest who picks Saturday is offered Saturday night's 00:30 too. */
  day: LocalDate;
}

export const hasFaults = (faults: FieldErrors) => Object.values(faults).some(Boolean);

export function readWish({ size = '', date = '' }: TypedFields): {
  wish: GuestWish;
  faults: FieldErrors;
} {
  const wish = { size: Number(size), day: date.trim() };
  const faults = {
    size: /^[1-9]\d{0,5}$/.test(size.trim()) ? undefined : 'Choose how many you are.',
    date: isLocalDate(wish.day) ? undefined : 'Choose a date, or write it as YYYY-MM-DD.',
  };
  return { wish, faults };
}

/** The same, held to one restaurant's rules for guests. What their `own` booking already has is allowed. */
export function readWishAt(
  ctx: ReadContext,
  typed: TypedFields,
  own?: Booking,
): { wish: GuestWish; faults: FieldErrors } {
  const { wish, faults } = readWish(typed);
  if (own?.day === wish.day && wish.size <= own.size) return { wish, faults };
  faults.size ??= refuseOnlineSize(ctx.restaurant, wish.size)?.message;
  faults.date ??= refuseOnlineDay(ctx, wish.day)?.message;
  return { wish, faults };
}

export function readMinute(
  { settings }: Restaurant,
  { time = '' }: TypedFields,
): number | undefined {
  const clock = parseClock(time.trim());
  return clock === undefined ? undefined : serviceMinute(clock, settings.dayStart);
}

/** Finds every fault at once, so that a guest mends the form in one go. */
export function readParty(
  restaurant: Restaurant,
  wish: GuestWish,
  typed: TypedFields,
): { party?: PartyDetails; faults: FieldErrors } {
  const { name = '', notes, allergies } = typed;
  const [email, dialled] = [typed.email?.trim() || undefined, typed.phone?.trim()];
  const phone = dialled ? (normalisePhone(dialled, restaurant.settings.locale) ?? '') : undefined;
  const minute = readMinute(restaurant, typed);
  const input = { ...wish, minute: minute ?? 0, name, email, phone, notes, allergies };
  const { data, error } = partySchema.safeParse(input);

  const faults: FieldErrors = {};
  if (minute === undefined) faults.time = 'Choose a time.';
  if (!name.trim()) faults.name = 'Tell us your name.';
  if (!email && !dialled) faults.email = 'Give an email address or a phone number.';
  for (const { path, message } of error?.issues ?? []) faults[String(path[0])] ??= message;
  return { party: hasFaults(faults) ? undefined : data, faults };
}

const wordsSchema = partySchema.pick({ notes: true, allergies: true });

export function readChange(
  own: OwnBooking,
  typed: TypedFields,
): { edit?: OwnEdit; faults: FieldErrors } {
  const { wish, faults } = readWishAt(own, typed, own.booking);
  const minute = readMinute(own.restaurant, typed);
  const { data, error } = wordsSchema.safeParse(typed);
  if (minute === undefined) faults.time = 'Choose a time.';
  for (const { path, message } of error?.issues ?? []) faults[String(path[0])] ??= message;
  if (!data || minute === undefined || hasFaults(faults)) return { faults };
  const { notes: wishes = own.booking.wishes, allergies } = data;
  return { edit: { ...wish, minute, wishes, allergies }, faults };
}

/** Still to be checked by `ratingSchema`. */
export function readRating(typed: TypedFields) {
  const scores = ['overall', ...ASPECTS].map(
    (name) => [name, typed[name] ? Number(typed[name]) : null] as const,
  );
  return { ...Object.fromEntries(scores), comment: typed.comment ?? null };
}

/** The refusals that are worded for guests. The rest are for staff: they tell how full the room is. */
const FOR_GUESTS: RefusalKind[] = [
  'outsideOnlineRules',
  'tooManyOpenRequests',
  'past',
  'changedMeanwhile',
  'badInput',
  'tooLong',
  'keyReused',
];

export function faultsOf({ kind, code, message, detail }: Refusal): FieldErrors {
  if (FOR_GUESTS.includes(kind) || code >= CODES.notSaved)
    return { [detail.field ?? 'form']: message };
  return { time: 'Sorry, that time is no longer available. Please pick another.' };
}
