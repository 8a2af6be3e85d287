import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { clientOf, type Tx } from '../../db/client.js';
import { fold } from '../../domain/fold.js';
import { parseInput, textField } from '../../domain/party-input.js';
import { Refusal } from '../../domain/refusal.js';
import type { Range, Restaurant } from '../../domain/restaurant.js';
import { settingsSchema, type Settings } from '../../domain/settings.js';
import type { Table } from '../../domain/tables/types.js';
import type { Instant } from '../../domain/zone.js';
import type { Deps } from '../deps.js';
import { loadRestaurant } from '../store/load-restaurant.js';

export interface Opening {
  workspaceId: string;
  name: string;
  settings: Pick<Settings, 'timezone'> & Partial<Settings>;
  /** The channel to tie it to. */
  channelId?: string;
}

export const restaurantName = textField("The restaurant's name", 60).pipe(
  z.string().min(1, 'A restaurant needs a name, as in "/restaurant add Harbour Grill".'),
);

/** Guards what spans a workspace's restaurants: their number, their names and their channels. */
export async function lockWorkspace(db: Tx, workspaceId: string): Promise<void> {
  await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${workspaceId}, 0))`;
}

/** A set-up that a restaurant has from its first moment. It is stored unchecked. */
interface FirstSetup {
  ranges: Omit<Range, 'id' | 'weekdays' | 'dates'>[];
  tables: Pick<Table, 'name' | 'seats' | 'area' | 'group'>[];
}

async function insert(
  db: Tx,
  now: Instant,
  opening: Opening,
  setup?: FirstSetup,
): Promise<Restaurant> {
  const { workspaceId, channelId } = opening;
  const name = parseInput(restaurantName, opening.name);
  const { id } = await db.restaurant.create({
    data: {
      workspaceId,
      name,
      settings: settingsSchema.parse(opening.settings),
      slug: randomBytes(6).toString('hex'),
      channelIds: channelId ? [channelId] : [],
      createdAt: new Date(now),
      ...(setup && {
        ranges: { createMany: { data: setup.ranges } },
        tables: { createMany: { data: setup.tables } },
      }),
    },
  });
  return loadRestaurant(db, id, now);
}

/** Creates the workspace's first restaurant, unless a command at the same moment already has. */
export function createFirstRestaurant(
  { store, clock }: Deps,
  opening: Opening,
  setup?: FirstSetup,
) {
  const { workspaceId } = opening;
  return clientOf(store).$transaction(async (db) => {
    await lockWorkspace(db, workspaceId);
    const first = await db.restaurant.findFirst({
      where: { workspaceId },
      orderBy: { createdAt: 'asc' },
    });
    if (first) return { restaurant: await loadRestaurant(db, first.id, clock()), created: false };
    return { restaurant: await insert(db, clock(), opening, setup), created: true };
  });
}

/** Adds a restaurant. Its channel is taken from whichever restaurant had it. */
export function addRestaurant({ store, clock }: Deps, opening: Opening): Promise<Restaurant> {
  const { workspaceId, channelId = '' } = opening;
  return clientOf(store).$transaction(async (db) => {
    await lockWorkspace(db, workspaceId);
    await requireFreeName(db, workspaceId, opening.name);
    await releaseChannel(db, workspaceId, channelId);
    return insert(db, clock(), opening);
  });
}

/** Call under the workspace's lock. `ownId` is the restaurant being renamed. */
export async function requireFreeName(db: Tx, workspaceId: string, name: string, ownId?: string) {
  const all = await db.restaurant.findMany({
    where: { workspaceId },
    select: { id: true, name: true },
  });
  const twin = all.find((other) => other.id !== ownId && fold(other.name) === fold(name));
  if (!twin) return;
  const message = `There is already a restaurant called ${twin.name}. Pick another name.`;
  throw new Refusal('badSetting', message, { field: 'name' });
}

/** Call under the workspace's lock. */
export async function releaseChannel(db: Tx, workspaceId: string, channelId: string) {
  await db.$executeRaw`
    UPDATE restaurants
    SET channel_ids = array_remove(channel_ids, ${channelId}),
        feed_channel_id = nullif(feed_channel_id, ${channelId})
    WHERE workspace_id = ${workspaceId} AND ${channelId} = ANY(channel_ids)`;
}

/** Deletes a workspace's restaurants with their books. Only the practice room does this. */
export async function deleteWorkspace({ store }: Deps, workspaceId: string): Promise<void> {
  const db = clientOf(store);
  const where = { workspaceId };
  // Bookings go first: a profile can't be deleted while a booking points to it.
  await db.$transaction([db.booking.deleteMany({ where }), db.restaurant.deleteMany({ where })]);
}
