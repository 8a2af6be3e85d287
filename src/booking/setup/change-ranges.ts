import { randomUUID } from 'node:crypto';
import { Refusal } from '../../domain/refusal.js';
import {
  voiceOf,
  type Days,
  type Hours,
  type Places,
  type Range,
  type Restaurant,
} from '../../domain/restaurant.js';
import {
  checkBeside,
  checkDays,
  checkEvery,
  checkHours,
  checkPlaces,
  MOST_RANGES,
  type NewRange,
} from '../../domain/setup/check-range.js';
import type { Actor, Deps } from '../deps.js';
import type { Written } from '../write.js';
import { changeSetup } from './change-setup.js';

export type RangesInput = Hours & Days & { every: number; places: Places[] };

/**
 * Adds one range for each party size, all or none. A refusal's field for the second size is
 * `maxSize2` or `maxParties2`, and so on.
 */
export function addRanges(
  deps: Deps,
  actor: Actor,
  input: RangesInput,
): Promise<Written<{ ranges: Range[] }>> {
  return changeSetup(deps, actor, async ({ db, restaurant, now }) => {
    const voice = voiceOf(restaurant, now);
    const when = {
      ...checkHours(input, voice),
      ...checkDays(input, voice),
      every: checkEvery(input.every),
    };
    if (input.places.length === 0) {
      const message = 'The party size is missing. Give a size and a number of parties.';
      throw new Refusal('missingField', message, { field: 'maxSize' });
    }
    if (restaurant.ranges.length + input.places.length > MOST_RANGES) {
      const message = `A restaurant can have up to ${MOST_RANGES} ranges. Remove some first.`;
      throw new Refusal('badRange', message);
    }
    const ranges: Range[] = [];
    for (const [index, { maxSize, maxParties }] of input.places.entries()) {
      const row = index === 0 ? '' : String(index + 1);
      const range = { id: randomUUID(), ...when, maxSize, maxParties };
      checkPlaces(range, row);
      if (ranges.some((other) => other.maxSize === maxSize)) {
        const message = `Parties of up to ${maxSize} are there twice. Give each size once.`;
        throw new Refusal('rangeExists', message, { field: `maxSize${row}` });
      }
      checkBeside(range, restaurant, voice, row);
      ranges.push(range);
    }
    const data = ranges.map((range) => ({ ...range, restaurantId: restaurant.id }));
    await db.inventoryRange.createMany({ data });
    return { ranges };
  });
}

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
