import { z } from 'zod';
import { GRID_MINUTES } from './calendar.js';
import { LIMITS } from './limits.js';

const minutes = z.int().min(0);

/** A restaurant's settings as stored. Every key but the zone has a default, so old rows still open. */
export const settingsSchema = z.object({
  timezone: z.string(),
  locale: z.string().default('en-US'),
  address: z.string().default(''),
  phone: z.string().default(''),
  /** Ascending by `from`: a party stays as long as the last rule that its size reaches. */
  stays: z
    .array(z.object({ from: z.int().min(1), minutes: z.int().min(1).max(LIMITS.stayMinutes) }))
    .min(1)
    .default([
      { from: 1, minutes: 60 },
      { from: 6, minutes: 120 },
    ]),
  /** Minutes between two parties at one table. */
  turnover: minutes.default(0),
  /** Guests in the room at once; null for no cap. */
  seats: z.int().min(1).nullable().default(null),
  dayStart: minutes.multipleOf(GRID_MINUTES).default(5 * 60),

  /** Whether the guests' request page is open. The settings below bind guests, never staff. */
  page: z.boolean().default(false),
  autoConfirm: z.boolean().default(false),
  /** The least minutes between a request and its time. */
  notice: minutes.default(120),
  daysAhead: z.int().min(0).default(60),
  largestOnline: z.int().min(1).default(8),
  /** Guests may cancel until this many minutes before their time. */
  cancelCutoff: minutes.default(120),
  /** Minutes after which an unanswered request gives up its place. */
  requestLapse: minutes.default(12 * 60),
  /** Whether guests may change their own booking on their page. */
  guestChanges: z.boolean().default(false),
  /** Whether guests are asked to confirm that they are coming. */
  guestConfirms: z.boolean().default(false),
  /** Whether guests may rate a visit, and are asked to the next day. */
  ratings: z.boolean().default(false),
  /** Whether guests who agree to it get text messages. */
  texts: z.boolean().default(false),
  /** Where guests' replies to mail go. */
  replyTo: z.string().default(''),

  /** The rest is shown on the group's page. */
  description: z.string().default(''),
  cuisine: z.string().default(''),
  priceRange: z.int().min(1).max(4).nullable().default(null),
  menuUrl: z.string().default(''),
  mapUrl: z.string().default(''),
  coordinates: z.object({ latitude: z.number(), longitude: z.number() }).nullable().default(null),
  showRating: z.boolean().default(false),
});

export type Settings = z.infer<typeof settingsSchema>;

export function stayFor(size: number, { stays }: Settings): number {
  return (stays.findLast((rule) => rule.from <= size) ?? stays[0])?.minutes ?? 60;
}
