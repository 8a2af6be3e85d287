import type { PrismaClient, Store, Tx } from '../db/client.js';
import type { Booking } from '../domain/booking.js';
import type { LocalDate } from '../domain/calendar.js';
import type { GuestChannel } from '../domain/guest-channel.js';
import type { HistoryAction } from '../domain/history.js';
import type { Restaurant } from '../domain/restaurant.js';
import type { Instant } from '../domain/zone.js';
import type { Log } from '../log.js';
import type { Conversation } from './conversations/memory.js';

/** What every use case needs. */
export interface Deps {
  store: Store<PrismaClient>;
  clock: () => Instant;
  outbox: Outbox;
  log: Log;
}

/** Who is writing to which restaurant. The caller has already checked that they may. */
export interface Actor {
  restaurantId: string;
  /** A Slack user id, or one of `api`, `guest`, `import` and `system`. */
  by: string;
  key?: RequestKey;
  /** Names the job that tells `by` of a new booking, unless the caller withdraws it after replying. */
  receiptId?: string;
  /** Where the change is remembered, so that a follow-up line can refer to it. */
  conversation?: Conversation;
  /** Called once the change is committed, so that a later failure is not reported as "not saved". */
  onSaved?: () => void;
}

/** A repeat of a key gets the first result, and changes nothing. */
export interface RequestKey {
  id: string;
  /** Of the request's content: the same key with other content is refused. */
  fingerprint?: string;
  /**
   * Set where a repeat is a redelivery, which must not book what its sender was told is full.
   * Left off where it is a person trying again.
   */
  keepsRefusal?: boolean;
}

export type BookEvent =
  | { type: 'booking-changed'; action: HistoryAction; before?: Booking; after: Booking }
  | { type: 'booking-deleted'; booking: Booking }
  | { type: 'setup-changed'; before: Restaurant }
  | { type: 'home-opened' }
  | { type: 'inventory-changed'; changeId: string }
  | { type: 'guest-changed'; guestId: string }
  | { type: 'resend-asked' | 'rated'; bookingId: string }
  | { type: 'text-queued' | 'text-sending' | 'text-for-staff'; textId: string }
  | { type: 'waitlisted'; day: LocalDate };

/** What one unit of work did. */
export interface Changes {
  restaurant: Restaurant;
  actor: Actor;
  now: Instant;
  events: BookEvent[];
}

/** Enqueues the jobs for a write in its own transaction, so that neither is stored without the other. */
export interface Outbox {
  /** The ways to reach guests that the operator has set up. */
  guestChannels: readonly GuestChannel[];
  enqueue(tx: Tx, changes: readonly Changes[]): Promise<void>;
}
