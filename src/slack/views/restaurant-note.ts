import type { Restaurant } from '../../domain/restaurant.js';
import { context, present, section, type Block } from './blocks.js';

/** Says which restaurant an answer is about, where it is new or could be mistaken. */
export function withRestaurantNote<T extends { blocks: Block[]; shared?: Block[] }>(
  request: { restaurant: Restaurant; hasOtherRestaurants: boolean; isNewRestaurant: boolean },
  answer: T,
): T {
  const { restaurant, hasOtherRestaurants, isNewRestaurant } = request;
  if (!hasOtherRestaurants && !isNewRestaurant) return answer;
  const created = `I created your restaurant, ${restaurant.name}, in the time zone ${restaurant.settings.timezone}. Change either with "/restaurant settings".`;
  const note = (blocks: Block[]) =>
    present([
      isNewRestaurant && section(created),
      ...blocks,
      hasOtherRestaurants && context(restaurant.name),
    ]);
  return {
    ...answer,
    blocks: note(answer.blocks),
    ...(answer.shared ? { shared: note(answer.shared) } : {}),
  };
}
