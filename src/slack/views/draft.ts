import { z } from 'zod';
import { isLocalDate, serviceMinute, toSeating, type Seating } from '../../domain/calendar.js';
import type { PartyInput } from '../../domain/party-input.js';
import type { Restaurant } from '../../domain/restaurant.js';
import type { Reading, Slots } from '../../language/reading.js';

export const daySchema = z.string().refine(isLocalDate);
export const minuteSchema = z.int().min(0).max(2879);

/** What is known so far of a party. Buttons and forms carry it, so nothing typed is lost. */
export const draftSchema = z
  .object({
    name: z.string(),
    size: z.number(),
    /** The service day and service minute. */
    day: daySchema,
    minute: minuteSchema,
    phone: z.string().nullable(),
    email: z.string().nullable(),
    notes: z.string().nullable(),
    allergies: z.string().nullable(),
    occasion: z.string().nullable(),
    area: z.string().nullable(),
    tables: z.array(z.string()),
    stayMinutes: z.number(),
  })
  .partial();
export type Draft = z.infer<typeof draftSchema>;

export function withoutGaps<T extends object>(values: T): Partial<T> {
  const given: Partial<T> = {};
  for (const key in values) if (values[key] !== undefined) given[key] = values[key];
  return given;
}

/** A reading's calendar date and time of day, on the service day's clock. */
export function seatingIn({ date, time }: Slots, { settings }: Restaurant): Partial<Seating> {
  if (time === undefined) return withoutGaps({ day: date });
  if (date === undefined) return { minute: serviceMinute(time, settings.dayStart) };
  return toSeating({ date, minute: time }, settings.dayStart);
}

export function draftOf(reading: Reading, restaurant: Restaurant, choice: Slots = {}): Draft {
  const chosen = { ...reading, ...choice };
  return withoutGaps(draftSchema.parse({ ...chosen, ...seatingIn(chosen, restaurant) }));
}

export function completeParty(draft: Draft): (PartyInput & Draft) | undefined {
  const { name, size, day, minute } = draft;
  if (!name || size === undefined || !day || minute === undefined) return undefined;
  return { ...draft, name, size, day, minute };
}
