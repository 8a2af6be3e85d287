import { MINUTE_MS, type LocalDate } from './calendar.js';
import { refuseSlot, refuseStop, refuseTime, type DayState } from './check-slot.js';
import { slotsOn } from './inventory.js';
import { instantAt, seatsAt } from './restaurant.js';
import { hasSeats, roomOf, withTurnover } from './room.js';
import { stayFor } from './settings.js';
import { placeableSpans } from './tables/placeable-starts.js';

export interface Wish {
  day: LocalDate;
  size: number;
  stayMinutes?: number;
  /** Tables that the host named. */
  tableIds?: readonly string[];
  /** The booking being moved: it does not count against itself. */
  bookingId?: string;
}

/** The service minutes at which `admit` would take this party, in order. */
export function freeTimes(whole: DayState, wish: Wish): number[] {
  const { restaurant } = whole;
  const { day, size, tableIds = [] } = wish;
  const dayState = { ...whole, bookings: whole.bookings.filter(({ id }) => id !== wish.bookingId) };
  const held = whole.bookings.find(({ id }) => id === wish.bookingId);

  const stay = (wish.stayMinutes ?? stayFor(size, restaurant.settings)) * MINUTE_MS;
  const open = [...slotsOn(restaurant, day)]
    .filter(([minute]) => !refuseTime(dayState, { day, minute }))
    .filter(([minute]) => !refuseStop(dayState, { day, minute, size }, held))
    .filter(([minute, places]) => !refuseSlot(dayState, { day, minute, size }, places))
    .map(([minute]) => {
      const start = instantAt(restaurant, { day, minute });
      return { minute, start, end: start + stay };
    })
    .filter((span) => hasSeats(dayState, size, span));
  if (restaurant.tables.length === 0) return open.map(({ minute }) => minute);

  const fixed = tableIds.length > 0;
  if (fixed && seatsAt(restaurant, tableIds) < size) return [];
  const party = { id: 'wish', size, tableIds, fixed, areaWish: null, walkIn: false };
  const spans = open.map((span) => withTurnover(dayState, span));
  const placeable = placeableSpans(roomOf(dayState, day), party, spans);
  return open.filter((_, index) => placeable[index]).map(({ minute }) => minute);
}

/** Up to `most` of the free times, those closest to the wanted one, in order. */
export function nearestTimes(free: readonly number[], wanted: number, most = 4): number[] {
  return free
    .toSorted((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted) || a - b)
    .slice(0, most)
    .toSorted((a, b) => a - b);
}
