import { DAY_MINUTES } from '../../domain/calendar.js';
import { Refusal } from '../../domain/refusal.js';
import { voiceOf, type Hours } from '../../domain/restaurant.js';
import { checkHours } from '../../domain/setup/check-range.js';
import { sayHours } from '../../domain/setup/say-setup.js';
import type { Actor, Deps } from '../deps.js';
import { changeSetup } from './change-setup.js';

const ALL_DAY: Hours = { start: 0, end: DAY_MINUTES };

/** Caps the guests who arrive in each slot of these hours, or of the whole day. */
export function capCovers(deps: Deps, actor: Actor, covers: number, hours = ALL_DAY) {
  return changeSetup(deps, actor, async ({ db, restaurant, now }) => {
    const key = { restaurantId: restaurant.id, ...checkHours(hours, voiceOf(restaurant, now)) };
    await db.coverCap.upsert({
      where: { restaurantId_start_end: key },
      create: { ...key, covers },
      update: { covers },
    });
    return {};
  });
}

/** Lifts the cap of exactly these hours, or every cap. */
export function liftCovers(deps: Deps, actor: Actor, hours?: Hours) {
  return changeSetup(deps, actor, async ({ db, restaurant, now }) => {
    const voice = voiceOf(restaurant, now);
    const where = { restaurantId: restaurant.id, ...(hours && checkHours(hours, voice)) };
    const { count } = await db.coverCap.deleteMany({ where });
    if (count > 0 || !hours) return {};
    const message = `There is no cap from ${sayHours(hours, voice)}. "/inventory list" shows the caps.`;
    throw new Refusal('notFound', message);
  });
}
