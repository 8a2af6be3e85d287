import { clientOf } from '../../db/client.js';
import { PREPARED } from '../../db/prepared.js';
import type { Booking } from '../../domain/booking.js';
import type { ReadContext } from '../read-context.js';

// `DUE_RULES` builds these two keys in SQL.
export const seatingKey = (kind: 'late' | 'reminder', { id, day, minute, expectedAt }: Booking) =>
  [kind, id, day, minute, ...(kind === 'late' && expectedAt ? [expectedAt] : [])].join(':');
export const stayKey = ({ id, endsAt }: Booking) => `overstay:${id}:${endsAt}`;

/** Those of these notices that have gone out. */
export async function findNotices(
  { store, restaurant }: ReadContext,
  keys: string[],
): Promise<Set<string>> {
  const rows = await clientOf(store).notice.findMany({
    where: { restaurantId: restaurant.id, key: { in: keys } },
    select: { key: true },
  });
  return new Set(rows.map(({ key }) => key));
}

export async function hasNotice(ctx: ReadContext, key: string): Promise<boolean> {
  return (await findNotices(ctx, [key])).has(key);
}

export async function recordNotice(
  { store, restaurant, now }: ReadContext,
  key: string,
): Promise<void> {
  await clientOf(store).$executeRaw`
    INSERT INTO notices (restaurant_id, key, created_at)
    SELECT id, ${key}, ${new Date(now)} FROM restaurants WHERE id = ${restaurant.id}::uuid
    ON CONFLICT DO NOTHING`;
}

export async function forgetNotice({ store, restaurant }: ReadContext, key: string): Promise<void> {
  await clientOf(store).$executeRaw`${PREPARED}
    DELETE FROM notices WHERE restaurant_id = ${restaurant.id}::uuid AND key = ${key}`;
}
