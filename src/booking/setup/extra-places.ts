import { toSeating, type WallTime } from '../../domain/calendar.js';
import { refuseTime } from '../../domain/check-slot.js';
import { Refusal } from '../../domain/refusal.js';
import { voiceOf, type Places } from '../../domain/restaurant.js';
import { checkPlaces } from '../../domain/setup/check-range.js';
import { sayDate } from '../../domain/wording.js';
import type { Actor, Deps } from '../deps.js';
import { changeSetup } from './change-setup.js';

/** Adds one-off places to one slot, on record with who added them. */
export function addExtra(deps: Deps, actor: Actor, wall: WallTime, places: Places) {
  return changeSetup(deps, actor, async (work) => {
    const { db, restaurant, now } = work;
    const seating = toSeating(wall, restaurant.settings.dayStart);
    checkPlaces(places);
    const refusal = refuseTime(work, seating);
    if (refusal) throw refusal;
    if (restaurant.closedDays.includes(seating.day)) {
      const date = sayDate(seating.day, voiceOf(restaurant, now));
      const message = `The restaurant is closed on ${date}. Open it first, with "/inventory open ${seating.day}".`;
      throw new Refusal('closed', message);
    }
    await db.extraPlace.create({
      data: {
        restaurantId: restaurant.id,
        day: new Date(seating.day),
        minute: seating.minute,
        maxSize: places.maxSize,
        maxParties: places.maxParties,
        createdBy: actor.by,
        createdAt: new Date(now),
      },
    });
    return { seating };
  });
}

export function removeExtra(deps: Deps, actor: Actor, id: string) {
  return changeSetup(deps, actor, async ({ db, restaurant }) => {
    const extra = restaurant.extras.find((one) => one.id === id);
    if (!extra) throw new Refusal('notFound', 'That one-off place has been removed already.');
    await db.extraPlace.delete({ where: { id } });
    return { extra };
  });
}
