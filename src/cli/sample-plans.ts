import type { Deps } from '../booking/deps.js';
import { addPlan, changeSpots } from '../booking/floor-plan/change-plans.js';
import type { Restaurant } from '../domain/restaurant.js';
import { drawSampleRoom, SAMPLE_ROOMS } from '../files/pictures/draw-sample-room.js';

/** Gives the sample restaurant a plan of each of its rooms, with every table placed. */
export async function addSamplePlans(deps: Deps, { id, tables }: Restaurant): Promise<void> {
  const actor = { restaurantId: id, by: 'system' };
  for (const room of SAMPLE_ROOMS) {
    const plans = await addPlan(deps, actor, { name: room.name }, await drawSampleRoom(room));
    const planId = plans.at(-1)?.id;
    const spots = tables.flatMap((table) => {
      const [x, y] = room.spots[table.name] ?? [];
      return x === undefined ? [] : [[table.id, { planId, x, y }] as const];
    });
    await changeSpots(deps, actor, Object.fromEntries(spots));
  }
}
