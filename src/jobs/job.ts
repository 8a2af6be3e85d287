import { z } from 'zod';
import type { Instant } from '../domain/zone.js';

const restaurantId = z.guid();
const bookingId = z.guid();
const textId = z.guid();
const kind = <K extends string, S extends z.ZodRawShape>(name: K, shape: S) =>
  z.object({ kind: z.literal(name), restaurantId, ...shape });

/** Why no mail goes out. An operator can mend each of these, so the mail is kept. */
const MAIL_FAULTS = ['unavailable', 'encryption', 'login', 'sender', 'message'] as const;
export type MailFault = (typeof MAIL_FAULTS)[number];

/** A job names what to look at, never a guest: it reads the book when it runs. */
export const jobSchema = z.discriminatedUnion('kind', [
  kind('feed-set', { channelId: z.string(), by: z.string() }),
  kind('redraw', { bookingIds: z.array(bookingId), guestIds: z.array(z.guid()) }),
  kind('lapse', { bookingId }),
  kind('card', { bookingId, onlyIfPosted: z.boolean().optional() }),
  kind('receipt', { bookingId, to: z.string() }),
  kind('briefing', {}),
  kind('inventory-change', { changeId: z.guid() }),
  kind('home', {}),
  kind('late', { bookingId }),
  kind('overstay', { bookingId }),
  kind('offers', { day: z.string().optional() }),
  kind('letter', { bookingId, version: z.int() }),
  kind('reminder', { bookingId }),
  kind('resend', { bookingId }),
  kind('rating-request', { bookingId }),
  kind('guest-change', { bookingId, version: z.int() }),
  kind('unanswered', { bookingId }),
  kind('rating', { bookingId }),
  kind('mail-warning', { bookingId, fault: z.enum([...MAIL_FAULTS, 'recipient']) }),
  kind('text-letter', { bookingId, version: z.int() }),
  kind('text-reminder', { bookingId }),
  kind('text-resend', { bookingId, askedAt: z.number() }),
  kind('text-rating-request', { bookingId }),
  kind('text', { textId }),
  kind('text-notice', { textId }),
  kind('text-warning', { bookingId, fault: z.enum(['account', 'unavailable']) }),
]);

export type Job = z.infer<typeof jobSchema>;
export type JobOf<K extends Job['kind']> = Extract<Job, { kind: K }>;

export interface ScheduledJob {
  job: Job;
  due: Instant;
  /** While a job with this id is in the queue, another is not added. */
  id?: string;
}

/** A queue for each thing that can be slow or down, so that none holds up another. */
export const LANES = ['book', 'slack', 'mail', 'text'] as const;
export type Lane = (typeof LANES)[number];

/** What is about this minute goes ahead of a backlog of cards. */
export const ROUTES: Record<Job['kind'], { lane: Lane; priority: number }> = {
  'feed-set': { lane: 'book', priority: 0 },
  redraw: { lane: 'book', priority: 0 },
  lapse: { lane: 'book', priority: 0 },
  card: { lane: 'slack', priority: 0 },
  receipt: { lane: 'slack', priority: 2 },
  home: { lane: 'slack', priority: 1 },
  'inventory-change': { lane: 'slack', priority: 1 },
  briefing: { lane: 'slack', priority: 1 },
  late: { lane: 'slack', priority: 1 },
  overstay: { lane: 'slack', priority: 1 },
  offers: { lane: 'slack', priority: 1 },
  'mail-warning': { lane: 'slack', priority: 0 },
  letter: { lane: 'mail', priority: 1 },
  reminder: { lane: 'mail', priority: 0 },
  resend: { lane: 'mail', priority: 1 },
  'rating-request': { lane: 'mail', priority: 0 },
  'guest-change': { lane: 'slack', priority: 1 },
  unanswered: { lane: 'slack', priority: 1 },
  rating: { lane: 'slack', priority: 0 },
  'text-letter': { lane: 'text', priority: 1 },
  'text-reminder': { lane: 'text', priority: 0 },
  'text-resend': { lane: 'text', priority: 1 },
  'text-rating-request': { lane: 'text', priority: 0 },
  text: { lane: 'text', priority: 2 },
  'text-notice': { lane: 'slack', priority: 1 },
  'text-warning': { lane: 'slack', priority: 0 },
};
