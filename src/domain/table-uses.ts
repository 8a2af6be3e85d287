import { isOpen, type Booking } from './booking.js';
import { MINUTE_MS } from './calendar.js';
import type { DayState } from './check-slot.js';
import { seatingAt } from './restaurant.js';
import { isOverstaying, presenceOf, roomOf } from './room.js';
import type { Table } from './tables/types.js';
import type { Instant } from './zone.js';

/** A table counts as taken this long before its next party comes. */
const DUE_MINUTES = 30;

/** What one table is doing now. `next` is the party after any that is named as `party`. */
export type TableUse = { table: Table; next: Booking | undefined } &
  /** `until` is the start of a block that comes before its next party. */
  (
    | { state: 'free'; until: Instant | undefined }
    | { state: 'blocked'; until: Instant }
    | { state: 'due' | 'seated' | 'overstaying'; party: Booking }
  );

export const arrivalOf = (booking: Booking): Instant => booking.expectedAt ?? booking.startsAt;

/** Every table's use at this moment. `dayState` holds the present service day. */
export function tableUses(dayState: DayState): TableUse[] {
  const { restaurant, now } = dayState;
  const { day } = seatingAt(restaurant, now);
  const blocks = roomOf(dayState, day).blocks.toSorted((a, b) => a.start - b.start);
  const open = dayState.bookings
    .filter((booking) => isOpen(booking) && presenceOf(dayState, booking).end > now)
    .toSorted((a, b) => a.startsAt - b.startsAt);

  return restaurant.tables.map((table): TableUse => {
    const own = open.filter(({ tableIds }) => tableIds.includes(table.id));
    const [next, afterNext] = own.filter((one) => one.status !== 'seated' && one.day <= day);
    // Where the book shows two parties seated, the earlier has left and was not marked done.
    const party = own.findLast(({ status }) => status === 'seated');
    if (party) {
      return {
        table,
        next,
        party,
        state: isOverstaying(dayState, party) ? 'overstaying' : 'seated',
      };
    }
    const ownBlocks = blocks.filter(({ tableId }) => tableId === table.id);
    const until = ownBlocks.reduce(
      (end, block) => (block.start <= end ? Math.max(end, block.end) : end),
      now,
    );
    if (until > now) return { table, next, until, state: 'blocked' };
    const nextArrival = next ? arrivalOf(next) : Infinity;
    if (next && nextArrival <= now + DUE_MINUTES * MINUTE_MS) {
      return { table, next: afterNext, party: next, state: 'due' };
    }
    const coming = ownBlocks.find(({ start }) => now < start && start < nextArrival);
    return { table, next, until: coming?.start, state: 'free' };
  });
}
