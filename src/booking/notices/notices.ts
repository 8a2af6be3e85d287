import { PREPARED } from '../../db/prepared.js';
import type { Booking } from '../../domain/booking.js';
import type { ReadContext } from '../store/load-bookings.js';

// `findDue` builds these two keys in SQL.
export const seatingKey = (kind: 'late' | 'reminder', { id, day, minute }: Booking) =>
  `${kind}:${id}:${day}:${minute}`;
export const stayKey = ({ id, endsAt }: Booking) => `overstay:${id}:${endsAt}`;

/** Those of these notices that have gone out. */
export async function findNotices({ db, restaurant }: ReadContext, keys: string[]): Promise<Set<string>> {
  const rows = await db.notice.findMany({
    where: { restaurantId: restaurant.id, key: { in: keys } },
    select: { key: true },
  });
  return new Set(rows.map(({ key }) => key));
}

export async function hasNotice(ctx: ReadContext, key: string): Promise<boolean> {
  return (await findNotices(ctx, [key])).has(key);
}

export async function recordNotice({ db, restaurant, now }: ReadContext, key: string): Promise<void> {
  await db.$executeRaw`
    INSERT INTO notices (restaurant_id, key, created_at)
    SELECT id, ${key}, ${new Date(now)} FROM restaurants WHERE id = ${restaurant.id}::uuid
    ON CONFLICT DO NOTHING`;
}

export async function forgetNotice({ db, restaurant }: ReadContext, key: string): Promise<void> {
  await db.$executeRaw`${PREPARED}
    DELETE FROM notices WHERE restaurant_id = ${restaurant.id}::uuid AND key = ${key}`;
}
