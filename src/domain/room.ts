import { coversOf, isOpen, type Booking } from './booking.js';
import { GRID_MINUTES, MINUTE_MS, type LocalDate } from './calendar.js';
import type { Scene } from './check-slot.js';
import { seatingAt } from './restaurant.js';
import type { Party, Room, Span } from './tables/types.js';

type Setting = Omit<Scene, 'bookings'>;
type Presence = Pick<Booking, 'status' | 'day' | 'startsAt' | 'endsAt' | 'seatedAt'>;

/** A party left "seated" on an earlier service day was forgotten; it is not still eating. */
export function isOverstaying({ restaurant, now }: Setting, booking: Presence): boolean {
  return (
    booking.status === 'seated' &&
    now > booking.endsAt &&
    booking.day === seatingAt(restaurant, now).day
  );
}

/** When a party is in the room: from when it sat down if early, and for longer if it overstays. */
export function presenceOf(setting: Setting, booking: Presence): Span {
  return {
    start: Math.min(booking.startsAt, booking.seatedAt ?? Infinity),
    end: isOverstaying(setting, booking) ? setting.now + GRID_MINUTES * MINUTE_MS : booking.endsAt,
  };
}

export function withTurnover({ restaurant }: Setting, { start, end }: Span): Span {
  return { start, end: end + restaurant.settings.turnover * MINUTE_MS };
}

export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

export function toParty(setting: Setting, booking: Booking): Party {
  return {
    id: booking.id,
    size: booking.size,
    tableIds: booking.tableIds,
    fixed: booking.pinned || booking.status === 'seated',
    areaWish: booking.areaWish,
    walkIn: booking.source === 'walk-in',
    ...withTurnover(setting, presenceOf(setting, booking)),
  };
}

/**
 * The room as the planner sees it for one service day. Parties of neighbouring days stay put,
 * since their own neighbours were not read, and so do parties whose time is over.
 */
export function roomOf(scene: Scene, day: LocalDate): Room {
  const parties = scene.bookings.filter(isOpen).map((booking) => {
    const party = toParty(scene, booking);
    party.fixed ||= booking.day !== day || booking.endsAt <= scene.now;
    return party;
  });
  return { tables: scene.restaurant.tables, blocks: scene.restaurant.blocks, parties };
}

/** The most guests in the room at any moment of a span. */
function peakGuests(scene: Scene, span: Span): number {
  const present = scene.bookings
    .filter(isOpen)
    .map((booking) => ({ size: booking.size, ...presenceOf(scene, booking) }))
    .filter((party) => overlaps(party, span));
  const moments = new Set(present.map((party) => Math.max(party.start, span.start)));
  const guestsAt = (at: number) => coversOf(present.filter((p) => p.start <= at && at < p.end));
  return Math.max(0, ...[...moments].map(guestsAt));
}

export function hasSeats(scene: Scene, size: number, span: Span): boolean {
  const { seats } = scene.restaurant.settings;
  return seats === null || peakGuests(scene, span) + size <= seats;
}

/** The next booking due at any of this party's tables. */
export function bookingBehind(bookings: readonly Booking[], party: Booking): Booking | undefined {
  return bookings
    .filter((other) => other.id !== party.id && isOpen(other) && other.status !== 'seated')
    .filter((other) => other.startsAt >= party.endsAt)
    .filter((other) => other.tableIds.some((id) => party.tableIds.includes(id)))
    .toSorted((a, b) => a.startsAt - b.startsAt)[0];
}
