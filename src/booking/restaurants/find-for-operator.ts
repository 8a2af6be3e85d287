import { clientOf, type Store } from '../../db/client.js';
import { fold } from '../../domain/fold.js';
import { Refusal } from '../../domain/refusal.js';

/**
 * For an operator, who stands in no workspace: the id of the restaurant with this name or id, or of
 * the only one there is. Undefined if none was named and there is none.
 */
export async function findForOperator(store: Store, wanted: string | undefined) {
  const all = await clientOf(store).restaurant.findMany({
    select: { id: true, name: true },
    orderBy: { createdAt: 'asc' },
  });
  const matches =
    wanted === undefined
      ? all
      : all.filter(({ id, name }) => id === wanted.toLowerCase() || fold(name) === fold(wanted));
  if (matches.length === 1) return matches[0]?.id;
  if (wanted === undefined && all.length === 0) return undefined;
  const cause =
    matches.length === 0
      ? `No restaurant is called “${wanted}”.`
      : 'There are several restaurants.';
  const choices = (matches.length > 0 ? matches : all)
    .slice(0, 20)
    .map(({ id, name }) => `${name} (${id})`);
  const step =
    choices.length > 0
      ? `Choose one with --restaurant NAME or ID: ${choices.join(', ')}.`
      : 'For the practice restaurant, use --practice.';
  throw new Refusal('noRestaurant', `${cause} ${step}`);
}

export function countRestaurants(store: Store): Promise<number> {
  return clientOf(store).restaurant.count();
}
