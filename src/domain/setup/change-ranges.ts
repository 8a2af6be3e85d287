import { randomUUID } from 'node:crypto';
import type { NewAdjustment } from '../adjustment.js';
import { rangesOf } from '../inventory.js';
import { Refusal } from '../refusal.js';
import type { Range, Restaurant } from '../restaurant.js';
import { asLatest, closuresReopened, type Editing } from './change-adjustments.js';
import {
  checkBeside,
  checkDays,
  checkEvery,
  checkHours,
  checkPlaces,
  MOST_RANGES,
} from './check-range.js';
import type { StepOf } from './inventory-change.js';
import { withRows } from './inventory-diff.js';

export function rangeById(restaurant: Restaurant, id: string): Range {
  const range = rangesOf(restaurant).find((one) => one.id === id.toLowerCase());
  if (range) return range;
  throw new Refusal('notFound', 'That range is not in the inventory. It may have been removed.');
}

export function removeRange({ restaurant }: Editing, id: string): Restaurant {
  const range = rangeById(restaurant, id);
  const adjustments = restaurant.adjustments.filter((one) => one.id === range.id);
  return withRows(restaurant, { ranges: [range], adjustments });
}

/** A range for dates is stored as an adjustment. An edited one keeps its turn among the others. */
function withRange(editing: Editing, range: Range, had?: Restaurant): Restaurant {
  const { id, start, end, every, maxSize, maxParties, dates } = range;
  if (dates.length === 0) return withRows(editing.restaurant, {}, { ranges: [range] });
  const dated: NewAdjustment = {
    days: { kind: 'dates', dates },
    hours: { kind: 'between', start, end },
    scope: { kind: 'everything' },
    effect: { kind: 'dated-range', every, maxSize, maxParties },
    reason: null,
  };
  const record = had?.adjustments.find((one) => one.id === id) ?? {
    ...asLatest(editing, dated),
    lifts: closuresReopened(editing, dated),
  };
  return withRows(editing.restaurant, {}, { adjustments: [{ ...record, ...dated, id }] });
}

/** A refusal's field for the second size is `maxSize2` or `maxParties2`, and so on. */
export function addRanges(editing: Editing, input: StepOf<'add-ranges'>): Restaurant {
  const { voice } = editing;
  const when = {
    ...checkHours(input, voice),
    ...checkDays(input, voice),
    every: checkEvery(input.every),
  };
  if (input.places.length === 0) {
    const message = 'The party size is missing. Give a size and a number of parties.';
    throw new Refusal('missingField', message, { field: 'maxSize' });
  }
  if (rangesOf(editing.restaurant).length + input.places.length > MOST_RANGES) {
    const message = `A restaurant can have up to ${MOST_RANGES} ranges. Remove some first.`;
    throw new Refusal('badRange', message);
  }
  return input.places.reduce((restaurant, { maxSize, maxParties }, index) => {
    const row = index === 0 ? '' : String(index + 1);
    const range = { id: randomUUID(), ...when, maxSize, maxParties };
    checkPlaces(range, row);
    if (input.places.findIndex((other) => other.maxSize === maxSize) < index) {
      const message = `Parties of up to ${maxSize} are there twice. Give each size once.`;
      throw new Refusal('rangeExists', message, { field: `maxSize${row}` });
    }
    checkBeside(range, restaurant, voice, row);
    return withRange({ ...editing, restaurant }, range);
  }, editing.restaurant);
}

export function editRange(editing: Editing, { id, changes }: StepOf<'edit-range'>): Restaurant {
  const { voice } = editing;
  const before = rangeById(editing.restaurant, id);
  const wanted = { ...before, ...changes };
  const range = {
    ...wanted,
    ...checkHours(wanted, voice),
    ...checkDays(wanted, voice, before.dates),
    every: checkEvery(wanted.every),
  };
  checkPlaces(range);
  const restaurant = removeRange(editing, id);
  checkBeside(range, restaurant, voice);
  return withRange({ ...editing, restaurant }, range, editing.restaurant);
}
