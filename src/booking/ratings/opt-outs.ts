import { clientOf } from '../../db/client.js';
import type { Contact } from '../../domain/guest.js';
import type { Deps } from '../deps.js';
import { writeAsGuest } from '../online/own-booking.js';
import type { ReadContext } from '../read-context.js';

/** An opt-out is kept by email and phone, so it also holds for a booking under another name. */
export const contactsOf = ({ email, phone }: Contact) => [email, phone].flatMap((one) => one ?? []);

export async function optOutOfRatings(deps: Deps, token: string): Promise<void> {
  await writeAsGuest(deps, { token }, async ({ db, restaurant, now }, booking) => {
    const row = { restaurantId: restaurant.id, createdAt: new Date(now) };
    const data = contactsOf(booking).map((contact) => ({ ...row, contact }));
    await db.ratingOptOut.createMany({ data, skipDuplicates: true });
    return {};
  });
}

export async function hasOptedOut({ store, restaurant }: ReadContext, guest: Contact) {
  const where = { restaurantId: restaurant.id, contact: { in: contactsOf(guest) } };
  return (await clientOf(store).ratingOptOut.count({ where })) > 0;
}
