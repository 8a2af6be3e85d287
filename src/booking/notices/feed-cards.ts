import { clientOf } from '../../db/client.js';
import { PREPARED } from '../../db/prepared.js';
import type { ReadContext } from '../read-context.js';
import { recordNotice } from './notices.js';

/** Where a card is in Slack. */
export interface CardLocation {
  channelId: string;
  ts: string;
}

/** Starts the key of the notice that says who set the feed. It is never pruned. */
export const KEEPER = 'feed-set:';

export async function findCardLocation(
  { store }: ReadContext,
  bookingId: string,
): Promise<CardLocation | null> {
  const [place] = await clientOf(store).$queryRaw<CardLocation[]>`${PREPARED}
    SELECT channel_id AS "channelId", ts FROM feed_cards WHERE booking_id = ${bookingId}::uuid`;
  return place ?? null;
}

export async function saveCardLocation(
  { store, restaurant }: ReadContext,
  bookingId: string,
  place: CardLocation,
) {
  await clientOf(store).$executeRaw`${PREPARED}
    INSERT INTO feed_cards (booking_id, restaurant_id, channel_id, ts)
    SELECT ${bookingId}::uuid, id, ${place.channelId}, ${place.ts}
    FROM restaurants WHERE id = ${restaurant.id}::uuid
    ON CONFLICT (booking_id) DO UPDATE SET channel_id = excluded.channel_id, ts = excluded.ts`;
}

export async function forgetCardLocation({ store }: ReadContext, bookingId: string): Promise<void> {
  await clientOf(store).feedCard.deleteMany({ where: { bookingId } });
}

/** Of these bookings, and these guests' bookings to come, the ids of those that have a card. */
export async function listPosted(
  { store, now }: ReadContext,
  bookingIds: string[],
  guestIds: string[],
) {
  const rows = await clientOf(store).$queryRaw<{ id: string }[]>`
    SELECT booking_id AS id FROM feed_cards WHERE booking_id = ANY(${bookingIds}::uuid[])
    UNION
    SELECT id FROM bookings JOIN feed_cards ON booking_id = id
    WHERE guest_id = ANY(${guestIds}::uuid[]) AND (ends_at > ${new Date(now)} OR status = 'seated')`;
  return rows.map(({ id }) => id);
}

/** Workspace admins are managers without a row, so whoever set the feed is kept here. */
export async function recordFeedKeeper(
  ctx: ReadContext,
  channelId: string,
  by: string,
): Promise<void> {
  const { restaurant } = ctx;
  const db = clientOf(ctx.store);
  if (restaurant.feedChannelId !== channelId) return;
  await db.notice.deleteMany({
    where: { restaurantId: restaurant.id, key: { startsWith: KEEPER } },
  });
  await recordNotice(ctx, `${KEEPER}${by}`);
}

/** Who to tell of trouble with the feed, the likeliest first. */
export async function listFeedKeepers({ store, restaurant }: ReadContext): Promise<string[]> {
  const rows = await clientOf(store).notice.findMany({
    where: { restaurantId: restaurant.id, key: { startsWith: KEEPER } },
  });
  return [...rows.map(({ key }) => key.slice(KEEPER.length)), ...restaurant.managerIds];
}
