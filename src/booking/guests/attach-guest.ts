import { randomUUID } from 'node:crypto';
import { Prisma } from '../../db/client.js';
import { PREPARED } from '../../db/prepared.js';
import {
  addAllergies,
  enrichGuest,
  matchGuest,
  type Contact,
  type Guest,
  type GuestFacts,
} from '../../domain/guest.js';
import type { Restaurant } from '../../domain/restaurant.js';
import type { UnitOfWork } from '../unit-of-work.js';
import { GUEST_FACTS, NO_FACTS } from './load-guest-facts.js';

export type KnownGuest = Guest & { facts: GuestFacts };

/** Selects, as `KnownGuest`s, the profiles that have this phone or email, oldest first. */
export function selectByContact(
  restaurant: Restaurant,
  { phone, email }: Pick<Contact, 'phone' | 'email'>,
) {
  return Prisma.sql`
    SELECT id, name, phone, email, allergies, tags, notes, ${GUEST_FACTS} AS facts FROM guests
    WHERE restaurant_id = ${restaurant.id}::uuid AND (phone = ${phone} OR email = ${email})
    ORDER BY created_at`;
}

export function loadByContact(
  { db, restaurant }: UnitOfWork,
  contact: Pick<Contact, 'phone' | 'email'>,
): Promise<KnownGuest[]> {
  if (!contact.phone && !contact.email) return Promise.resolve([]);
  return db.$queryRaw<KnownGuest[]>`${PREPARED} ${selectByContact(restaurant, contact)}`;
}

/** `loaded` is what `loadByContact` gives, if the caller has that already. */
export async function findGuest(
  work: UnitOfWork,
  contact: Contact,
  loaded?: KnownGuest[],
): Promise<{ guest?: Guest; facts: GuestFacts }> {
  const match = matchGuest(loaded ?? (await loadByContact(work, contact)), contact);
  if (!match) return { facts: NO_FACTS };
  const { facts, ...guest } = match;
  return { guest, facts };
}

export function newGuest({ name, phone, email }: Contact, allergies?: string | null): Guest {
  return {
    id: randomUUID(),
    name,
    phone,
    email,
    allergies: addAllergies(null, allergies),
    tags: [],
    notes: null,
  };
}

/** Saves the profile that a booking belongs to: a known one with its gaps filled, or a new one. */
export async function attachGuest(
  work: UnitOfWork,
  contact: Contact,
  allergies?: string | null,
  loaded?: KnownGuest[],
): Promise<{ guest: Guest; facts: GuestFacts }> {
  const { guest: known, facts } = await findGuest(work, contact, loaded);
  let guest = newGuest(contact, allergies);
  // Anyone can type a known name and phone into the public page, so it adds no contact details.
  if (known && work.actor.by === 'guest') {
    guest = { ...known, allergies: addAllergies(known.allergies, allergies) };
  } else if (known) {
    guest = enrichGuest(known, contact, allergies);
  }
  if (JSON.stringify(guest) !== JSON.stringify(known)) work.saveGuest(guest);
  return { guest, facts: { ...facts, allergies: guest.allergies, tags: guest.tags } };
}
