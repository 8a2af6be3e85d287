import { fold } from './fold.js';

export interface Contact {
  name: string;
  phone: string | null;
  email: string | null;
}

export interface Guest extends Contact {
  id: string;
  allergies: string | null;
  tags: string[];
  notes: string | null;
}

/** What a host should know of a guest at a glance. */
export interface GuestFacts extends Pick<Guest, 'allergies' | 'tags'> {
  visits: number;
  noShows: number;
  /** The overall stars of the latest visit that they rated. */
  lastRating?: number | null;
}

/** Names that are all punctuation or emoji fold to nothing, and are compared as typed. */
const nameKey = (name: string) => fold(name) || name;

function sharesContact(a: Contact, b: Contact): boolean {
  return (a.phone !== null && a.phone === b.phone) || (a.email !== null && a.email === b.email);
}

/**
 * The profile that a contact belongs to: one with the same phone or email, and the same name.
 * "Ana" also finds "Ana Silva" on that phone, unless there are two who could be meant.
 */
export function matchGuest<G extends Contact>(
  guests: readonly G[],
  contact: Contact,
): G | undefined {
  const name = nameKey(contact.name);
  const reachable = guests.filter((guest) => sharesContact(guest, contact));
  const alike = reachable.filter((guest) => {
    const known = nameKey(guest.name);
    return known.startsWith(`${name} `) || (!known.includes(' ') && name.startsWith(`${known} `));
  });
  const exact = reachable.find((guest) => nameKey(guest.name) === name);
  return exact ?? (alike.length === 1 ? alike[0] : undefined);
}

/** Whether two bookings may be for one person: the same name, and no contact that says otherwise. */
export function maySameGuest(a: Contact, b: Contact): boolean {
  if (sharesContact(a, b)) return matchGuest([a], b) !== undefined;
  const contradicts =
    (a.phone !== null && b.phone !== null) || (a.email !== null && b.email !== null);
  return !contradicts && nameKey(a.name) === nameKey(b.name);
}

const NO_ALLERGY = /^(?:-+|n\/?a|nil|nope|(?:no|none)(?: known)?(?: allerg(?:y|ies))?)\.?$/i;

/** Adds to what is known, and never takes an allergy away. */
export function addAllergies(
  known: string | null,
  added: string | null | undefined,
): string | null {
  if (!added || NO_ALLERGY.test(added)) return known;
  if (!known) return added;
  const items = known.split(/[;,]/).map(fold);
  const isKnown = added.split(/[;,]/).every((item) => items.includes(fold(item)));
  return isKnown ? known : `${known}; ${added}`;
}

/** What the kitchen must know: the profile's allergies, and any that were written as a note. */
export function allergiesToFlag(known: string | null, notes: string | null): string | null {
  const mentions = (notes ?? '')
    .split(/[.;!]\s+|\n/)
    .filter((sentence) => /(?<!\bno (known |food )?)allerg|co?eliac|epi-?pen/i.test(sentence));
  return addAllergies(known, mentions.join('; '));
}

/** Fills a profile's gaps from a new booking. Nothing that it holds is overwritten. */
export function enrichGuest(guest: Guest, contact: Contact, allergies?: string | null): Guest {
  return {
    ...guest,
    phone: guest.phone ?? contact.phone,
    email: guest.email ?? contact.email,
    allergies: addAllergies(guest.allergies, allergies),
  };
}
