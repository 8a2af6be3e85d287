import type { Tx } from '../../db/client.js';
import { PREPARED } from '../../db/prepared.js';
import { addDays, MINUTE_MS, DAY_MINUTES, utcDate } from '../../domain/calendar.js';
import { Refusal } from '../../domain/refusal.js';
import type { Restaurant } from '../../domain/restaurant.js';
import { settingsSchema } from '../../domain/settings.js';
import type { Instant } from '../../domain/zone.js';
import { toDay } from './rows.js';

export interface Revision {
  id: string;
  revision: string;
}

const CACHE_LIMIT = 2000;
const cache = new Map<string, { revision: string; restaurant: Restaurant }>();
const naturalOrder = new Intl.Collator('en', { numeric: true });

export function noSuchRestaurant(): Refusal {
  return new Refusal('noRestaurant', 'That restaurant is not in this book.');
}

export async function loadRestaurant(db: Tx, id: string, now: Instant): Promise<Restaurant> {
  const row = await db.restaurant.findUnique({ where: { id }, select: { revision: true } });
  if (!row) throw noSuchRestaurant();
  return restaurantAt(db, { id, revision: row.revision }, now);
}

/** Prisma loads its compiler, and compiles each query, at first use. No host should wait for that. */
export async function warmUpQueries(db: Tx, now: Instant): Promise<void> {
  const any = await db.restaurant.findFirst({ select: { id: true } });
  if (any) await loadRestaurant(db, any.id, now);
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
  // The parts are read one by one. If a change lands between them, the revision read first is
  // already stale, and nobody will ask for it again.
  cache.delete(id);
  cache.set(id, loaded);
  const [oldest] = cache.keys();
  if (oldest && cache.size > CACHE_LIMIT) cache.delete(oldest);
  return loaded.restaurant;
}

async function readSetup(db: Tx, id: string, now: Instant) {
  const row = await db.restaurant.findUnique({ where: { id } });
  if (!row) throw noSuchRestaurant();
  const where = { restaurantId: id };
  const omit = { restaurantId: true } as const;
  const ranges = await db.inventoryRange.findMany({
    where,
    omit,
    orderBy: [{ start: 'asc' }, { maxSize: 'asc' }, { id: 'asc' }],
  });
  // Reports look back a year; older one-off places and closures stay on record unread.
  const recent = { ...where, day: { gte: new Date(addDays(utcDate(now), -400)) } };
  const extras = await db.extraPlace.findMany({
    where: recent,
    omit: { ...omit, createdAt: true },
    orderBy: [{ day: 'asc' }, { minute: 'asc' }, { createdAt: 'asc' }],
  });
  const marks = await db.dayMark.findMany({ where: recent, orderBy: { day: 'asc' } });
  const coverCaps = await db.coverCap.findMany({ where, omit, orderBy: { start: 'asc' } });
  const tables = await db.diningTable.findMany({ where, omit });
  const blocks = await db.tableBlock.findMany({
    where: { ...where, endsAt: { gt: new Date(now - DAY_MINUTES * MINUTE_MS) } },
    orderBy: { startsAt: 'asc' },
  });

  const daysMarked = (kind: string) =>
    marks.filter((m) => m.kind === kind).map((m) => toDay(m.day));
  const { revision, createdAt: _createdAt, ...own } = row;
  const restaurant: Restaurant = {
    ...own,
    settings: settingsSchema.parse(row.settings),
    ranges,
    extras: extras.map((extra) => ({ ...extra, day: toDay(extra.day) })),
    coverCaps,
    closedDays: daysMarked('closed'),
    pausedDays: daysMarked('paused'),
    tables: tables
      .flatMap(({ removed, ...table }) => (removed ? [] : [table]))
      .toSorted((a, b) => naturalOrder.compare(a.name, b.name)),
    blocks: blocks.map((block) => ({
      id: block.id,
      tableId: block.tableId,
      start: block.startsAt.getTime(),
      end: block.endsAt.getTime(),
    })),
    tableNames: Object.fromEntries(tables.map((table) => [table.id, table.name])),
  };
  return { revision, restaurant };
}
