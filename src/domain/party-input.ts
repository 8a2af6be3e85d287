import { z } from 'zod';
import { isLocalDate } from './calendar.js';
import { LIMITS } from './limits.js';
import { Refusal } from './refusal.js';

/** Drops what Postgres can't store or a reader can't see, and keeps the rest as typed. */
export function cleanText(text: string): string {
  return text
    .replace(/[^\S\n]+/g, ' ')
    .replace(/(?!\n)[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu, '')
    .normalize()
    .trim();
}

/** Free text of at most `most` characters; `label` starts the error's sentence. */
export function textField(label: string, most: number) {
  const message = `${label} is longer than ${most} characters. Shorten it.`;
  return z.string().transform(cleanText).pipe(z.string().max(most, message));
}

const optionalText = (label: string, most: number) =>
  textField(label, most)
    .transform((text) => text || null)
    .nullable();

const sizeMessage = `The party size must be a whole number from 1 to ${LIMITS.partySize}.`;
const stayMessage = `A stay lasts from 15 minutes to ${LIMITS.stayMinutes / 60} hours.`;
const emailMessage = 'That email address is not valid. Write it like ana@example.com.';

/** What can be given for a party, from any source. `null` clears a value; `tables: []` unpins. */
export const partySchema = z.object({
  name: textField('The name', LIMITS.name)
    .transform((name) => name.replace(/\s+/g, ' '))
    .pipe(z.string().min(1, "The guest's name is missing.")),
  size: z.int(sizeMessage).min(1, sizeMessage).max(LIMITS.partySize, sizeMessage),
  /** The service day and service minute. */
  day: z.string().refine(isLocalDate, 'That date does not exist. Write it as YYYY-MM-DD.'),
  minute: z.int().min(0).max(2879),
  phone: z
    .string()
    .regex(/^\+\d{6,15}$/, 'That phone number is not valid. Include its area code.')
    .nullable()
    .optional(),
  email: z
    .string()
    .trim()
    .toLowerCase()
    .max(LIMITS.email, emailMessage)
    .regex(/^[^\s\p{C}@<>()[\],;:"\\]+@(?:[\p{L}\d-]+\.)+[\p{L}\d-]{2,}$/u, emailMessage)
    .nullable()
    .optional(),
  notes: optionalText('The note', LIMITS.notes).optional(),
  allergies: optionalText('The list of allergies', LIMITS.notes).optional(),
  occasion: optionalText('The occasion', LIMITS.name).optional(),
  area: optionalText('The area', LIMITS.name).optional(),
  tables: z.array(textField("The table's name", LIMITS.name)).optional(),
  stayMinutes: z
    .int(stayMessage)
    .min(15, stayMessage)
    .max(LIMITS.stayMinutes, stayMessage)
    .optional(),
});

export type PartyInput = z.input<typeof partySchema>;
export type PartyDetails = z.output<typeof partySchema>;

/** Parses, or refuses with the first fault and the field that has it. */
export function parseInput<S extends z.ZodType>(schema: S, input: unknown): z.output<S> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const issue = parsed.error.issues[0];
  const kind = issue?.code === 'too_big' && issue.origin === 'string' ? 'tooLong' : 'badInput';
  const field = issue?.path[0]?.toString();
  throw new Refusal(kind, issue?.message ?? 'That input is not valid.', { field });
}
