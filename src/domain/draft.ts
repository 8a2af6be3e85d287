import { z } from 'zod';
import { isLocalDate } from './calendar.js';
import type { PartyInput } from './party-input.js';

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

export function completeParty(draft: Draft): (PartyInput & Draft) | undefined {
  const { name, size, day, minute } = draft;
  if (!name || size === undefined || !day || minute === undefined) return undefined;
  return { ...draft, name, size, day, minute };
}

/** The values on which all of these drafts agree. */
export function sharedValues([first = {}, ...others]: readonly Draft[]): Draft {
  const written = others.map((other) =>
    Object.entries(other).map((entry) => JSON.stringify(entry)),
  );
  return Object.fromEntries(
    Object.entries(first).filter((entry) =>
      written.every((other) => other.includes(JSON.stringify(entry))),
    ),
  );
}
