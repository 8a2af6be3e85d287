import { Prisma, type Tx } from '../../db/client.js';
import { PREPARED } from '../../db/prepared.js';
import { addDays, DAY_MINUTES, MINUTE_MS, utcDate } from '../../domain/calendar.js';
import { Refusal } from '../../domain/refusal.js';
import type { Restaurant } from '../../domain/restaurant.js';
import { settingsSchema } from '../../domain/settings.js';
import type { Table } from '../../domain/tables/types.js';
import type { Instant } from '../../domain/zone.js';

export interface Revision {
  id: string;
  revision: string;
}

const CACHE_LIMIT = 2000;
const cache = new Map<string, { revision: string; restaurant: Restaurant }>();

function noSuchRestaurant(): Refusal {
  return new Refusal('noRestaurant', 'That restaurant is not in this book.');
}

export async function loadRestaurant(db: Tx, id: string, now: Instant): Promise<Restaurant> {
  const [row] = await db.$queryRaw<Revision[]>`${PREPARED}
    SELECT id, revision FROM restaurants WHERE id = ${id}::uuid`;
  if (!row) throw noSuchRestaurant();
  return restaurantAt(db, row, now);
}

/** Takes the lock that every write holds until its transaction ends. */
export async function lockRestaurant(db: Tx, id: string): Promise<Revision> {
  const [locked] = await db.$queryRaw<Revision[]>`${PREPARED}
    SELECT id, revision FROM restaurants WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  if (!locked) throw noSuchRestaurant();
  return locked;
}

/** The set-up at a revision that the caller has just read. It is shared: never change it. */
export async function restaurantAt(db: Tx, { id, revision }: Revision, now: Instant) {
  const cached = cache.get(id);
  if (cached?.revision === revision) return cached.restaurant;
  const loaded = await readSetup(db, id, now);
  if (!loaded) throw noSuchRestaurant();
  cache.delete(id);
  cache.set(id, loaded);
  const [oldest] = cache.keys();
  if (oldest && cache.size > CACHE_LIMIT) cache.delete(oldest);
  return loaded.restaurant;
}

interface Row extends Omit<Restaurant, 'settings' | 'tables' | 'tableNames'> {
  revision: string;
  settings: unknown;
  tables: (Table & { removed: boolean })[];
}

const naturalOrder = new Intl.Collator('en', { numeric: true });

const list = (select: Prisma.Sql) =>
  Prisma.sql`(SELECT coalesce(json_agg(item), '[]') FROM (${select}) item)`;

/** One statement, since after a restart every restaurant's first command waits for it. */
export async function readSetup(db: Tx, id: string, now: Instant) {
  // Reports look back a year; older adjustments stay on record unread. The API lists every range.
  const recent = Prisma.sql`effect->>'kind' = 'dated-range' OR days->>'kind' = 'yearly'
    OR coalesce(days->'dates'->>-1, days->>'last', '9999') >= ${addDays(utcDate(now), -400)}`;
  const [row] = await db.$queryRaw<Row[]>`${PREPARED}
    SELECT id, revision, name, slug, settings, workspace_id AS "workspaceId",
      channel_ids AS "channelIds", feed_channel_id AS "feedChannelId",
      manager_ids AS "managerIds", staff_ids AS "staffIds",
      round(date_part('epoch', home_viewed_until) * 1000) AS "homeViewedUntil",
      ${list(Prisma.sql`
        SELECT id, start_minute AS start, end_minute AS end, every_minutes AS every,
          max_size AS "maxSize", max_parties AS "maxParties", weekdays, '[]'::json AS dates
        FROM inventory_ranges WHERE restaurant_id = r.id ORDER BY start, max_size, id`)} AS ranges,
      ${list(Prisma.sql`
        SELECT id, position, days, hours, scope, effect, reason, lifts, created_by AS "createdBy",
          extract(epoch FROM created_at) * 1000 AS "createdAt"
        FROM adjustments WHERE restaurant_id = r.id AND (${recent})
        ORDER BY position, created_at, id`)} AS adjustments,
      ${list(Prisma.sql`
        SELECT id, name, seats, min_party AS "minParty", area, join_group AS group,
          walk_in_only AS "walkInOnly", removed
        FROM dining_tables WHERE restaurant_id = r.id`)} AS tables,
      ${list(Prisma.sql`
        SELECT id, table_id AS "tableId", extract(epoch FROM starts_at) * 1000 AS start,
          extract(epoch FROM ends_at) * 1000 AS end
        FROM table_blocks
        WHERE restaurant_id = r.id AND ends_at > ${new Date(now - DAY_MINUTES * MINUTE_MS)}
        ORDER BY starts_at`)} AS blocks
    FROM restaurants r WHERE id = ${id}::uuid`;
  if (!row) return undefined;

  const { revision, settings, tables, ...own } = row;
  const restaurant: Restaurant = {
    ...own,
    settings: settingsSchema.parse(settings),
    tables: tables
      .flatMap(({ removed, ...table }) => (removed ? [] : [table]))
      .toSorted((a, b) => naturalOrder.compare(a.name, b.name)),
    tableNames: Object.fromEntries(tables.map((table) => [table.id, table.name])),
  };
  return { revision, restaurant };
}
