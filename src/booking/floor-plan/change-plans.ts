import { createHash } from 'node:crypto';
import {
  BLANK_ASPECT,
  PLAN_LIMITS,
  planFieldsSchema,
  spotChangesSchema,
  TABLE_SIZES,
  type FloorPlan,
  type PlanPicture,
} from '../../domain/floor-plan.js';
import { parseInput } from '../../domain/party-input.js';
import { Refusal } from '../../domain/refusal.js';
import type { Actor, Deps } from '../deps.js';
import type { UnitOfWork } from '../unit-of-work.js';
import { write } from '../write.js';
import { loadPlans, planIn } from './load-plans.js';

/** Each change returns the plans as they are after it. */
async function changePlans(
  deps: Deps,
  actor: Actor,
  change: (work: UnitOfWork, plans: FloorPlan[]) => Promise<unknown>,
): Promise<FloorPlan[]> {
  const { plans } = await write(deps, actor, async (work) => {
    await change(work, await loadPlans(work));
    return { plans: await loadPlans(work) };
  });
  return plans;
}

function pictureColumns(picture: PlanPicture | null) {
  if (!picture) return { picture: null, pictureHash: null };
  const pictureHash = createHash('sha256').update(picture.png).digest('hex');
  return { picture: new Uint8Array(picture.png), pictureHash, aspect: picture.aspect };
}

/** Adds a room's plan after the others, blank unless it has a picture. */
export function addPlan(deps: Deps, actor: Actor, input: unknown, picture?: PlanPicture) {
  return changePlans(deps, actor, async ({ db, restaurant }, plans) => {
    if (plans.length >= PLAN_LIMITS.plans) {
      const message = `A floor plan has at most ${PLAN_LIMITS.plans} rooms. Remove one first.`;
      throw new Refusal('badSetting', message);
    }
    const where = { restaurantId: restaurant.id };
    const last = await db.floorPlan.aggregate({ where, _max: { position: true } });
    const position = (last['_max'].position ?? 0) + 1;
    const {
      name = plans.length === 0 ? 'Dining room' : `Room ${position}`,
      tableSize = TABLE_SIZES.usual,
    } = parseInput(planFieldsSchema, input);
    const blank = { ...where, position, name, tableSize, aspect: BLANK_ASPECT };
    const data = { ...blank, ...pictureColumns(picture ?? null) };
    await db.floorPlan.create({ data, select: { id: true } });
  });
}

export function editPlan(deps: Deps, actor: Actor, id: string, input: unknown) {
  return changePlans(deps, actor, ({ db }, plans) =>
    db.floorPlan.updateMany({
      where: { id: planIn(plans, id).id },
      data: parseInput(planFieldsSchema, input),
    }),
  );
}

/** The tables stay where they are. Without its picture a plan keeps the picture's shape. */
export function setPlanPicture(deps: Deps, actor: Actor, id: string, picture: PlanPicture | null) {
  return changePlans(deps, actor, ({ db }, plans) =>
    db.floorPlan.updateMany({ where: { id: planIn(plans, id).id }, data: pictureColumns(picture) }),
  );
}

/** Its tables stay in the book, and are on no plan. */
export function removePlan(deps: Deps, actor: Actor, id: string) {
  return changePlans(deps, actor, ({ db }, plans) =>
    db.floorPlan.deleteMany({ where: { id: planIn(plans, id).id } }),
  );
}

/** Changes only the tables that it names, so that two managers can work at once. */
export function changeSpots(deps: Deps, actor: Actor, input: unknown) {
  return changePlans(deps, actor, async ({ db, restaurant }, plans) => {
    const changes = Object.entries(parseInput(spotChangesSchema, input));
    const ids = changes.map(([tableId]) => tableId);
    if (!ids.every((id) => restaurant.tables.some((table) => table.id === id))) {
      throw new Refusal('notFound', 'One of those tables has been removed. Reload the page.');
    }
    const data = changes.flatMap(([tableId, spot]) =>
      spot ? [{ ...spot, tableId, planId: planIn(plans, spot.planId).id }] : [],
    );
    await db.tableSpot.deleteMany({ where: { tableId: { in: ids } } });
    await db.tableSpot.createMany({ data });
  });
}
