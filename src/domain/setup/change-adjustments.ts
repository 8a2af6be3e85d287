import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import {
  comingDays,
  daysWithin,
  includesDay,
  includesSize,
  isCurrent,
  isEveryDay,
  isOfTables,
  isStop,
  type AdjustedHours,
  type Adjustment,
  type NewAdjustment,
} from '../adjustment.js';
import { DAY_MINUTES, GRID_MINUTES, serviceMinute } from '../calendar.js';
import { refuseStop, refuseTime } from '../check-slot.js';
import { includesTable } from '../closed-tables.js';
import { includesMinute, seatingsOf } from '../hours.js';
import { planOf } from '../inventory.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import type { Restaurant, ViewContext } from '../restaurant.js';
import { coversMinute } from '../services.js';
import { checkAdjustment } from './check-adjustment.js';
import { withRows, type InventoryDiff } from './inventory-diff.js';
import { sayHours } from './say-setup.js';

/** A restaurant that someone is changing. */
export interface Editing extends ViewContext {
  by: string;
  /** By id, the standing changes that the steps ask to undo. */
  undoable?: ReadonlyMap<string, InventoryDiff>;
}

const MOST_ADJUSTMENTS = 1000;
const GRID = seatingsOf({ start: 0, end: DAY_MINUTES, every: GRID_MINUTES }, 0);
const SIZES = Array.from({ length: LIMITS.partySize }, (_, index) => index + 1);

/** An adjustment that comes after all that the restaurant has. */
export function asLatest(
  { restaurant, now, by }: Omit<Editing, 'voice'>,
  adjustment: NewAdjustment,
): Adjustment {
  const position = (restaurant.adjustments.at(-1)?.position ?? 0) + 1;
  return { ...adjustment, id: randomUUID(), position, lifts: [], createdBy: by, createdAt: now };
}

/** Whether two adjustments share some time on a coming day. */
function meets({ restaurant, voice }: Editing, a: NewAdjustment, b: NewAdjustment): boolean {
  const shared = (one: NewAdjustment, other: NewAdjustment) =>
    comingDays(one.days, voice.today)
      .filter((day) => includesDay(other.days, day))
      .slice(0, 7);
  return [...shared(a, b), ...shared(b, a)].some((day) => {
    const { services } = planOf(restaurant, day);
    return GRID.map((minute) => serviceMinute(minute, restaurant.settings.dayStart)).some(
      (minute) =>
        coversMinute(a.hours, services, minute) && coversMinute(b.hours, services, minute),
    );
  });
}

function hoursWithin(inner: AdjustedHours, outer: AdjustedHours): boolean {
  if (inner.kind !== 'between' || outer.kind !== 'between')
    return outer.kind === 'all' || isDeepStrictEqual(inner, outer);
  return GRID.every((minute) => !includesMinute(inner, minute) || includesMinute(outer, minute));
}

/** For each size or table that a stop is about, whether an opening is about it too. */
function scopeShared(
  { tables }: Restaurant,
  stop: NewAdjustment,
  { scope }: NewAdjustment,
): boolean[] {
  if (isOfTables(stop)) {
    return tables
      .filter((one) => includesTable(stop.scope, one))
      .map((one) => includesTable(scope, one));
  }
  if (stop.scope.kind === 'sizes' && scope.kind === 'sizes') {
    return SIZES.filter((size) => includesSize(stop.scope, size)).map((size) =>
      includesSize(scope, size),
    );
  }
  // Opening a day ends its pauses of every kind, but leaves "no large parties" standing.
  return [
    stop.scope.kind === scope.kind || (scope.kind === 'everything' && stop.effect.kind === 'pause'),
  ];
}

function stopsMet(editing: Editing, opening: NewAdjustment): Adjustment[] {
  const { restaurant, voice } = editing;
  return restaurant.adjustments
    .filter((one) => isStop(one) && isCurrent(one, voice.today))
    .filter(
      (stop) =>
        scopeShared(restaurant, stop, opening).includes(true) && meets(editing, stop, opening),
    );
}

/** Deletes the stops that an opening covers, and keeps the opening only to make a gap in the rest. */
function addOpening(editing: Editing, opening: NewAdjustment): Restaurant {
  const { restaurant, voice } = editing;
  const met = stopsMet(editing, opening).filter(
    ({ effect }) =>
      opening.effect.kind === 'open' || effect.kind !== 'close' || opening.scope.kind === 'online',
  );
  const isWithinDays = (stop: Adjustment) => daysWithin(stop.days, opening.days, voice.today);
  // A closed day that is opened again goes back to its standing rules, such as an early last seating.
  const reopensDay = met.some(
    ({ hours, effect }) => hours.kind === 'all' && effect.kind === 'close',
  );
  const stops = met.filter(
    (stop) => !reopensDay || stop.hours.kind === 'all' || stop.days.kind === 'dates',
  );

  const kept: Adjustment[] = [];
  const lifts: string[] = [];
  for (const stop of stops) {
    const isCovered =
      hoursWithin(stop.hours, opening.hours) &&
      !scopeShared(restaurant, stop, opening).includes(false);
    if (isCovered && stop.days.kind === 'dates') {
      const dates = stop.days.dates.filter((day) => !includesDay(opening.days, day));
      if (dates.length > 0) kept.push({ ...stop, days: { kind: 'dates', dates } });
    } else if (!isCovered || !isWithinDays(stop)) {
      kept.push(stop);
      lifts.push(stop.id);
    }
  }
  if (lifts.length > 0) kept.push({ ...asLatest(editing, opening), lifts });
  return withRows(restaurant, { adjustments: stops }, { adjustments: kept });
}

/**
 * The closures that new hours reopen: those of the dates that they name, and those that cover all
 * their days. Later hours on every Saturday leave a Saturday that is closed for a wedding alone.
 */
export function closuresReopened(editing: Editing, hours: NewAdjustment): string[] {
  return stopsMet(editing, hours)
    .filter(({ effect }) => effect.kind === 'close')
    .filter(
      ({ days }) =>
        hours.days.kind === 'dates' || daysWithin(hours.days, days, editing.voice.today),
    )
    .map(({ id }) => id);
}

/** With no hours, lifts every cap. With hours, lifts their own cap, and any wider one counts again. */
function liftDailyCaps({ restaurant, voice }: Editing, { hours }: NewAdjustment): Restaurant {
  const caps = restaurant.adjustments.filter(
    (one) =>
      one.effect.kind === 'cap-covers' &&
      (hours.kind === 'all' || isDeepStrictEqual(one.hours, hours)),
  );
  if (caps.length > 0 || hours.kind === 'all') return withRows(restaurant, { adjustments: caps });
  const when = hours.kind === 'between' ? `from ${sayHours(hours, voice)}` : `at ${hours.name}`;
  throw new Refusal('notFound', `There is no cap ${when}. "/inventory list" shows the caps.`);
}

function checkOneOff(editing: Editing, { days, hours }: NewAdjustment): void {
  if (days.kind !== 'dates' || hours.kind !== 'between') return;
  for (const day of days.dates) {
    const seating = {
      day,
      minute: serviceMinute(hours.start, editing.restaurant.settings.dayStart),
    };
    const refusal = refuseTime(editing, seating) ?? refuseStop(editing, { ...seating, size: 1 });
    if (refusal && refusal.kind !== 'paused') throw refusal;
  }
}

export function addAdjustment(editing: Editing, given: NewAdjustment): Restaurant {
  const { restaurant, voice } = editing;
  const adjustment = checkAdjustment(editing, given);
  const { days, hours, scope, effect } = adjustment;
  if (effect.kind === 'open' || effect.kind === 'resume') return addOpening(editing, adjustment);
  if (effect.kind === 'cap-covers' && effect.covers === null && isEveryDay(days))
    return liftDailyCaps(editing, adjustment);
  if (effect.kind === 'add-places') checkOneOff(editing, adjustment);

  const current = restaurant.adjustments.filter(
    (one) => isCurrent(one, voice.today) && one.effect.kind !== 'add-places',
  );
  if (current.length >= MOST_ADJUSTMENTS) {
    const message = `A restaurant can have up to ${MOST_ADJUSTMENTS} adjustments. Remove some from "/inventory list" first.`;
    throw new Refusal('badAdjustment', message);
  }
  // Saying a thing again replaces what was said, unless it is a thing that adds up.
  const addsUp = effect.kind === 'shift-parties' || effect.kind === 'add-hours';
  const replaced = current.filter(
    (one) =>
      !addsUp &&
      isDeepStrictEqual([one.effect.kind, one.hours, one.scope], [effect.kind, hours, scope]) &&
      daysWithin(one.days, days, voice.today) &&
      daysWithin(days, one.days, voice.today),
  );
  const lifts = 'every' in effect ? closuresReopened(editing, adjustment) : [];
  const reason = adjustment.reason ?? (isStop(adjustment) ? (replaced[0]?.reason ?? null) : null);
  const added = { ...asLatest(editing, adjustment), reason, lifts };
  return withRows(restaurant, { adjustments: replaced }, { adjustments: [added] });
}

export function removeAdjustment({ restaurant }: Editing, id: string): Restaurant {
  const removed = restaurant.adjustments.find((one) => one.id === id.toLowerCase());
  if (!removed)
    throw new Refusal(
      'notFound',
      'That adjustment has been removed already. "/inventory list" shows the rest.',
    );
  // What was said of a service by its name still holds for its hours once the name is gone.
  const name = removed.effect.kind === 'name-service' && removed.effect.name;
  const isStillNamed = restaurant.adjustments.some(
    (one) => one !== removed && isDeepStrictEqual(one.effect, removed.effect),
  );
  const renamed = restaurant.adjustments
    .filter(({ hours }) => !isStillNamed && hours.kind === 'service' && hours.name === name)
    .map((one) => ({ ...one, hours: removed.hours }));
  return withRows(restaurant, { adjustments: [removed] }, { adjustments: renamed });
}

/** What a manager would call the adjustments: not those that are over, or openings with nothing left to lift. */
export function currentAdjustments({
  restaurant: { adjustments },
  voice,
}: ViewContext): Adjustment[] {
  return adjustments.filter((one) => isCurrent(one, voice.today) && !isSpent(one, adjustments));
}

export function isSpent({ effect, lifts }: Adjustment, others: readonly Adjustment[]): boolean {
  return (
    (effect.kind === 'open' || effect.kind === 'resume') &&
    !others.some(({ id }) => lifts.includes(id))
  );
}
