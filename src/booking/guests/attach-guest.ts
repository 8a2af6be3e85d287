import { randomUUID } from 'node:crypto';
import { PREPARED } from '../../db/prepared.js';
import {
  addAllergies,
  enrichGuest,
  matchGuest,
  type Contact,
  type Guest,
} from '../../domain/guest.js';
import type { UnitOfWork } from '../unit-of-work.js';

export async function findGuest(
  { db, restaurant }: UnitOfWork,
  contact: Contact,
): Promise<Guest | undefined> {
  const { phone, email } = contact;
  if (!phone && !email) return undefined;
  const guests = await db.$queryRaw<Guest[]>`${PREPARED}
    SELECT id, name, phone, email, allergies, tags, notes FROM guests
    WHERE restaurant_id = ${restaurant.id}::uuid AND (phone = ${phone} OR email = ${email})
    ORDER BY created_at`;
  return matchGuest(guests, contact);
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
export async function attachGuest(work: UnitOfWork, contact: Contact, allergies?: string | null) {
  const known = await findGuest(work, contact);
  let guest = newGuest(contact, allergies);
  // Anyone can type a known name and phone into the public page, so it adds no contact details.
  if (known && work.actor.by === 'guest') {
    guest = { ...known, allergies: addAllergies(known.allergies, allergies) };
  } else if (known) {
    guest = enrichGuest(known, contact, allergies);
  }
  if (JSON.stringify(guest) !== JSON.stringify(known)) work.saveGuest(guest);
  return { guest, isNew: !known };
}
