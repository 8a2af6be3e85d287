import type { Restaurant } from '../../domain/restaurant.js';
import { switchRestaurant } from './actions/general.js';
import { actions, context } from './blocks.js';
import { say, type Reply } from './reply.js';

export const MOST_RESTAURANT_BUTTONS = 25;

/** `typed` is run once the person has chosen. */
export function whichRestaurant(
  restaurants: readonly Restaurant[],
  typed: { command: string; text: string } | null,
): Reply {
  const buttons = restaurants
    .slice(0, MOST_RESTAURANT_BUTTONS)
    .map(
      ({ id: restaurantId, name }) =>
        switchRestaurant.button(name, typed, { restaurantId }) ??
        switchRestaurant.button(name, null, { restaurantId }),
    );
  const more =
    restaurants.length > MOST_RESTAURANT_BUTTONS ? 'For one not shown, or to switch' : 'To switch';
  return say(
    'Which restaurant?',
    actions(...buttons),
    context(`I'll remember. ${more}, type "/restaurant use NAME".`),
  );
}
