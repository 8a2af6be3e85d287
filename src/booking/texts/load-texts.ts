import { z } from 'zod';
import { clientOf, type Prisma, type Store } from '../../db/client.js';
import { TEXT_FAULTS, TEXT_STATUSES, type GuestText } from '../../domain/text.js';
import type { ReadContext } from '../read-context.js';
import { findBooking } from '../store/load-bookings.js';
import { loadEntry } from '../waitlist/load-entries.js';

const status = z.enum(TEXT_STATUSES);
const fault = z.enum(TEXT_FAULTS).nullable();

export function toGuestText({ position: _position, ...row }: Prisma.TextModel): GuestText {
  return {
    ...row,
    status: status.parse(row.status),
    fault: fault.parse(row.fault),
    createdAt: row.createdAt.getTime(),
  };
}

/** The latest that matches, of any restaurant. */
export async function findText(store: Store, where: Prisma.TextWhereInput) {
  const row = await clientOf(store).text.findFirst({ where, orderBy: { position: 'desc' } });
  return row ? toGuestText(row) : undefined;
}

/** The texts to and from the guests of these bookings, oldest first. */
export async function listTexts({ store, restaurant }: ReadContext, bookingIds: string[]) {
  const rows = await clientOf(store).text.findMany({
    where: { restaurantId: restaurant.id, bookingId: { in: bookingIds } },
    orderBy: { position: 'asc' },
  });
  return rows.map(toGuestText);
}

/** The booking or waitlist entry that a text is about. */
export async function findSubject(ctx: ReadContext, { bookingId, entryId }: GuestText) {
  if (bookingId) return findBooking(ctx, { id: bookingId });
  return entryId ? loadEntry(ctx, entryId) : undefined;
}

/** Whether texts are on here, or have left anything to export. */
export async function usesTexts({ store, restaurant }: ReadContext): Promise<boolean> {
  if (restaurant.settings.texts) return true;
  const OR = [{ texts: { some: {} } }, { bookings: { some: { textConsentBy: { not: null } } } }];
  return (await clientOf(store).restaurant.count({ where: { id: restaurant.id, OR } })) > 0;
}
