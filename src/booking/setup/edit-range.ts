import { voiceOf } from '../../domain/restaurant.js';
import {
  checkBeside,
  checkDays,
  checkEvery,
  checkHours,
  checkPlaces,
  type NewRange,
} from '../../domain/setup/check-range.js';
import type { Actor, Deps } from '../deps.js';
import { changeSetup } from './change-setup.js';
import { rangeById } from './remove-range.js';

export function editRange(deps: Deps, actor: Actor, id: string, changes: Partial<NewRange>) {
  return changeSetup(deps, actor, async ({ db, restaurant, now }) => {
    const voice = voiceOf(restaurant, now);
    const before = rangeById(restaurant, id);
    const wanted = { ...before, ...changes };
    const range = {
      ...wanted,
      ...checkHours(wanted, voice),
      ...checkDays(wanted, voice, before.dates),
      every: checkEvery(wanted.every),
    };
    checkPlaces(range);
    const others = restaurant.ranges.filter((other) => other !== before);
    checkBeside(range, { ...restaurant, ranges: others }, voice);
    await db.inventoryRange.update({ where: { id: before.id }, data: range });
    return { before, range };
  });
}
