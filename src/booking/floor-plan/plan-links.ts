import { createHash, randomBytes } from 'node:crypto';
import { clientOf } from '../../db/client.js';
import { MINUTE_MS } from '../../domain/calendar.js';
import { PLAN_LIMITS } from '../../domain/floor-plan.js';
import { Refusal } from '../../domain/refusal.js';
import type { Person } from '../../domain/roles.js';
import type { Instant } from '../../domain/zone.js';
import type { Actor, Deps } from '../deps.js';
import { loadContext, type ReadContext } from '../read-context.js';

/** What a link's holder may act as, and until when. */
export interface PlanAccess {
  ctx: ReadContext;
  actor: Actor;
  expiresAt: Instant;
}

const hashOf = (token: string) => createHash('sha256').update(token).digest('hex');

/** The caller has checked that `manager` is one. The token is stored nowhere. */
export async function createPlanLink({ store, restaurant, now }: ReadContext, manager: Person) {
  const links = clientOf(store).floorPlanLink;
  const restaurantId = restaurant.id;
  const token = randomBytes(24).toString('hex');
  const expiresAt = now + PLAN_LIMITS.linkMinutes * MINUTE_MS;
  await links.deleteMany({ where: { restaurantId, expiresAt: { lte: new Date(now) } } });
  await links.create({
    data: {
      hash: hashOf(token),
      restaurantId,
      createdBy: manager.id,
      byAdmin: manager.standing === 'admin',
      expiresAt: new Date(expiresAt),
    },
  });
  return { token, expiresAt };
}

/** Asked on every request. A link ends early if its maker is no longer a named manager. */
export async function openPlanLink(deps: Deps, token: string): Promise<PlanAccess> {
  const link = await clientOf(deps.store).floorPlanLink.findFirst({
    where: { hash: hashOf(token), expiresAt: { gt: new Date(deps.clock()) } },
  });
  if (link) {
    const { restaurantId, createdBy: by, byAdmin, expiresAt } = link;
    const ctx = await loadContext(deps, restaurantId);
    if (byAdmin || ctx.restaurant.managerIds.includes(by)) {
      return { ctx, actor: { restaurantId, by }, expiresAt: expiresAt.getTime() };
    }
  }
  const message =
    'This link has expired or is not complete. What was saved is kept. Type "/restaurant floorplan" in Slack for a new link.';
  throw new Refusal('notFound', message);
}
