import { coversOf, isOpen, type Booking } from './booking.js';
import { GRID_MINUTES, MINUTE_MS, type LocalDate } from './calendar.js';
import type { DayState } from './check-slot.js';
import { blocksOn } from './closed-tables.js';
import { seatingAt, type RestaurantNow } from './restaurant.js';
import type { Party, Room, TimeSpan } from './tables/types.js';

type Presence = Pick<Booking, 'status' | 'day' | 'startsAt' | 'endsAt' | 'seatedAt'>;

/** A party left "seated" on an earlier service day was forgotten; it is not still eating. */
export function isOverstaying({ restaurant, now }: RestaurantNow, booking: Presence): boolean {
  return (
    booking.status === 'seated' &&
    now > booking.endsAt &&
    booking.day === seatingAt(restaurant, now).day
  );
}

/** When a party is in the room: from when it sat down if early, and for longer if it overstays. */
export function presenceOf(ctx: RestaurantNow, booking: Presence): TimeSpan {
  return {
    start: Math.min(booking.startsAt, booking.seatedAt ?? Infinity),
    end: isOverstaying(ctx, booking) ? ctx.now + GRID_MINUTES * MINUTE_MS : booking.endsAt,
  };
}

export function withTurnover({ restaurant }: RestaurantNow, { start, end }: TimeSpan): TimeSpan {
  return { start, end: end + restaurant.settings.turnover * MINUTE_MS };
}

export function overlaps(a: TimeSpan, b: TimeSpan): boolean {
  return a.start < b.end && b.start < a.end;
}

export function toParty(ctx: RestaurantNow, booking: Booking): Party {
  return {
    id: booking.id,
    size: booking.size,
    tableIds: booking.tableIds,
    fixed: booking.pinned || booking.status === 'seated',
    areaWish: booking.areaWish,
    walkIn: booking.source === 'walk-in',
    ...withTurnover(ctx, presenceOf(ctx, booking)),
  };
}

/**
 * The room as the planner sees it for one service day. Parties of neighbouring days stay put,
 * since their own neighbours were not read, and so do parties whose time is over.
 */
export function roomOf(dayState: DayState, day: LocalDate): Room {
  const parties = dayState.bookings.filter(isOpen).map((booking) => {
    const party = toParty(dayState, booking);
    party.fixed ||= booking.day !== day || booking.endsAt <= dayState.now;
    return party;
  });
  return {
    tables: dayState.restaurant.tables,
    blocks: blocksOn(dayState.restaurant, [day]),
    parties,
  };
}

/** The most guests in the room at any moment of a span. */
function peakGuests(dayState: DayState, span: TimeSpan): number {
  const present = dayState.bookings
    .filter(isOpen)
    .map((booking) => ({ size: booking.size, ...presenceOf(dayState, booking) }))
    .filter((party) => overlaps(party, span));
  const moments = new Set(present.map((party) => Math.max(party.start, span.start)));
  const guestsAt = (at: number) => coversOf(present.filter((p) => p.start <= at && at < p.end));
  return Math.max(0, ...[...moments].map(guestsAt));
}

export function hasSeats(dayState: DayState, size: number, span: TimeSpan): boolean {
  const { seats } = dayState.restaurant.settings;
  return seats === null || peakGuests(dayState, span) + size <= seats;
}

/** The next booking due at any of this party's tables. */
export function bookingBehind(bookings: readonly Booking[], party: Booking): Booking | undefined {
  return bookings
    .filter((other) => other.id !== party.id && isOpen(other) && other.status !== 'seated')
    .filter((other) => other.startsAt >= party.endsAt)
    .filter((other) => other.tableIds.some((id) => party.tableIds.includes(id)))
    .toSorted((a, b) => a.startsAt - b.startsAt)[0];
}
