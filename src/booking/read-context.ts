import type { Restaurant } from '../domain/restaurant.js';
import type { Book } from './deps.js';
import type { Desk } from './store/load-bookings.js';
import { loadRestaurant } from './store/load-restaurant.js';

/** For reading a restaurant's book without its lock. */
export function deskOf({ prisma, clock }: Book, restaurant: Restaurant): Desk {
  return { db: prisma, restaurant, now: clock() };
}

/** The same, with the set-up as it is now. */
export async function openDesk(book: Book, restaurantId: string): Promise<Desk> {
  return deskOf(book, await loadRestaurant(book.prisma, restaurantId, book.clock()));
}
