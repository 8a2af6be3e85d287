import { clientOf } from '../../db/client.js';
import { Refusal } from '../../domain/refusal.js';
import type { Restaurant } from '../../domain/restaurant.js';
import type { Deps } from '../deps.js';
import { isUninstalled } from '../installations.js';
import { listRestaurants } from '../restaurants/find-restaurant.js';
import { restaurantAt } from '../store/load-restaurant.js';

/** One answer for a page that is closed, gone or never was. */
export function noSuchPage(): Refusal {
  return new Refusal(
    'notFound',
    'There is no page at this address. Check the link, or contact the restaurant.',
  );
}

async function findBySlug({ store }: Deps, slug: string) {
  const select = { id: true, revision: true, workspaceId: true };
  const row =
    /^[\w-]+$/.test(slug) &&
    (await clientOf(store).restaurant.findUnique({ where: { slug }, select }));
  // Nobody would see a request to a workspace that has uninstalled the app.
  if (!row || (await isUninstalled({ store }, row.id))) throw noSuchPage();
  return row;
}

export async function loadOpenRestaurant(deps: Deps, slug: string): Promise<Restaurant> {
  const restaurant = await restaurantAt(
    clientOf(deps.store),
    await findBySlug(deps, slug),
    deps.clock(),
  );
  if (!restaurant.settings.page) throw noSuchPage();
  return restaurant;
}

/** Any restaurant's slug names its group, so a published link outlives that one page closing. */
export async function loadOpenGroup(deps: Deps, slug: string) {
  const { workspaceId } = await findBySlug(deps, slug);
  const all = await listRestaurants(deps, workspaceId);
  const [first, ...others] = all.filter(({ settings }) => settings.page);
  if (!first) throw noSuchPage();
  return [first, ...others] as const;
}
