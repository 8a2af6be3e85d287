import type { Restaurant } from '../domain/restaurant.js';
import type { Deps } from './deps.js';
import type { ReadContext } from './store/load-bookings.js';
import { loadRestaurant } from './store/load-restaurant.js';

/** For reading a restaurant's book without its lock. */
export function contextOf({ prisma, clock }: Deps, restaurant: Restaurant): ReadContext {
  return { db: prisma, restaurant, now: clock() };
}

/** The same, with the set-up as it is now. */
export async function loadContext(deps: Deps, restaurantId: string): Promise<ReadContext> {
  return contextOf(deps, await loadRestaurant(deps.prisma, restaurantId, deps.clock()));
}
