import { serviceMinute, toSeating, type Seating } from '../../domain/calendar.js';
import { draftSchema, withoutGaps, type Draft } from '../../domain/draft.js';
import type { Restaurant } from '../../domain/restaurant.js';
import type { Reading, Slots } from '../../language/reading.js';

export {
  completeParty,
  daySchema,
  draftSchema,
  minuteSchema,
  withoutGaps,
  type Draft,
} from '../../domain/draft.js';

/** A reading's calendar date and time of day, on the service day's clock. */
export function seatingIn({ date, time }: Slots, { settings }: Restaurant): Partial<Seating> {
  if (time === undefined) return withoutGaps({ day: date });
  if (date === undefined) return { minute: serviceMinute(time, settings.dayStart) };
  return toSeating({ date, minute: time }, settings.dayStart);
}

export function draftOf(reading: Reading, restaurant: Restaurant, choice: Slots = {}): Draft {
  const chosen = { ...reading, ...choice };
  return withoutGaps(draftSchema.parse({ ...chosen, ...seatingIn(chosen, restaurant) }));
}
