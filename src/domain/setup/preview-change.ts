import { comingDays } from '../adjustment.js';
import { addDays, datesThrough, type LocalDate } from '../calendar.js';
import type { Restaurant } from '../restaurant.js';
import { applyChange } from './apply-change.js';
import type { Editing } from './change-adjustments.js';
import { describeDay } from './describe-day.js';
import type { InventoryStep } from './inventory-change.js';
import { diffOf, type InventoryDiff } from './inventory-diff.js';

/** Days that a change treats alike, each side in the lines of `describeDay`. */
export interface DayChange {
  days: LocalDate[];
  before: string[];
  after: string[];
}

export interface ChangePreview {
  /** As the change would leave it. */
  restaurant: Restaurant;
  diff: InventoryDiff;
  /** Of a change that recurs or runs long, its first days. */
  changes: DayChange[];
}

const DAYS_SHOWN = 7;

/** The exact effect of a change, without making it. It throws the refusal of a faulty change. */
export function previewChange(editing: Editing, steps: readonly InventoryStep[]): ChangePreview {
  const { today } = editing.voice;
  const restaurant = applyChange(editing, steps);
  const diff = diffOf(editing.restaurant, restaurant);
  const named = steps.flatMap((step) => (step.kind === 'add-adjustment' ? [step.adjustment] : []));
  const touched = [...named, ...diff.before.adjustments, ...diff.after.adjustments].flatMap(
    ({ days }) => comingDays(days, today).slice(0, DAYS_SHOWN),
  );
  const changesWeek = diff.before.ranges.length + diff.after.ranges.length > 0;
  const week = changesWeek ? datesThrough(today, addDays(today, DAYS_SHOWN - 1)) : [];

  const alike = new Map<string, DayChange>();
  for (const day of [...new Set([...touched, ...week])].toSorted()) {
    const [was, is] = [describeDay(editing, day), describeDay({ ...editing, restaurant }, day)];
    if (was.join() === is.join()) continue;
    const [gone, come] = [
      was.filter((line) => !is.includes(line)),
      is.filter((line) => !was.includes(line)),
    ];
    // The lines that stay are shown only where one side would otherwise be blank.
    const [before, after] = gone.length > 0 && come.length > 0 ? [gone, come] : [was, is];
    const key = JSON.stringify([before, after]);
    alike.set(key, { before, after, days: [...(alike.get(key)?.days ?? []), day] });
  }
  return { restaurant, diff, changes: [...alike.values()] };
}
