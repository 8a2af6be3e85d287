import { PREPARED } from '../../db/prepared.js';
import type { Restaurant } from '../../domain/restaurant.js';
import type { Book } from '../deps.js';
import { restaurantAt, type Revision } from '../store/load-restaurant.js';

export interface Whereabouts {
  workspaceId: string;
  userId: string;
  channelId?: string;
  /** Carried by a button or a form. It counts only inside the workspace. */
  restaurantId?: string;
  /** A booking's code names its restaurant where no channel does. */
  code?: string;
}

export type Found =
  { restaurant: Restaurant; hasSisters: boolean } | { restaurant: undefined; hasSisters: boolean };

/**
 * The restaurant that is meant: the one named, else the channel's, else the code's, else the one
 * that this person last chose, else the workspace's only one.
 */
export async function findRestaurant({ prisma, clock }: Book, where: Whereabouts): Promise<Found> {
  const { workspaceId, userId, channelId = '', restaurantId = '', code = '' } = where;
  const rows = await prisma.$queryRaw<(Revision & { rank: number })[]>`${PREPARED}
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
  const hasSisters = rows.length > 1;
  const isMeant = restaurantId ? best?.id === restaurantId : !hasSisters || best?.rank !== 0;
  if (!best || !isMeant) return { restaurant: undefined, hasSisters };
  return { restaurant: await restaurantAt(prisma, best, clock()), hasSisters };
}

/** A workspace's restaurants, oldest first. */
export async function listRestaurants({ prisma, clock }: Book, workspaceId: string, most?: number) {
  const revisions = await prisma.restaurant.findMany({
    where: { workspaceId },
    select: { id: true, revision: true },
    orderBy: [{ createdAt: 'asc' }, { name: 'asc' }],
    take: most,
  });
  const restaurants: Restaurant[] = [];
  for (const revision of revisions) restaurants.push(await restaurantAt(prisma, revision, clock()));
  return restaurants;
}

export async function rememberChoice({ prisma }: Book, userId: string, restaurant: Restaurant) {
  const { workspaceId, id: restaurantId } = restaurant;
  await prisma.restaurantChoice.upsert({
    where: { workspaceId_userId: { workspaceId, userId } },
    create: { workspaceId, userId, restaurantId },
    update: { restaurantId },
  });
}
