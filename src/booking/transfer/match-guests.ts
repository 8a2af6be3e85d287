import { isDeepStrictEqual } from 'node:util';
import { clientOf } from '../../db/client.js';
import { fold } from '../../domain/fold.js';
import { enrichGuest, matchGuest, type Contact, type Guest } from '../../domain/guest.js';
import { addTo, eachPaced, inBatches } from '../../pace.js';
import { newGuest } from '../guests/attach-guest.js';
import type { ReadContext } from '../read-context.js';
import { UNNAMED_WALK_IN } from '../reservations/seat-walk-in.js';
import type { DraftedRow } from './draft-rows.js';
import type { ImportRow } from './import-row.js';

const contactsOf = ({ phone, email }: Contact) => [phone, email].filter((one) => one !== null);

/**
 * Narrows the profiles to those that `matchGuest` could pick. Going by phone alone would take
 * quadratic time where a hotel's number, or a stand-in such as the restaurant's own, is on every row.
 */
class GuestIndex {
  readonly #byName = new Map<string, Guest[]>();
  readonly #byStartOfName = new Map<string, Guest[]>();

  add(guest: Guest, contacts = contactsOf(guest)): void {
    const name = fold(guest.name);
    for (const contact of contacts) {
      addTo(this.#byName, `${contact} ${name}`, guest);
      for (const { index } of name.matchAll(/ /g)) {
        addTo(this.#byStartOfName, `${contact} ${name.slice(0, index)}`, guest);
      }
    }
  }

  find(contact: Contact): Guest | undefined {
    const name = fold(contact.name);
    const candidates = contactsOf(contact).flatMap((reach) => [
      ...(this.#byName.get(`${reach} ${name}`) ?? []),
      ...(this.#byName.get(`${reach} ${name.split(' ')[0]}`) ?? []),
      ...(this.#byStartOfName.get(`${reach} ${name}`) ?? []),
    ]);
    return matchGuest([...new Set(candidates)], contact);
  }
}

export interface Matched {
  added: Guest[];
  /** Stored profiles that have learnt something. */
  changed: Guest[];
  /** By id, the stored profiles that rows were given to, as they were read. */
  matched: Map<string, Guest>;
}

/** Sets each booking's guest. */
export async function matchGuests(
  ctx: ReadContext,
  drafts: readonly DraftedRow[],
): Promise<Matched> {
  const index = new GuestIndex();
  await eachPaced(await loadReachable(ctx, drafts), (guest) => index.add(guest));
  const added = new Set<Guest>();
  const changed = new Set<Guest>();
  const matched = new Map<string, Guest>();
  await eachPaced(drafts, ({ row, booking }) => {
    booking.guestId = null;
    if (row.name === UNNAMED_WALK_IN && !row.phone && !row.email && !row.allergies) return;
    const known = index.find(row);
    const guest = known ?? newGuest(row);
    const indexed = known ? contactsOf(known) : [];
    const learnt = learn(guest, row);
    booking.guestId = guest.id;
    if (!known) added.add(guest);
    else if (!added.has(known) && !matched.has(known.id)) matched.set(known.id, { ...known });
    if (known && JSON.stringify(known) === JSON.stringify(learnt)) return;
    Object.assign(guest, learnt);
    if (!added.has(guest)) changed.add(guest);
    index.add(
      guest,
      contactsOf(guest).filter((contact) => !indexed.includes(contact)),
    );
  });
  return { added: [...added], changed: [...changed], matched };
}

/** Whether none of these profiles has been edited, merged or erased since it was read. */
export async function areUnchanged(
  { store }: ReadContext,
  matched: Matched['matched'],
): Promise<boolean> {
  for (const ids of inBatches([...matched.keys()])) {
    const guests = await clientOf(store).$queryRaw<Guest[]>`
      SELECT id, name, phone, email, allergies, tags, notes FROM guests WHERE id = ANY(${ids}::uuid[])`;
    const same = guests.filter((guest) => isDeepStrictEqual(guest, matched.get(guest.id)));
    if (same.length < ids.length) return false;
  }
  return true;
}

function learn(guest: Guest, row: ImportRow): Guest {
  const tags = [...guest.tags];
  for (const tag of row.tags) if (!tags.some((had) => fold(had) === fold(tag))) tags.push(tag);
  return { ...enrichGuest(guest, row, row.allergies), tags, notes: guest.notes ?? row.guestNotes };
}

async function loadReachable({ store, restaurant }: ReadContext, drafts: readonly DraftedRow[]) {
  const found = new Map<string, Guest>();
  for (const batch of inBatches([...new Set(drafts.flatMap(({ row }) => contactsOf(row)))])) {
    const guests = await clientOf(store).$queryRaw<Guest[]>`
      SELECT id, name, phone, email, allergies, tags, notes FROM guests
      WHERE restaurant_id = ${restaurant.id}::uuid
        AND (phone = ANY(${batch}::text[]) OR email = ANY(${batch}::text[]))
      ORDER BY created_at`;
    for (const guest of guests) found.set(guest.id, guest);
  }
  return [...found.values()];
}
