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
import { sayWhen } from '../../domain/wording.js';
import type { Instant } from '../../domain/zone.js';
import type { Actor, Deps } from '../deps.js';
import { attachGuest } from '../guests/attach-guest.js';
import { newGuestToken } from '../guests/guest-token.js';
import { loadCard, NO_FACTS, type Card } from '../guests/load-guest-facts.js';
import { loadDayState } from '../store/load-bookings.js';
import type { Moved, UnitOfWork } from '../unit-of-work.js';
import { RepeatedRefusal, write, type Written } from '../write.js';

export interface BookOptions {
  source: Source;
  /** Refuse a second booking for what may be the same guest at the same time. */
  queryDuplicate?: boolean;
  /** Makes it a request, which holds its place as pending until then. */
  lapsesAt?: Instant;
}

export interface Booked extends Card {
  moved: Moved[];
}

export async function bookParty(
  deps: Deps,
  actor: Actor,
  input: PartyInput,
  options: BookOptions,
): Promise<Written<Booked>> {
  const party = parseInput(partySchema, input);
  return countingTurnaway(deps, actor, party, () =>
    write(deps, actor, (work) => bookWithin(work, party, options)),
  );
}

/** The deciding part of `bookParty`, for use cases that do more under the same lock. */
export async function bookWithin(
  work: UnitOfWork,
  party: PartyDetails,
  options: BookOptions,
): Promise<Booked> {
  const { source, lapsesAt = null } = options;
  const origin = work.originOf(party.name, source, lapsesAt ? 'pending' : 'confirmed');
  const draft = { ...draftBooking(work.restaurant, party, origin), lapsesAt };
  const dayState = await loadDayState(work, party.day, party.minute);
  if (options.queryDuplicate) refuseDuplicate(dayState, draft);
  const admission = admit(dayState, draft);

  const { guest, isNew } = await attachGuest(work, draft, party.allergies);
  admission.booking.guestId = guest.id;
  if (source === 'web' || draft.email) admission.booking.guestToken = newGuestToken();
  const { booking, moved } = work.saveAdmission('booked', dayState, admission);
  const record = isNew ? NO_FACTS : (await loadCard(work, booking)).guest;
  return { booking, moved, guest: { ...record, allergies: guest.allergies, tags: guest.tags } };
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
    if (isFirst && (error.kind === 'full' || error.kind === 'noInventory')) {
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
