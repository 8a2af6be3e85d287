import { Refusal } from '../../domain/refusal.js';
import type { Restaurant } from '../../domain/restaurant.js';
import type { Book } from '../deps.js';
import { listRestaurants } from '../restaurants/find-restaurant.js';
import { restaurantAt } from '../store/load-restaurant.js';

/** One answer for a page that is closed, gone or never was. */
export function noSuchPage(): Refusal {
  return new Refusal(
    'notFound',
    'There is no page at this address. Check the link, or contact the restaurant.',
  );
}

async function findBySlug({ prisma }: Book, slug: string) {
  const select = { id: true, revision: true, workspaceId: true };
  const row =
    /^[\w-]+$/.test(slug) && (await prisma.restaurant.findUnique({ where: { slug }, select }));
  if (!row) throw noSuchPage();
  return row;
}

export async function loadOpenRestaurant(book: Book, slug: string): Promise<Restaurant> {
  const restaurant = await restaurantAt(book.prisma, await findBySlug(book, slug), book.clock());
  if (!restaurant.settings.page) throw noSuchPage();
  return restaurant;
}

/** Any restaurant's slug names its group, so a published link outlives that one page closing. */
export async function loadOpenGroup(book: Book, slug: string) {
  const { workspaceId } = await findBySlug(book, slug);
  const all = await listRestaurants(book, workspaceId);
  const [first, ...others] = all.filter(({ settings }) => settings.page);
  if (!first) throw noSuchPage();
  return [first, ...others] as const;
}
