import { admit } from './admit.js';
import type { Booking } from './booking.js';
import type { Seating } from './calendar.js';
import type { DayState } from './check-slot.js';
import type { Contact } from './guest.js';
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
  keyof Contact | keyof Seating | 'id' | 'notes' | 'allergies' | 'walkIn'
>;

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

/** The scene with this party in it, or the reason why it can't come in now. */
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
