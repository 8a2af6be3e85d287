import { randomUUID } from 'node:crypto';
import { clientOf, storeOf, type PrismaClient } from '../db/client.js';
import { addDays } from '../domain/calendar.js';
import type { Deps } from './deps.js';
import { findCard, loadCard } from './guests/load-guest-facts.js';
import { findCardLocation } from './notices/feed-cards.js';
import { contextOf } from './read-context.js';
import { bookParty } from './reservations/book-party.js';
import { findFreeTimes } from './reservations/find-free-times.js';
import { listDays } from './reservations/list-bookings.js';
import { setStatus } from './reservations/set-status.js';
import { createFirstRestaurant } from './restaurants/create-restaurant.js';
import { findRestaurant } from './restaurants/find-restaurant.js';
import { findBookings } from './search/find-bookings.js';
import { loadBooking } from './store/load-bookings.js';

const CONNECTIONS = 5;

class RolledBack extends Error {}

/**
 * Runs the commonest use cases once, so that no host waits while Node and Prisma compile them. They
 * act on a sample restaurant, in a transaction that is always rolled back.
 */
export async function warmUpBook({ store, clock, log }: Omit<Deps, 'outbox'>): Promise<void> {
  const client = clientOf(store);
  const outbox = { guestChannels: [], enqueue: () => Promise.resolve() };
  const sampling = client.$transaction(async (db) => {
    // oxlint-disable-next-line no-unsafe-type-assertion -- It lacks only methods such as $connect.
    await useSample({ store: storeOf(db as PrismaClient), clock, log, outbox });
    throw new RolledBack();
  });
  // Each query at once opens a connection of the pool.
  const connecting = Array.from({ length: CONNECTIONS - 1 }, () => client.$queryRaw`SELECT 1`);
  await Promise.all([sampling, Promise.all(connecting)]).catch((err: unknown) => {
    if (!(err instanceof RolledBack)) log.warn({ err }, 'warm-up failed');
  });
}

async function useSample(deps: Deps): Promise<void> {
  const workspaceId = randomUUID();
  const minute = 19 * 60;
  const { restaurant } = await createFirstRestaurant(
    deps,
    { workspaceId, name: `Sample ${workspaceId}`, settings: { timezone: 'America/New_York' } },
    {
      ranges: [{ start: minute, end: minute + 60, every: 15, maxSize: 4, maxParties: 2 }],
      tables: [{ name: 'T1', seats: 4, area: null, group: null }],
    },
  );
  await findRestaurant(deps, { workspaceId, userId: 'system' });
  const ctx = contextOf(deps, restaurant);
  const day = addDays(ctx.voice.today, 2);
  const actor = { restaurantId: restaurant.id, by: 'system' };
  const party = { name: 'Sample', size: 2, day, minute, phone: '+12025550143' };
  const { id, code } = (await bookParty(deps, actor, party, { source: 'slack' })).booking;
  await findCardLocation(ctx, id);
  await findCard(ctx, id);
  await loadCard(ctx, await loadBooking(ctx, { id }));
  await findFreeTimes(ctx, party);
  await listDays(ctx, day);
  await findBookings(ctx, { by: 'name', text: party.name }, 1);
  await setStatus(deps, actor, { code }, 'cancel');
}
