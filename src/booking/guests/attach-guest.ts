import { randomUUID } from 'node:crypto';
import {
  addAllergies,
  enrichGuest,
  matchGuest,
  type Contact,
  type Guest,
} from '../../domain/guest.js';
import { toGuest } from '../store/rows.js';
import type { Work } from '../work.js';

export async function findGuest(
  { db, restaurant }: Work,
  contact: Contact,
): Promise<Guest | undefined> {
  const { phone, email } = contact;
  if (!phone && !email) return undefined;
  const rows = await db.guest.findMany({
    where: {
      restaurantId: restaurant.id,
      OR: [...(phone ? [{ phone }] : []), ...(email ? [{ email }] : [])],
    },
    orderBy: { createdAt: 'asc' },
  });
  return matchGuest(rows.map(toGuest), contact);
}

export function newGuest({ name, phone, email }: Contact, allergies?: string | null): Guest {
  return {
    id: randomUUID(),
    name,
    phone,
    email,
    allergies: allergies ?? null,
    tags: [],
    notes: null,
  };
}

/** Saves the profile that a booking belongs to: a known one with its gaps filled, or a new one. */
export async function attachGuest(work: Work, contact: Contact, allergies?: string | null) {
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
