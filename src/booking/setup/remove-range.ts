import { Refusal } from '../../domain/refusal.js';
import type { Range, Restaurant } from '../../domain/restaurant.js';
import type { Actor, Deps } from '../deps.js';
import type { Written } from '../write.js';
import { changeSetup } from './change-setup.js';

export function rangeById({ ranges }: Restaurant, id: string): Range {
  const range = ranges.find((one) => one.id === id.toLowerCase());
  if (range) return range;
  throw new Refusal('notFound', 'That range is not in the inventory. It may have been removed.');
}

export function removeRange(
  deps: Deps,
  actor: Actor,
  id: string,
): Promise<Written<{ range: Range }>> {
  return changeSetup(deps, actor, async ({ db, restaurant }) => {
    const range = rangeById(restaurant, id);
    await db.inventoryRange.delete({ where: { id: range.id } });
    return { range };
  });
}
