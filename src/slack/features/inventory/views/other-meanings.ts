import { DAY_MINUTES } from '../../../../domain/calendar.js';
import { lengthOf } from '../../../../domain/hours.js';
import type { Hours } from '../../../../domain/restaurant.js';
import { adjusting, type InventoryStep } from '../../../../domain/setup/inventory-change.js';
import { sayHours } from '../../../../domain/setup/say-setup.js';
import { sayDuration, type Voice } from '../../../../domain/wording.js';
import { changeButton } from '../actions.js';

/** A night that ends by this time is a long night, and not a slip. */
const LATEST_NIGHT_END = 7 * 60;

/** `madeId` is the change as it was first understood, if that was made. */
const inPlaceOf = (madeId?: string | null): InventoryStep[] =>
  madeId ? [{ kind: 'undo', changeId: madeId }] : [];

/** For a range for dates, which replaces the day's hours: the same hours, added to them. */
export function keepUsualButton(steps: readonly InventoryStep[], madeId?: string | null) {
  const [step, another] = steps;
  if (another || step?.kind !== 'add-ranges' || step.dates.length === 0) return undefined;
  const { dates, start, end, every, places } = step;
  const added = adjusting({
    days: { kind: 'dates', dates },
    hours: { kind: 'between', start, end },
    effect: { kind: 'add-hours', every, places },
  });
  return changeButton.button('Keep the usual hours too', [...inPlaceOf(madeId), added], {
    style: 'primary',
  });
}

function hoursOf(step: InventoryStep): Partial<Hours> {
  if (step.kind === 'add-ranges') return step;
  if (step.kind === 'edit-range') return step.changes;
  return step.kind === 'add-adjustment' &&
    step.adjustment.hours.kind === 'between' &&
    'every' in step.adjustment.effect
    ? step.adjustment.hours
    : {};
}

function withHours(step: InventoryStep, hours: Hours): InventoryStep {
  if (step.kind === 'add-ranges') return { ...step, ...hours };
  if (step.kind === 'edit-range') return { ...step, changes: { ...step.changes, ...hours } };
  return step.kind === 'add-adjustment'
    ? adjusting({ ...step.adjustment, hours: { kind: 'between', ...hours } })
    : step;
}

/** For hours that look reversed, such as 22:00-17:00: how long they are, and a button that swaps them. */
export function offerSwap(voice: Voice, steps: readonly InventoryStep[], madeId?: string | null) {
  const [step, another] = steps;
  if (!step || another) return undefined;
  const { start = 0, end = 0 } = hoursOf(step);
  const length = lengthOf({ start, end });
  if (end >= start || end <= LATEST_NIGHT_END || length <= DAY_MINUTES / 2) return undefined;
  const swapped = { start: end, end: start };
  return {
    warning: `⚠️ ${sayHours({ start, end }, voice)} is ${sayDuration(length)}, through the night. Did you mean ${sayHours(swapped, voice)}?`,
    button: changeButton.button(
      `Make it ${sayHours(swapped, voice)}`,
      [...inPlaceOf(madeId), withHours(step, swapped)],
      { style: 'primary' },
    ),
  };
}
