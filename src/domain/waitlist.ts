import { admit } from './admit.js';
import type { Booking } from './booking.js';
import { isSameSeating, type Seating } from './calendar.js';
import type { DayState } from './check-slot.js';
import { addAllergies, matchGuest, maySameGuest, type Contact } from './guest.js';
import { LIMITS } from './limits.js';
import type { PartyDetails } from './party-input.js';
import { Refusal } from './refusal.js';
import { draftBooking, draftWalkIn } from './shape-booking.js';
import { sayDuration } from './wording.js';
import type { Instant } from './zone.js';

export const ENTRY_STATUSES = ['waiting', 'booked', 'removed', 'lapsed'] as const;

/** A walk-in's day and minute are when it arrived. */
export interface WaitlistEntry extends Contact, Seating {
  id: string;
  size: number;
  notes: string | null;
  allergies: string | null;
  /** Waiting at the door for a table, not for a place in the inventory. */
  walkIn: boolean;
  status: (typeof ENTRY_STATUSES)[number];
  bookingId: string | null;
  /** When the channel was told that it fits; cleared once it no longer does. */
  offeredAt: Instant | null;
  lapsesAt: Instant;
  createdBy: string;
  createdAt: Instant;
}

export type WaitingParty = Pick<WaitlistEntry, 'id' | 'size' | 'day' | 'minute' | 'walkIn'>;

export type EntryToSettle = Pick<
  WaitlistEntry,
  keyof Contact | keyof Seating | 'id' | 'size' | 'notes' | 'allergies' | 'walkIn'
>;

export const UNNAMED_WALK_IN = 'Walk-in';

/** Nameless walk-ins all go by one name, so only a phone or email can say that two are one. */
export function mayBeSameParty(a: Contact, b: Contact): boolean {
  return a.name === UNNAMED_WALK_IN ? matchGuest([a], b) !== undefined : maySameGuest(a, b);
}

/**
 * The entry of the party that this booking is for: one waiting for its very time, or at the door.
 * Anyone can type a name on the request page, so there a phone or email must match too.
 */
export function entrySettledBy(
  waiting: readonly EntryToSettle[],
  booking: Contact & Seating & Pick<Booking, 'source' | 'size'>,
): EntryToSettle | undefined {
  const served = waiting.filter((entry) =>
    entry.walkIn
      ? entry.day === booking.day && (booking.source === 'walk-in' || entry.size === booking.size)
      : isSameSeating(entry, booking),
  );
  const alike = served.filter((entry) => mayBeSameParty(entry, booking));
  const byName = booking.source !== 'web' && alike.length === 1 ? alike[0] : undefined;
  return matchGuest(alike, booking) ?? byName;
}

/** Adds what was noted on the waitlist, so that no allergy or contact is lost with the entry. */
export function withEntryDetails<P extends Partial<PartyDetails>>(
  party: P,
  entry: EntryToSettle,
): P {
  return {
    ...party,
    phone: party.phone ?? entry.phone,
    email: party.email ?? entry.email,
    notes:
      [...new Set([entry.notes, party.notes])].filter(Boolean).join('. ').slice(0, LIMITS.notes) ||
      null,
    allergies: addAllergies(entry.allergies, party.allergies),
  };
}

/** A waiting party takes any table for the usual stay. What it wished for stays in its note. */
export function notesFor(party: Omit<PartyDetails, 'day' | 'minute'>): string | null {
  const { notes, occasion, area, tables = [], stayMinutes } = party;
  const wishes = [
    area,
    tables.length > 0 && `table ${tables.join('+')}`,
    stayMinutes && sayDuration(stayMinutes),
  ].filter(Boolean);
  const wished = wishes.length > 0 && `Would like: ${wishes.join(', ')}`;
  return [notes, occasion, wished].filter(Boolean).join('. ') || null;
}

function asBooking({ restaurant, now }: DayState, party: WaitingParty): Booking {
  const { id, size, day, minute, walkIn } = party;
  const origin = { id, code: '', createdBy: 'system', createdAt: now };
  const details = { name: '', size, day, minute };
  return walkIn
    ? draftWalkIn(restaurant, details, { ...origin, source: 'walk-in', status: 'seated' })
    : draftBooking(restaurant, details, { ...origin, source: 'slack', status: 'confirmed' });
}

/** The day's state with this party in it, or the reason why it can't come in now. */
export function tryParty(dayState: DayState, party: WaitingParty): DayState | Refusal {
  try {
    const { booking, moves } = admit(dayState, asBooking(dayState, party));
    const others = dayState.bookings.map((other) => {
      const move = moves.find(({ partyId }) => partyId === other.id);
      return move ? { ...other, tableIds: move.tableIds } : other;
    });
    return { ...dayState, bookings: [...others, booking] };
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** Of parties in order of arrival, those that fit beside the ones before them that fit. */
export function partiesThatFit<P extends WaitingParty>(
  dayState: DayState,
  parties: readonly P[],
): P[] {
  const fitting: P[] = [];
  let filled = dayState;
  // A search for tables can be slow, and the answer for an equal party further back is the same.
  const refused = new Set<string>();
  for (const party of parties) {
    const wish = `${party.size} ${party.walkIn ? 'door' : party.minute}`;
    if (refused.has(wish)) continue;
    const outcome = tryParty(filled, party);
    if (outcome instanceof Refusal) {
      refused.add(wish);
    } else {
      filled = outcome;
      fitting.push(party);
    }
  }
  return fitting;
}
