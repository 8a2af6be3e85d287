import type { Tx } from '../../db/client.js';
import { PREPARED } from '../../db/prepared.js';
import { Refusal } from '../../domain/refusal.js';
import type { Restaurant } from '../../domain/restaurant.js';
import type { Instant } from '../../domain/zone.js';
import { readSetup } from './read-setup.js';

export interface Revision {
  id: string;
  revision: string;
}

const CACHE_LIMIT = 2000;
const cache = new Map<string, { revision: string; restaurant: Restaurant }>();

export function noSuchRestaurant(): Refusal {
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
