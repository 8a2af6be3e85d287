import { clientOf, type Store } from '../db/client.js';
import { voiceOf, type Restaurant, type ViewContext } from '../domain/restaurant.js';
import type { Deps } from './deps.js';
import { loadRestaurant } from './store/load-restaurant.js';

/** What a query needs: one restaurant at one moment, inside a unit of work or outside it. */
export interface ReadContext extends ViewContext {
  store: Store;
}

/** For reading a restaurant's book without its lock. */
export function contextOf({ store, clock }: Deps, restaurant: Restaurant): ReadContext {
  const now = clock();
  return { store, restaurant, now, voice: voiceOf(restaurant, now) };
}

/** The same, with the set-up as it is now. */
export async function loadContext(deps: Deps, restaurantId: string): Promise<ReadContext> {
  return contextOf(deps, await loadRestaurant(clientOf(deps.store), restaurantId, deps.clock()));
}
