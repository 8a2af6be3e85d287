import { clientOf } from '../../db/client.js';
import { PREPARED } from '../../db/prepared.js';
import type { Restaurant } from '../../domain/restaurant.js';
import type { Deps } from '../deps.js';
import { restaurantAt, type Revision } from '../store/load-restaurant.js';

export interface RestaurantHints {
  workspaceId: string;
  userId: string;
  channelId?: string;
  /** Carried by a button or a form. It counts only inside the workspace. */
  restaurantId?: string;
  /** A booking's code names its restaurant where no channel does. */
  code?: string;
}

export type FoundRestaurant =
  | { restaurant: Restaurant; hasOtherRestaurants: boolean }
  | { restaurant: undefined; hasOtherRestaurants: boolean };

/**
 * The restaurant that is meant: the one named, else the channel's, else the code's, else the one
 * that this person last chose, else the workspace's only one.
 */
export async function findRestaurant(
  { store, clock }: Deps,
  where: RestaurantHints,
): Promise<FoundRestaurant> {
  const db = clientOf(store);
  const { workspaceId, userId, channelId = '', restaurantId = '', code = '' } = where;
  const rows = await db.$queryRaw<(Revision & { rank: number })[]>`${PREPARED}
    SELECT id, revision, CASE
      WHEN id::text = ${restaurantId} THEN 4
      WHEN ${channelId} = ANY(channel_ids) THEN 3
      WHEN id = (SELECT restaurant_id FROM bookings
                 WHERE workspace_id = ${workspaceId} AND code = ${code}) THEN 2
      WHEN id = (SELECT restaurant_id FROM restaurant_choices
                 WHERE workspace_id = ${workspaceId} AND user_id = ${userId}) THEN 1
      ELSE 0 END AS rank
    FROM restaurants WHERE workspace_id = ${workspaceId} ORDER BY rank DESC LIMIT 2`;
  const [best] = rows;
  const hasOtherRestaurants = rows.length > 1;
  const isMeant = restaurantId
    ? best?.id === restaurantId
    : !hasOtherRestaurants || best?.rank !== 0;
  if (!best || !isMeant) return { restaurant: undefined, hasOtherRestaurants };
  return { restaurant: await restaurantAt(db, best, clock()), hasOtherRestaurants };
}

/** A workspace's restaurants, oldest first. */
export async function listRestaurants({ store, clock }: Deps, workspaceId: string, most?: number) {
  const db = clientOf(store);
  const revisions = await db.restaurant.findMany({
    where: { workspaceId },
    select: { id: true, revision: true },
    orderBy: [{ createdAt: 'asc' }, { name: 'asc' }],
    take: most,
  });
  const restaurants: Restaurant[] = [];
  for (const revision of revisions) restaurants.push(await restaurantAt(db, revision, clock()));
  return restaurants;
}

export async function rememberChoice({ store }: Deps, userId: string, restaurant: Restaurant) {
  const { workspaceId, id: restaurantId } = restaurant;
  await clientOf(store).restaurantChoice.upsert({
    where: { workspaceId_userId: { workspaceId, userId } },
    create: { workspaceId, userId, restaurantId },
    update: { restaurantId },
  });
}
