import { randomInt, randomUUID } from 'node:crypto';
import { storeOf, type Store, type Tx } from '../db/client.js';
import type { Admission } from '../domain/admit.js';
import type { Booking, Source, Status } from '../domain/booking.js';
import type { LocalDate } from '../domain/calendar.js';
import type { DayState } from '../domain/check-slot.js';
import { makeCode } from '../domain/code.js';
import type { Guest } from '../domain/guest.js';
import { difference, isDeliberate, type HistoryAction } from '../domain/history.js';
import { voiceOf, type Restaurant } from '../domain/restaurant.js';
import type { BookingOrigin } from '../domain/shape-booking.js';
import type { Move } from '../domain/tables/types.js';
import type { Voice } from '../domain/wording.js';
import type { Instant } from '../domain/zone.js';
import type { RememberedWrite } from './conversations/memory.js';
import type { Actor, BookEvent } from './deps.js';
import type { ReadContext } from './read-context.js';
import { loadRestaurant } from './store/load-restaurant.js';
import type { KeyClaim } from './store/request-keys.js';
import { storeChanges, type PendingRows } from './store/store-changes.js';
import { withTextConsent } from './texts/with-consent.js';

/** A party that the planner moved. */
export interface Moved {
  booking: Booking;
  fromTableIds: string[];
}

/** The bookings that `loadDayState` would read for a day on which nobody is waiting. */
export interface KnownDay {
  day: LocalDate;
  bookings: Booking[];
}

/** A unit of work under the restaurant's lock. What is saved here is stored when it ends. */
export class UnitOfWork implements ReadContext {
  readonly events: BookEvent[] = [];
  /** Set by a write that knows all it has done to a day, for the next one in the transaction. */
  dayAfter: KnownDay | undefined;
  #guests = new Map<string, Guest>();
  #bookings = new Map<string, Booking>();
  #history: PendingRows['history'] = [];

  constructor(
    readonly db: Tx,
    public restaurant: Restaurant,
    readonly now: Instant,
    readonly actor: Actor,
    private readonly codesFoundTaken: number,
    readonly dayBefore?: KnownDay,
  ) {}

  get store(): Store {
    return storeOf(this.db);
  }

  get voice(): Voice {
    return voiceOf(this.restaurant, this.now);
  }

  originOf(name: string, source: Source, status: Status): BookingOrigin {
    const code = makeCode(name, randomInt, this.codesFoundTaken);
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
    this.#guests.set(guest.id, guest);
  }

  /** Saves a new or changed booking with its history. Anything that takes room is admitted first. */
  save(action: HistoryAction, changed: Booking, before?: Booking): Booking {
    const whole = withTextConsent(this.restaurant, { by: this.actor.by, action }, changed, before);
    const after = { ...whole, version: (before?.version ?? 0) + 1 };
    this.#bookings.set(after.id, after);
    this.#history.push({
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

  /** Stores the rest, with the request key. Looking for the key last spares a first request a round trip. */
  finish(result: unknown): Promise<void> {
    const { key, conversation } = this.actor;
    const done = this.events.flatMap((event) =>
      event.type === 'booking-changed' && isDeliberate(event) && event.action !== 'imported'
        ? { id: event.after.id, version: event.after.version, action: event.action }
        : [],
    );
    const isWorthKeeping = done.length > 0 || this.events.some(({ type }) => type === 'waitlisted');
    const remembered = conversation && isWorthKeeping ? { conversation, done } : undefined;
    return this.flush(key && { key, outcome: { result } }, remembered);
  }

  /** Stores what was saved so far. Only needed where a later query of the same work must see it. */
  async flush(claim?: KeyClaim, remembered?: RememberedWrite): Promise<void> {
    const changes = {
      guests: [...this.#guests.values()],
      bookings: [...this.#bookings.values()],
      history: this.#history.splice(0),
      claim,
      remembered,
    };
    this.#guests.clear();
    this.#bookings.clear();
    await storeChanges(this.db, this.restaurant, this.now, changes);
  }
}
