import { slotsOn } from '../../domain/inventory.js';
import type { RestaurantNow } from '../../domain/restaurant.js';
import { wallTimeAt } from '../../domain/zone.js';
import type { ReadingContext } from '../../language/reading.js';

export function readingContext({ restaurant, now }: RestaurantNow): ReadingContext {
  const { timezone, locale, dayStart } = restaurant.settings;
  return {
    now: wallTimeAt(now, timezone),
    locale,
    dayStart,
    seatingsOn: (day) => [...slotsOn(restaurant, day).keys()],
  };
}
