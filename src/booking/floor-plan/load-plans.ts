import { clientOf } from '../../db/client.js';
import type { FloorPlan } from '../../domain/floor-plan.js';
import { Refusal } from '../../domain/refusal.js';
import type { ReadContext } from '../read-context.js';

/** The restaurant's plans in the order they were added, without their pictures. */
export function loadPlans({ store, restaurant }: ReadContext): Promise<FloorPlan[]> {
  return clientOf(store).floorPlan.findMany({
    where: { restaurantId: restaurant.id },
    orderBy: { position: 'asc' },
    select: {
      id: true,
      name: true,
      aspect: true,
      tableSize: true,
      pictureHash: true,
      spots: { where: { table: { removed: false } }, select: { tableId: true, x: true, y: true } },
    },
  });
}

export function planIn(plans: readonly FloorPlan[], id: string): FloorPlan {
  const plan = plans.find((one) => one.id === id);
  if (plan) return plan;
  throw new Refusal('notFound', 'That room has been removed from the plan. Reload the page.');
}

export async function loadPlanPicture(
  { store }: ReadContext,
  { id, pictureHash }: FloorPlan,
): Promise<Uint8Array | undefined> {
  if (pictureHash === null) return undefined;
  const row = await clientOf(store).floorPlan.findUnique({
    where: { id },
    select: { picture: true },
  });
  return row?.picture ?? undefined;
}
