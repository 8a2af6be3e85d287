import { admit } from '../../domain/admit.js';
import { GRID_MINUTES, MINUTE_MS } from '../../domain/calendar.js';
import {
  parseInput,
  partySchema,
  type PartyDetails,
  type PartyInput,
} from '../../domain/party-input.js';
import { seatingAt } from '../../domain/restaurant.js';
import { hasSeats, roomOf, withTurnover } from '../../domain/room.js';
import { stayFor } from '../../domain/settings.js';
import { draftWalkIn } from '../../domain/shape-booking.js';
import { earliestStart } from '../../domain/tables/quote-wait.js';
import { entrySettledBy, UNNAMED_WALK_IN, withEntryDetails } from '../../domain/waitlist.js';
import type { Actor, Deps } from '../deps.js';
import { attachGuest } from '../guests/attach-guest.js';
import { NO_FACTS } from '../guests/load-guest-facts.js';
import type { ReadContext } from '../read-context.js';
import { loadDayState } from '../store/load-bookings.js';
import type { UnitOfWork } from '../unit-of-work.js';
import { settleEntry } from '../waitlist/settle-waiting.js';
import { write, type Written } from '../write.js';
import type { Booked } from './book-party.js';

export { UNNAMED_WALK_IN };
export const LONGEST_QUOTE_MINUTES = 4 * 60;

const walkInSchema = partySchema.omit({ day: true, minute: true });

export type WalkIn = Omit<PartyInput, 'day' | 'minute' | 'name'> & { name?: string };

export async function seatWalkIn(
  deps: Deps,
  actor: Actor,
  input: WalkIn,
): Promise<Written<Booked>> {
  const party = parseInput(walkInSchema, { ...input, name: input.name ?? UNNAMED_WALK_IN });
  return write(deps, actor, (work) => seatWalkInWithin(work, party));
}

/** The deciding part of `seatWalkIn`. A walk-in needs a table and seats, and no inventory. */
export async function seatWalkInWithin(
  work: UnitOfWork,
  given: Omit<PartyDetails, 'day' | 'minute'>,
): Promise<Booked> {
  const origin = work.originOf(given.name, 'walk-in', 'seated');
  const asGiven = draftWalkIn(work.restaurant, given, origin);
  const dayState = await loadDayState(work, asGiven.day, asGiven.minute);
  const entry = entrySettledBy(dayState.waiting, asGiven);
  const party = entry ? withEntryDetails(given, entry) : given;
  const draft = draftWalkIn(work.restaurant, party, origin);
  const admission = admit(dayState, draft);

  const isKnown = party.name !== UNNAMED_WALK_IN || party.phone || party.email || party.allergies;
  const attached = isKnown ? await attachGuest(work, draft, party.allergies) : undefined;
  admission.booking.guestId = attached?.guest.id ?? null;
  const saved = { ...work.saveAdmission('booked', dayState, admission), wasWaiting: !!entry };
  if (entry) await settleEntry(work, entry, saved.booking);
  return { ...saved, guest: attached?.facts ?? NO_FACTS };
}

/** Minutes until a party at the door could sit: 0 for now, undefined for no time soon. */
export async function quoteWait(ctx: ReadContext, size: number): Promise<number | undefined> {
  const { restaurant, now } = ctx;
  const { day } = seatingAt(restaurant, now);
  const dayState = await loadDayState(ctx, day);
  const room = roomOf(dayState, day);
  const stay = stayFor(size, restaurant.settings) * MINUTE_MS;
  const party = { id: 'door', size, tableIds: [], fixed: false, areaWish: null, walkIn: true };
  const first = now - (now % MINUTE_MS);
  const latest = first + LONGEST_QUOTE_MINUTES * MINUTE_MS;

  for (let from = first; from <= latest;) {
    const span = withTurnover(dayState, { start: from, end: from + stay });
    const start =
      room.tables.length > 0 ? earliestStart(room, { ...party, ...span }, latest) : from;
    if (start === undefined) return undefined;
    if (hasSeats(dayState, size, { start, end: start + stay })) {
      return Math.ceil((start - first) / MINUTE_MS);
    }
    from = start + (GRID_MINUTES / 3) * MINUTE_MS;
  }
  return undefined;
}
