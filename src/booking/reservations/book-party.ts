import { clientOf } from '../../db/client.js';
import { admit } from '../../domain/admit.js';
import { isOpen, type Booking, type Source } from '../../domain/booking.js';
import { isSameSeating, type Seating } from '../../domain/calendar.js';
import type { DayState } from '../../domain/check-slot.js';
import { maySameGuest } from '../../domain/guest.js';
import {
  parseInput,
  partySchema,
  type PartyDetails,
  type PartyInput,
} from '../../domain/party-input.js';
import { Refusal } from '../../domain/refusal.js';
import { voiceOf } from '../../domain/restaurant.js';
import { draftBooking } from '../../domain/shape-booking.js';
import { entrySettledBy, withEntryDetails, type EntryToSettle } from '../../domain/waitlist.js';
import { sayWhen } from '../../domain/wording.js';
import type { Instant } from '../../domain/zone.js';
import type { Actor, Deps } from '../deps.js';
import { attachGuest, loadByContact, type KnownGuest } from '../guests/attach-guest.js';
import { newGuestToken } from '../guests/guest-token.js';
import type { Card } from '../guests/load-guest-facts.js';
import { loadDayState } from '../store/load-bookings.js';
import type { KnownDay, Moved, UnitOfWork } from '../unit-of-work.js';
import { settleEntry } from '../waitlist/settle-waiting.js';
import { RepeatedRefusal, write, type Written } from '../write.js';

export interface BookOptions {
  source: Source;
  /** Refuse a second booking for what may be the same guest at the same time. */
  queryDuplicate?: boolean;
  /** Makes it a request, which holds its place as pending until then. */
  lapsesAt?: Instant;
  /** A guest who books without staff agrees to texts at the number given. */
  textConsent?: boolean | undefined;
}

export interface Booked extends Card {
  moved: Moved[];
  /** The party was on the waitlist, and no longer is. */
  wasWaiting?: boolean;
}

export async function bookParty(
  deps: Deps,
  actor: Actor,
  input: PartyInput,
  options: BookOptions,
): Promise<Written<Booked>> {
  const party = parseInput(partySchema, input);
  return countingTurnaway(deps, actor, party, () =>
    write(deps, actor, (work) => bookInTurn(work, party, options), { seating: party }),
  );
}

const contactOf = ({ phone = null, email = null }: PartyDetails) => ({ phone, email });

const inBookOrder = (a: Booking, b: Booking) =>
  a.day.localeCompare(b.day) ||
  a.minute - b.minute ||
  a.createdAt - b.createdAt ||
  a.code.localeCompare(b.code);

/**
 * In a rush on one day, the bookings that share a transaction hand that day on. Only the first
 * reads it, and only the last stores their rows.
 */
async function bookInTurn(work: UnitOfWork, party: PartyDetails, options: BookOptions) {
  const { restaurant, now, dayBefore, transaction } = work;
  const { day } = party;
  const minutes = transaction.seatings.flatMap((one) => (one.day === day ? one.minute : []));
  const dayState = dayBefore
    ? {
        restaurant,
        now,
        bookings: dayBefore.bookings,
        waiting: [],
        guests: await loadGuestsInTurn(work, party, dayBefore),
      }
    : await loadDayState(work, day, minutes, contactOf(party));
  const booked = await bookOn(work, dayState, party, options);
  if (dayState.waiting.length === 0 && booked.moved.length === 0) {
    work.dayAfter = { day, bookings: [...dayState.bookings, booked.booking].toSorted(inBookOrder) };
  }
  return booked;
}

/** The profiles with the party's contact. Pending rows are stored first if they may be about one. */
async function loadGuestsInTurn(work: UnitOfWork, party: PartyDetails, { bookings }: KnownDay) {
  const contact = contactOf(party);
  const guests = await loadByContact(work, contact);
  const mayShareGuest = ({ phone, email, guestId }: Booking) =>
    (phone !== null && phone === contact.phone) ||
    (email !== null && email === contact.email) ||
    guests.some(({ id }) => id === guestId);
  if (!bookings.some(mayShareGuest)) return guests;
  await work.flush();
  return loadByContact(work, contact);
}

/** The deciding part of `bookParty`, for use cases that do more under the same lock. */
export async function bookWithin(
  work: UnitOfWork,
  party: PartyDetails,
  options: BookOptions,
): Promise<Booked> {
  const dayState = await loadDayState(work, party.day, party.minute, contactOf(party));
  return bookOn(work, dayState, party, options);
}

async function bookOn(
  work: UnitOfWork,
  dayState: DayState & { waiting: EntryToSettle[]; guests: KnownGuest[] },
  given: PartyDetails,
  options: BookOptions,
): Promise<Booked> {
  const { source, lapsesAt = null } = options;
  const origin = work.originOf(given.name, source, lapsesAt ? 'pending' : 'confirmed');
  const entry = entrySettledBy(dayState.waiting, { ...given, ...contactOf(given), source });
  // Guests see their own booking, so it takes nothing from an entry but the allergies.
  const noted =
    entry && source === 'web' ? { ...entry, phone: null, email: null, notes: null } : entry;
  const party = noted ? withEntryDetails(given, noted) : given;
  const textConsentBy = options.textConsent && given.phone ? work.actor.by : null;
  const draft = { ...draftBooking(work.restaurant, party, origin), lapsesAt, textConsentBy };
  if (options.queryDuplicate) refuseDuplicate(dayState, draft);
  const admission = admit(dayState, draft);

  // A waitlist entry may have added a phone or an email.
  const loaded = entry ? undefined : dayState.guests;
  const { guest, facts } = await attachGuest(work, draft, party.allergies, loaded);
  admission.booking.guestId = guest.id;
  if (source === 'web' || draft.email) admission.booking.guestToken = newGuestToken();
  const { booking, moved } = work.saveAdmission('booked', dayState, admission);
  if (entry) await settleEntry(work, entry, booking);
  return { booking, moved, guest: facts, wasWaiting: !!entry };
}

function refuseDuplicate({ restaurant, bookings, now }: DayState, draft: Booking): void {
  const twin = bookings.find(
    (other) => isOpen(other) && isSameSeating(other, draft) && maySameGuest(other, draft),
  );
  if (!twin) return;
  const when = sayWhen(twin, voiceOf(restaurant, now));
  const message = `${twin.name} is already booked for ${when}: party of ${twin.size}, ${twin.code}.`;
  throw new Refusal('duplicate', message, { field: 'name', bookingIds: [twin.id] });
}

/** Runs an attempt to book, and records for the report if the party is refused for want of room. */
export async function countingTurnaway<T>(
  { store, clock }: Deps,
  { restaurantId }: Actor,
  { day, minute, size }: Seating & { size: number },
  attempt: () => Promise<T>,
): Promise<T> {
  try {
    return await attempt();
  } catch (error) {
    const isFirst = error instanceof Refusal && !(error instanceof RepeatedRefusal);
    if (isFirst && ['full', 'noInventory', 'neverFits'].includes(error.kind)) {
      const turnaway = { restaurantId, day: new Date(day), minute, size, code: error.code };
      // The host's answer matters more than the statistic.
      await clientOf(store)
        .turnaway.createMany({
          data: { ...turnaway, limitedBy: error.detail.limitedBy, createdAt: new Date(clock()) },
        })
        .catch(() => undefined);
    }
    throw error;
  }
}
