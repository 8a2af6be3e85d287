import { clientOf } from '../../db/client.js';
import { addDays } from '../../domain/calendar.js';
import { instantAt, type ViewContext } from '../../domain/restaurant.js';
import type { Instant } from '../../domain/zone.js';
import type { Deps } from '../deps.js';
import type { ReadContext } from '../read-context.js';
import { lockRestaurant } from '../store/load-restaurant.js';

/** What is known of the App Home that Slack holds for a person. */
export interface HomeDrawing {
  /** The outcome of their last press, as blocks in JSON. */
  notice: string | null;
  digest: string;
  viewHash: string | null;
}

export interface HomeViewer extends HomeDrawing {
  userId: string;
  state: unknown;
  usedAt: Instant;
}

function serviceDayStart({ restaurant, voice }: ViewContext, daysAhead = 0): Instant {
  const day = addDays(voice.today, daysAhead);
  return instantAt(restaurant, { day, minute: restaurant.settings.dayStart });
}

/** Records that a person opened Home or pressed on it, which keeps it live for this service day. */
export async function recordHomeUse(
  { store, outbox }: Deps,
  ctx: ViewContext,
  userId: string,
  shown: HomeDrawing & { state: object },
): Promise<void> {
  const { id: restaurantId, workspaceId, homeViewedUntil } = ctx.restaurant;
  const until = serviceDayStart(ctx, 1);
  const now = new Date(ctx.now);
  const viewer = { ...shown, restaurantId, usedAt: now, drawnAt: now };
  await clientOf(store).$transaction(async (db) => {
    if (homeViewedUntil !== until) {
      const data = { homeViewedUntil: new Date(until) };
      await db.restaurant.updateMany({ where: { id: restaurantId }, data });
    }
    await db.homeViewer.upsert({
      where: { workspaceId_userId: { workspaceId, userId } },
      create: { ...viewer, workspaceId, userId },
      update: viewer,
    });
    // The job starts following the clock, and catches what changed while this was being drawn.
    const restaurant = { ...ctx.restaurant, homeViewedUntil: until };
    const actor = { restaurantId, by: userId };
    await outbox.enqueue(db, [
      { restaurant, actor, now: ctx.now, events: [{ type: 'home-opened' }] },
    ]);
  });
}

/**
 * A write that finds a redrawing planned adds no other, and may commit after that one has begun.
 * Taking the lock for a moment waits for it.
 */
export async function awaitWrites({ store }: Deps, restaurantId: string): Promise<void> {
  await lockRestaurant(clientOf(store), restaurantId);
}

/** This service day's viewers, the longest without a redrawing first. Earlier ones are forgotten. */
export async function listHomeViewers(ctx: ReadContext): Promise<HomeViewer[]> {
  const { homeViewer } = clientOf(ctx.store);
  const restaurantId = ctx.restaurant.id;
  const since = new Date(serviceDayStart(ctx));
  const rows = await homeViewer.findMany({ where: { restaurantId }, orderBy: { drawnAt: 'asc' } });
  if (rows.some(({ usedAt }) => usedAt < since)) {
    await homeViewer.deleteMany({ where: { restaurantId, usedAt: { lt: since } } });
  }
  return rows.flatMap((row) =>
    row.usedAt < since ? [] : { ...row, usedAt: row.usedAt.getTime() },
  );
}

/** Changes nothing if the person has used Home since `viewer` was read. */
export async function recordRedrawing(
  { store, restaurant, now }: ReadContext,
  { userId, viewHash }: HomeViewer,
  drawing: Partial<HomeDrawing>,
): Promise<void> {
  await clientOf(store).homeViewer.updateMany({
    where: { restaurantId: restaurant.id, userId, viewHash },
    data: { ...drawing, drawnAt: new Date(now) },
  });
}

export async function forgetHomeViewer({ store, restaurant }: ReadContext, userId: string) {
  await clientOf(store).homeViewer.deleteMany({ where: { restaurantId: restaurant.id, userId } });
}
