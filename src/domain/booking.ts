import { z } from 'zod';
import { MINUTE_MS, type Seating } from './calendar.js';
import type { Instant } from './zone.js';

export const STATUSES = [
  'pending',
  'confirmed',
  'seated',
  'completed',
  'cancelled',
  'no-show',
] as const;
export const SOURCES = ['slack', 'walk-in', 'api', 'web', 'import'] as const;
export const CANCELLERS = ['guest', 'restaurant', 'system'] as const;

export type Status = (typeof STATUSES)[number];
export type Source = (typeof SOURCES)[number];
export type Canceller = (typeof CANCELLERS)[number];

/** What a guest would like their booking to become. It holds no place. */
export const changeRequestSchema = z.object({
  day: z.string(),
  minute: z.number(),
  size: z.number(),
  wishes: z.string().nullable(),
  askedAt: z.number(),
});
export type ChangeRequest = z.infer<typeof changeRequestSchema>;

export interface Booking extends Seating {
  id: string;
  code: string;
  guestId: string | null;
  name: string;
  phone: string | null;
  email: string | null;
  size: number;
  startsAt: Instant;
  endsAt: Instant;
  /** Staff set the stay, so a change of size leaves it alone. */
  customStay: boolean;
  status: Status;
  source: Source;
  notes: string | null;
  occasion: string | null;
  areaWish: string | null;
  tableIds: string[];
  pinned: boolean;
  cancelledBy: Canceller | null;
  cancelReason: string | null;
  seatedAt: Instant | null;
  /** When a party that said it is late is expected. */
  expectedAt: Instant | null;
  lapsesAt: Instant | null;
  /** What the guest last wrote on their page. `notes` holds it too, beside what staff wrote. */
  wishes: string | null;
  /** When the guest said that they are coming. A change of time clears it. */
  guestConfirmedAt: Instant | null;
  /** Read it through `openChangeRequest`, which knows when it no longer applies. */
  changeRequest: ChangeRequest | null;
  /** Who recorded that the guest agrees to texts at `phone`: a Slack user id, `guest` or `api`. */
  textConsentBy: string | null;
  guestToken: string | null;
  importKey: string | null;
  /** It was imported, and the manager asked that it get its reminder. */
  importReminder: boolean;
  version: number;
  /** A Slack user id, or one of `api`, `guest`, `import` and `system`. */
  createdBy: string;
  createdAt: Instant;
}

/** The party is expected or in the room: it holds its table, and the booking can be edited. */
export const OPEN_STATUSES: Status[] = ['pending', 'confirmed', 'seated'];
/** A party that has eaten and left still arrived in its slot. */
export const COUNTED_STATUSES: Status[] = [...OPEN_STATUSES, 'completed'];
export const LATE_MINUTES = 15;

export function isOpen({ status }: Pick<Booking, 'status'>): boolean {
  return OPEN_STATUSES.includes(status);
}

/** Whether it counts towards covers. */
export function isCounted({ status }: Pick<Booking, 'status'>): boolean {
  return COUNTED_STATUSES.includes(status);
}

export function usesInventory(booking: Pick<Booking, 'status' | 'source'>): boolean {
  return booking.source !== 'walk-in' && isCounted(booking);
}

export function isLate(booking: Booking, now: Instant): boolean {
  const due = booking.expectedAt ?? booking.startsAt;
  return booking.status === 'confirmed' && now >= due + LATE_MINUTES * MINUTE_MS;
}

export function stayOf({ startsAt, endsAt }: Pick<Booking, 'startsAt' | 'endsAt'>): number {
  return Math.round((endsAt - startsAt) / MINUTE_MS);
}

export function coversOf(parties: readonly { size: number }[]): number {
  return parties.reduce((covers, party) => covers + party.size, 0);
}
