import { addDays, MINUTE_MS } from './calendar.js';
import type { RestaurantNow } from './restaurant.js';
import { nearestInstant, wallTimeAt, type Instant } from './zone.js';

/**
 * `sending` is stored before Twilio is called, and a text that stays so may or may not have gone.
 * `received` is a guest's reply.
 */
export const TEXT_STATUSES = [
  'waiting',
  'sending',
  'sent',
  'delivered',
  'failed',
  'received',
] as const;

export const TEXT_FAULTS = [
  'opted-out',
  'country',
  'number-limit',
  'daily-limit',
  'online-limit',
  /** Twilio would not take this text. */
  'refused',
  'undelivered',
  /** Twilio refused the operator's account or number. */
  'account',
  'unavailable',
] as const;
export type TextFault = (typeof TEXT_FAULTS)[number];

/** A text message to or from a guest, about a booking or a waitlist entry. */
export interface GuestText {
  id: string;
  restaurantId: string;
  /** Names the occasion, which has at most one text. */
  key: string;
  bookingId: string | null;
  entryId: string | null;
  /** The kind of letter, or `waitlist`, `reply` (from the guest) or `answer` (to a reply). */
  kind: string;
  phone: string;
  body: string;
  /** Who said that this number may be texted. */
  consentBy: string | null;
  status: (typeof TEXT_STATUSES)[number];
  fault: TextFault | null;
  /** Twilio's. */
  errorCode: number | null;
  createdAt: Instant;
}

/** What the operator allows. */
export interface TextLimits {
  /** Such as `US`. */
  countries: string[];
  /** For one workspace in 24 hours. */
  perDay: number;
}

export const MOST_TEXTS_TO_NUMBER = 10;
/** Numbers that no member of staff took get this share of a day's texts, so strangers can't spend it. */
const ONLINE_SHARE = 1 / 5;
export const ONLINE_CONSENTERS = ['guest', 'api'];
/** A waitlist text or an answer that could not go within this time is dropped. */
export const PROMPT_TEXT_MS = 5 * MINUTE_MS;
/** Twilio's code for a number that has opted out. */
export const OPTED_OUT_CODE = 21_610;

/** Counts are of the last 24 hours. */
export function limitReached(
  { perDay }: TextLimits,
  { consentBy }: Pick<GuestText, 'consentBy'>,
  sent: { toNumber: number; all: number; online: number },
): TextFault | undefined {
  if (sent.toNumber >= MOST_TEXTS_TO_NUMBER) return 'number-limit';
  if (sent.all >= perDay) return 'daily-limit';
  const isOnline = ONLINE_CONSENTERS.includes(consentBy ?? '');
  return isOnline && sent.online >= Math.ceil(perDay * ONLINE_SHARE) ? 'online-limit' : undefined;
}

const DAYTIME = { from: 8 * 60, until: 21 * 60 };

/** When automatic texts may go out: today's hours, or tomorrow's once those are over. */
export function textingHours({ restaurant, now }: RestaurantNow) {
  const zone = restaurant.settings.timezone;
  const wall = wallTimeAt(now, zone);
  const date = wall.minute < DAYTIME.until ? wall.date : addDays(wall.date, 1);
  return {
    from: nearestInstant({ date, minute: DAYTIME.from }, zone),
    until: nearestInstant({ date, minute: DAYTIME.until }, zone),
  };
}
