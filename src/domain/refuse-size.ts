import type { Seating } from './calendar.js';
import { refuseSlot } from './check-slot.js';
import { Refusal, type RefusalDetail } from './refusal.js';
import { voiceOf, type Restaurant, type RestaurantNow } from './restaurant.js';
import { placeParty } from './tables/place-party.js';
import { sayWhen } from './wording.js';

function hasTableFor({ tables }: Restaurant, size: number, walkIn: boolean): boolean {
  const party = { id: 'party', size, walkIn, tableIds: [], fixed: false, areaWish: null };
  return placeParty({ tables, blocks: [], parties: [] }, { ...party, start: 0, end: 1 }).found;
}

function sayTableLimit(restaurant: Restaurant, size: number, walkIn: boolean): string {
  if (!walkIn && hasTableFor(restaurant, size, true)) {
    return 'the tables that could are kept for walk-ins';
  }
  const seatsByGroup = new Map<string, number>();
  for (const { id, group, seats, walkInOnly } of restaurant.tables) {
    if (walkInOnly && !walkIn) continue;
    seatsByGroup.set(group ?? id, (seatsByGroup.get(group ?? id) ?? 0) + seats);
  }
  const most = Math.max(0, ...seatsByGroup.values());
  return most < size
    ? `the most that can sit together is ${most}. Split the party, or have a manager put tables in one group`
    : 'the tables that are large enough are kept for larger parties. Name a table to use it anyway';
}

/**
 * Why a party would not fit even with nothing else booked. Such a party is never told "full", since
 * waiting would not help. With a `seating`, the cap on covers at that time counts too.
 */
export function refuseSize(
  { restaurant, now }: RestaurantNow,
  size: number,
  {
    walkIn = false,
    hasTable,
    seating,
  }: { walkIn?: boolean; hasTable?: boolean; seating?: Seating } = {},
): Refusal | undefined {
  const refuse = (limitedBy: RefusalDetail['limitedBy'], message: string) =>
    new Refusal('neverFits', message, { field: 'size', limitedBy });
  const { seats } = restaurant.settings;
  if (seats !== null && size > seats) {
    return refuse(
      'seats',
      `A party of ${size} can never fit: the room holds ${seats} at once. A manager can change that with "/restaurant settings".`,
    );
  }
  if (restaurant.tables.length > 0 && !hasTable && !hasTableFor(restaurant, size, walkIn)) {
    const limit = sayTableLimit(restaurant, size, walkIn);
    return refuse('tables', `No table can take a party of ${size}: ${limit}.`);
  }
  const alone = seating && refuseSlot({ restaurant, now, bookings: [] }, { ...seating, size });
  if (!seating || alone?.detail.limitedBy !== 'covers') return undefined;
  return refuse(
    'covers',
    `A party of ${size} is more than may arrive at once on ${sayWhen(seating, voiceOf(restaurant, now))}. Split it over two times, or have a manager raise "/inventory covers".`,
  );
}
