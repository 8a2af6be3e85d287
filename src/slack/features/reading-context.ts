import { slotsOn } from '../../domain/inventory.js';
import { wallTimeAt } from '../../domain/zone.js';
import type { ReadingContext } from '../../language/reading.js';
import type { ViewContext } from '../transport/slack-request.js';

export function readingContext({ restaurant, now }: Omit<ViewContext, 'voice'>): ReadingContext {
  const { timezone, locale, dayStart } = restaurant.settings;
  return {
    now: wallTimeAt(now, timezone),
    locale,
    dayStart,
    seatingsOn: (day) => [...slotsOn(restaurant, day).keys()],
  };
}
