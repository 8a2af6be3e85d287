import {
  comingDays,
  lastDayOf,
  type AdjustedDays,
  type AdjustedEffect,
  type AdjustedHours,
  type AdjustedScope,
} from '../adjustment.js';
import {
  addDays,
  datesThrough,
  DAY_MINUTES,
  GRID_MINUTES,
  serviceMinute,
  type LocalDate,
} from '../calendar.js';
import { placesFor, planOf } from '../inventory.js';
import type { Hours, Places, Restaurant } from '../restaurant.js';
import { servicesNamed } from '../services.js';
import { adjusting, type InventoryStep } from './inventory-change.js';

/** Effects that become adjustments only once the day's present hours and places are known. */
type RelativeEffect =
  /** The hours start or end at another time, which may add seatings or close some. */
  | { kind: 'move-hours'; endsDay?: boolean }
  | { kind: 'shift-hours'; edge: 'start' | 'end'; by: number }
  | { kind: 'add-hours' | 'replace-hours' }
  /** Closes every other service. */
  | { kind: 'keep-services' }
  | { kind: 'fill-breaks' }
  | { kind: 'scale-parties'; by: number };

/** A change as a manager thinks of it: "dinner ends at 11". Hours may have one end, or none. */
export interface Outline extends Partial<Hours> {
  days: AdjustedDays;
  services: string[];
  scope?: AdjustedScope;
  places?: Places[];
  reason?: string;
  /** It runs from today, and `end` is on its last day alone. */
  isStretch?: boolean;
  effect: AdjustedEffect | RelativeEffect;
}

/** The hours of a part of the day where no service has its name, in service minutes. */
const DAY_PARTS: Record<string, Partial<Hours>> = {
  morning: { end: 12 * 60 },
  afternoon: { start: 12 * 60, end: 17 * 60 },
  dinner: { start: 17 * 60 },
};

function between(start: number, end: number): AdjustedHours {
  return { kind: 'between', start: start % DAY_MINUTES, end: end % DAY_MINUTES || DAY_MINUTES };
}

/** The adjustments that an outline comes to, going by the first of its days that has seatings. */
export function outlineSteps(
  restaurant: Restaurant,
  today: LocalDate,
  outline: Outline,
): InventoryStep[] {
  const { days, scope, effect, reason, places = [] } = outline;
  const lastDay = lastDayOf(days);
  if (
    outline.isStretch &&
    lastDay &&
    lastDay > today &&
    (effect.kind === 'close' || effect.kind === 'pause')
  ) {
    const [first = today] = comingDays(days, today).filter((day) => day < lastDay);
    const parts: Partial<Outline>[] = [
      { days: { kind: 'dates', dates: datesThrough(first, addDays(lastDay, -1)) }, end: undefined },
      { days: { kind: 'dates', dates: [lastDay] } },
    ];
    return parts.flatMap((part) =>
      outlineSteps(restaurant, today, { ...outline, isStretch: false, ...part }),
    );
  }
  const { dayStart } = restaurant.settings;
  const dayEnd = dayStart + DAY_MINUTES;
  const plans = comingDays(days, today)
    .slice(0, 7)
    .map((day) => planOf(restaurant, day));
  const plan = plans.find(({ services }) => services.length > 0);
  const all = (plan?.services ?? []).map((one) => ({
    ...one,
    start: one.first,
    end: one.last + GRID_MINUTES,
  }));
  const isNamed = (name: string) =>
    plans.some(({ services }) => servicesNamed(services, name).length > 0);
  const named = all.filter((one) =>
    outline.services.some((name) => name === one.name || name === one.inferredName),
  );
  const [start, end] = [outline.start, outline.end].map((minute) =>
    minute === undefined ? undefined : serviceMinute(minute, dayStart),
  );

  const step = (what: AdjustedEffect, hours?: AdjustedHours) =>
    adjusting({ days, scope, reason, hours, effect: what });
  const close = (from: number, to: number) =>
    from < to ? [step({ kind: 'close' }, between(from, to))] : [];
  const every = GRID_MINUTES;
  const add = (from: number, to: number) =>
    from < to ? [step({ kind: 'add-hours', every, places }, between(from, to))] : [];

  function move(from = start, to = end): InventoryStep[] {
    const among = named.length > 0 ? named : all;
    const first = among.find((one) => one.end > (from ?? 0)) ?? among.at(-1);
    const last = among.findLast((one) => one.start < (to ?? Infinity)) ?? among[0];
    const isNewService =
      from !== undefined &&
      to !== undefined &&
      !among.some((one) => one.start < to && one.end > from);
    if (isNewService) return add(from, to);
    if (!first || !last) return [];
    // With no service named, a later start or an earlier end holds for the whole day.
    const opening = named[0] ?? all[0] ?? first;
    const starting =
      from === undefined
        ? []
        : from < first.start
          ? add(from, first.start)
          : close(opening.start, from);
    if (to === undefined) return starting;
    const cutsLater = 'endsDay' in effect && effect.endsDay && !named[0] && last !== all.at(-1);
    if (to >= last.end && !cutsLater) return [...starting, ...add(last.end, to)];
    return [...starting, ...close(to, named[0] && last !== all.at(-1) ? last.end : dayEnd)];
  }

  function hoursMeant(): (AdjustedHours | undefined)[] {
    if (effect.kind === 'name-service' && named[0]) return [between(named[0].start, named[0].end)];
    if (start !== undefined || end !== undefined) {
      const last = named.at(-1);
      return [
        between(
          start ?? named[0]?.start ?? dayStart,
          end ?? (last && last !== all.at(-1) ? last.end : dayEnd),
        ),
      ];
    }
    if (outline.services.length === 0) return [undefined];
    return outline.services.map((name) => {
      const part = isNamed(name) ? undefined : DAY_PARTS[name];
      return part ? between(part.start ?? dayStart, part.end ?? dayEnd) : { kind: 'service', name };
    });
  }

  switch (effect.kind) {
    case 'move-hours':
      return move();
    case 'shift-hours': {
      const among = named.length > 0 ? named : all;
      const [first, last] = [among[0], among.at(-1)];
      if (!first || !last) return [];
      return effect.edge === 'start'
        ? move(first.start + effect.by, undefined)
        : move(undefined, last.end + effect.by);
    }
    case 'add-hours':
    case 'replace-hours': {
      const [hours] = hoursMeant();
      const [name] = outline.services.filter((one) => !isNamed(one) && !(one in DAY_PARTS));
      const added = step({ kind: effect.kind, every, places }, hours);
      return name ? [added, step({ kind: 'name-service', name }, hours)] : [added];
    }
    case 'keep-services':
      return all
        .filter((one) => named.length > 0 && !named.includes(one))
        .map(({ name }) => step({ kind: 'close' }, { kind: 'service', name }));
    case 'fill-breaks':
      return all.flatMap((one, at) => add(one.end, all[at + 1]?.start ?? one.end));
    case 'scale-parties':
      return (named.length > 0 ? named : all).map(({ name, first }) => {
        const parties = Math.ceil(placesFor(1, plan?.seatings.get(first) ?? []) * effect.by);
        const isTimed = start !== undefined || end !== undefined;
        return step(
          { kind: 'set-parties', parties },
          isTimed ? hoursMeant()[0] : { kind: 'service', name },
        );
      });
    default:
      return hoursMeant().map((hours) => step(effect, hours));
  }
}
