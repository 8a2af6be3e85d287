import { z } from 'zod';
import { daySchema, draftSchema } from './draft.js';
import { TOPICS } from './topics.js';

const INTENTS = [
  'book',
  'change',
  'move',
  'cancel',
  'confirm',
  'seat',
  'done',
  'no-show',
  'late',
  'extend',
  'swap',
  'tag',
  'resend',
  'undo',
  'delete',
  'availability',
  'find',
  'show',
  'list',
  'mine',
  'waitlist',
  'walk-in',
  'guest',
  'floor',
  'help',
] as const;

export type Intent = (typeof INTENTS)[number];

/**
 * What a `/reserve` line asks for, with nothing left to interpret. Buttons and a conversation's
 * memory carry it, so a released field keeps its meaning.
 */
export const commandSchema = z.object({
  intent: z.enum(INTENTS),
  /** The booking that it is about. */
  id: z.guid().optional(),
  /** That booking's version when the line was read, where the command's values depend on it. */
  version: z.int().optional(),
  /** A new party, a booking's new values, or the day, time and size that are asked about. */
  party: draftSchema.default({}),
  /** A change to take back first, because it was made to the wrong booking. */
  undoes: z.object({ id: z.guid(), version: z.int().optional() }).optional(),
  /** For swap: the second booking. */
  otherId: z.guid().optional(),
  /** The last day of a span that starts on `party.day`. */
  through: daySchema.optional(),
  /** For list: which of the day's bookings are asked about. */
  topic: z.enum(TOPICS).optional(),
  /** For list: the service minutes that they start between, both included. */
  between: z.tuple([z.int(), z.int()]).optional(),
  /** The words to search for, the reason for cancelling, or the tags to add. */
  text: z.string().optional(),
  /** For late and extend. */
  minutes: z.number().optional(),
  /** "Tomorrow" was typed after midnight, so the confirmation offers a move to this date. */
  maybeMeantDate: daySchema.optional(),
});

export type Command = z.infer<typeof commandSchema>;

/** What one person last saw and did in one conversation. */
export const memorySchema = z.object({
  /** The bookings of the last reply. */
  seen: z.array(z.guid()).default([]),
  /** The bookings that their last write changed, with the versions that it gave them. */
  done: z
    .array(z.object({ id: z.guid(), version: z.int(), action: z.string().optional() }))
    .default([]),
  /** What the last reply left open: the commands on offer, and the fields that they lack. */
  question: z
    .object({
      options: z.array(commandSchema),
      missing: z.array(z.string()).default([]),
      /** It is not yet settled that the command is wanted at all. */
      isProposal: z.boolean().default(false),
      /** The options are all to be done, and are not alternatives. */
      isBatch: z.boolean().default(false),
    })
    .nullish(),
});

export type Memory = z.infer<typeof memorySchema>;

export const MEMORY_MINUTES = 10;
