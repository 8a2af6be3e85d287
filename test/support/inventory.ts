import { everyDayFrom } from '../../src/domain/adjustment.js';
import { settingsSchema } from '../../src/domain/settings.js';
import { applyChange } from '../../src/domain/setup/apply-change.js';
import { adjusting } from '../../src/domain/setup/inventory-change.js';

/** A Friday, as in `openWorkspace`. */
export const TODAY = '2026-12-18';

export const between = (start, end) => ({ kind: 'between', start: start * 60, end: end * 60 });
export const service = (name) => ({ kind: 'service', name });
const effectOf = (effect) => (typeof effect === 'string' ? { kind: effect } : effect);

export const onDates = (dates, effect, more = {}) =>
  adjusting({ days: { kind: 'dates', dates }, effect: effectOf(effect), ...more });

export const onWeekdays = (weekdays, effect, more = {}) =>
  adjusting({ days: { ...everyDayFrom(TODAY), weekdays }, effect: effectOf(effect), ...more });

export const capping = (covers, hours?) =>
  onWeekdays([], { kind: 'cap-covers', covers }, { hours });

export const ranging = (start, end, more = {}) => ({
  kind: 'add-ranges',
  start,
  end,
  every: 15,
  weekdays: [],
  dates: [],
  places: [{ maxSize: 4, maxParties: 3 }],
  ...more,
});

export const editingOf = (restaurant) => ({
  restaurant,
  now: Date.parse(`${TODAY}T08:00Z`),
  voice: { locale: 'en-US', today: TODAY },
  by: 'U1',
});

/** A restaurant that has had these changes, with no database. */
export function restaurantWith(...steps) {
  const settings = settingsSchema.parse({ timezone: 'UTC' });
  const empty = { settings, ranges: [], adjustments: [], tables: [], blocks: [], tableNames: {} };
  return applyChange(editingOf(empty), steps);
}
