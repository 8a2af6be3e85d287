import { randomInt, randomUUID } from 'node:crypto';
import { storeOf, type Store, type Tx } from '../db/client.js';
import type { Admission } from '../domain/admit.js';
import type { Booking, Source, Status } from '../domain/booking.js';
import type { LocalDate, Seating } from '../domain/calendar.js';
import type { DayState } from '../domain/check-slot.js';
import { makeCode } from '../domain/code.js';
import type { Guest } from '../domain/guest.js';
import { difference, isDeliberate, type HistoryAction } from '../domain/history.js';
import { voiceOf, type Restaurant } from '../domain/restaurant.js';
import type { BookingOrigin } from '../domain/shape-booking.js';
import type { Move } from '../domain/tables/types.js';
import type { Voice } from '../domain/wording.js';
import type { Instant } from '../domain/zone.js';
import type { Actor, BookEvent } from './deps.js';
import type { ReadContext } from './read-context.js';
import { loadRestaurant } from './store/load-restaurant.js';
import { storeChanges, type PendingRows } from './store/store-changes.js';
import { withTextConsent } from './texts/with-consent.js';

/** A party that the planner moved. */
export interface Moved {
  booking: Booking;
  fromTableIds: string[];
}

/** What the writes of one transaction share. */
export interface Transaction {
  db: Tx;
  pending: PendingRows;
  /** How often it has been tried before, for a code that was taken or a read that was overtaken. */
  tries: number;
  /** Those that its new bookings are for. */
  seatings: Seating[];
}

/** The bookings that `loadDayState` would read for the transaction's seatings on a day with no waitlist. */
export interface KnownDay {
  day: LocalDate;
  bookings: Booking[];
}

/** A unit of work under the restaurant's lock. What is saved here is stored when it ends. */
export class UnitOfWork implements ReadContext {
  readonly events: BookEvent[] = [];
  /** Set by a write that knows all it has done to a day, for the next one in the transaction. */
  dayAfter: KnownDay | undefined;

  /** With `dayBefore`, what the writes that made it have saved is not stored yet. */
  constructor(
    readonly transaction: Transaction,
    public restaurant: Restaurant,
    readonly now: Instant,
    readonly actor: Actor,
    readonly dayBefore?: KnownDay,
  ) {}

  get db(): Tx {
    return this.transaction.db;
  }

  get store(): Store {
    return storeOf(this.db);
  }

  get voice(): Voice {
    return voiceOf(this.restaurant, this.now);
  }

  originOf(name: string, source: Source, status: Status): BookingOrigin {
    const code = makeCode(name, randomInt, this.transaction.tries);
    return {
      id: randomUUID(),
      code,
      source,
      status,
      createdBy: this.actor.by,
      createdAt: this.now,
    };
  }

  saveGuest(guest: Guest): void {
    this.transaction.pending.guests.set(guest.id, guest);
  }

  /** Saves a new or changed booking with its history. Anything that takes room is admitted first. */
  save(action: HistoryAction, changed: Booking, before?: Booking): Booking {
    const whole = withTextConsent(this.restaurant, { by: this.actor.by, action }, changed, before);
    const after = { ...whole, version: (before?.version ?? 0) + 1 };
    const { bookings, history } = this.transaction.pending;
    bookings.set(after.id, after);
    history.push({
      bookingId: after.id,
      version: after.version,
      action,
      by: this.actor.by,
      at: this.now,
      ...(before ? difference(before, after) : { before: {}, after: {} }),
    });
    this.events.push({ type: 'booking-changed', action, before, after });
    return after;
  }

  saveMoves({ bookings }: Pick<DayState, 'bookings'>, moves: readonly Move[]): Moved[] {
    return moves.flatMap(({ partyId, tableIds }) => {
      const before = bookings.find(({ id }) => id === partyId);
      if (!before) return [];
      const booking = this.save('replanned', { ...before, tableIds }, before);
      return [{ booking, fromTableIds: before.tableIds }];
    });
  }

  saveAdmission(
    action: HistoryAction,
    dayState: DayState,
    { booking, moves }: Admission,
    before?: Booking,
  ) {
    return { booking: this.save(action, booking, before), moved: this.saveMoves(dayState, moves) };
  }

  /** Call after writing to the set-up's tables: reads the new set-up into `restaurant`. */
  async setupChanged(): Promise<void> {
    this.events.push({ type: 'setup-changed', before: this.restaurant });
    this.restaurant = await loadRestaurant(this.db, this.restaurant.id, this.now);
  }

  /** Saves the request key with the rest. Looking for the key last spares a first request a round trip. */
  finish(result: unknown): void {
    const { key, conversation } = this.actor;
    const done = this.events.flatMap((event) =>
      event.type === 'booking-changed' && isDeliberate(event) && event.action !== 'imported'
        ? { id: event.after.id, version: event.after.version, action: event.action }
        : [],
    );
    const isWorthKeeping = done.length > 0 || this.events.some(({ type }) => type === 'waitlisted');
    const { remembered, claims } = this.transaction.pending;
    if (conversation && isWorthKeeping) remembered.push({ conversation, done });
    if (key) claims.push({ key, outcome: { result } });
  }

  /** Stores what was saved so far. A use case needs it only where a later query must see that. */
  flush(): Promise<void> {
    return storeChanges(this.db, this.restaurant, this.now, this.transaction.pending);
  }
}
