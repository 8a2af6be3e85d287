import { z } from 'zod';
import { CANCELLERS, changeRequestSchema, STATUSES, type Booking } from './booking.js';
import type { Instant } from './zone.js';

export const ACTIONS = [
  'booked',
  'imported',
  'edited',
  'extended',
  /** It changed tables with another party. */
  'swapped',
  /** The party said that it will be late. */
  'late',
  /** The guest said that they are coming. */
  'guest-confirmed',
  /** The guest asked for a change that needs staff. Accepting it is an edit. */
  'change-asked',
  'change-declined',
  'change-withdrawn',
  /** A request's lapse was put off, because staff had not been reminded of it. */
  'held-longer',
  'confirm',
  'seat',
  'finish',
  'no-show',
  'cancel',
  'undone',
  /** The planner gave it another table. */
  'replanned',
  /** A manager changed the zone or the start of the day. */
  'restamped',
  'merged',
  'erased',
] as const;
export type HistoryAction = (typeof ACTIONS)[number];

const text = z.string().nullable();

/** The fields whose changes are kept. */
export const snapshotSchema = z
  .object({
    guestId: text,
    name: z.string(),
    phone: text,
    email: text,
    size: z.number(),
    day: z.string(),
    minute: z.number(),
    startsAt: z.number(),
    endsAt: z.number(),
    customStay: z.boolean(),
    status: z.enum(STATUSES),
    notes: text,
    occasion: text,
    areaWish: text,
    tableIds: z.array(z.string()),
    pinned: z.boolean(),
    cancelledBy: z.enum(CANCELLERS).nullable(),
    cancelReason: text,
    seatedAt: z.number().nullable(),
    expectedAt: z.number().nullable(),
    lapsesAt: z.number().nullable(),
    wishes: text,
    guestConfirmedAt: z.number().nullable(),
    changeRequest: changeRequestSchema.nullable(),
    textConsentBy: text,
  })
  .partial();
export type Snapshot = z.infer<typeof snapshotSchema>;

export interface HistoryEntry {
  version: number;
  action: HistoryAction;
  by: string;
  at: Instant;
  before: Snapshot;
  after: Snapshot;
}

const TRACKED = snapshotSchema.keyof().options;
/** Kept whole when any part changes, so that an entry can be read and undone by itself. */
const TIMING: readonly string[] = ['day', 'minute', 'startsAt', 'endsAt'];

export function difference(
  before: Booking,
  after: Booking,
): Pick<HistoryEntry, 'before' | 'after'> {
  const changed = TRACKED.filter(
    (key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]),
  );
  const retimed = changed.some((key) => TIMING.includes(key));
  const keys = TRACKED.filter((key) => changed.includes(key) || (retimed && TIMING.includes(key)));
  const pick = (booking: Booking): Snapshot =>
    Object.fromEntries(keys.map((key) => [key, booking[key]]));
  return { before: pick(before), after: pick(after) };
}

export function isUnchanged(before: Booking, after: Booking): boolean {
  return Object.keys(difference(before, after).after).length === 0;
}

/** Whether someone did this to the booking itself, and not as a side effect of something else. */
export function isDeliberate({ action }: Pick<HistoryEntry, 'action'>): boolean {
  return !['replanned', 'restamped', 'held-longer', 'merged', 'erased'].includes(action);
}

/** The change that an undo would take back. Nothing from before a merge or an erasure returns. */
export function lastUndoable(history: readonly HistoryEntry[]): HistoryEntry | undefined {
  let standing: HistoryEntry[] = [];
  for (const entry of history) {
    if (entry.action === 'undone') standing.pop();
    else if (entry.action === 'merged' || entry.action === 'erased') standing = [];
    else if (isDeliberate(entry)) standing.push(entry);
  }
  return standing.at(-1);
}
