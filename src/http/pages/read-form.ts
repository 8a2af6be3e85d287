import type { ReadContext } from '../../booking/read-context.js';
import { isLocalDate, parseClock, serviceMinute, type LocalDate } from '../../domain/calendar.js';
import { refuseOnlineDay, refuseOnlineSize } from '../../domain/online-rules.js';
import { partySchema, type PartyDetails } from '../../domain/party-input.js';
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

/** The same, held to one restaurant's rules for guests. */
export function readWishAt(
  ctx: ReadContext,
  typed: TypedFields,
): { wish: GuestWish; faults: FieldErrors } {
  const { wish, faults } = readWish(typed);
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
