import { clientOf } from '../../db/client.js';
import { OPEN_STATUSES, type Booking } from '../../domain/booking.js';
import { DAY_MINUTES, MINUTE_MS, type LocalDate } from '../../domain/calendar.js';
import { slotsOn } from '../../domain/inventory.js';
import { instantAt, seatingAt, type Restaurant } from '../../domain/restaurant.js';
import type { Instant } from '../../domain/zone.js';
import type { Deps } from '../deps.js';
import { contextOf, type ReadContext } from '../read-context.js';
import { loadBookings } from '../store/load-bookings.js';
import { restaurantAt, type Revision } from '../store/load-restaurant.js';
import { hasNotice } from './notices.js';

/** Seatings may be an hour apart within one service. */
const LONGEST_GAP_MINUTES = 60;
/** A briefing goes out this long before the first seating, or at the latest this long after. */
const BRIEFING_MINUTES = 60;

/** Lunch or dinner: a run of seatings with no long gap, from `first` to `last`. */
export interface Service {
  day: LocalDate;
  first: number;
  last: number;
}

export function servicesOn(restaurant: Restaurant, day: LocalDate): Service[] {
  const services: Service[] = [];
  for (const minute of slotsOn(restaurant, day).keys()) {
    const current = services.at(-1);
    if (current && minute - current.last <= LONGEST_GAP_MINUTES) current.last = minute;
    else services.push({ day, first: minute, last: minute });
  }
  return services;
}

export function serviceToBrief(restaurant: Restaurant, now: Instant): Service | undefined {
  const margin = BRIEFING_MINUTES * MINUTE_MS;
  const days = new Set([now, now + margin].map((instant) => seatingAt(restaurant, instant).day));
  return [...days]
    .flatMap((day) => servicesOn(restaurant, day))
    .findLast(({ day, first }) => {
      return Math.abs(instantAt(restaurant, { day, minute: first }) - now) <= margin;
    });
}

export const briefingKey = ({ day, first }: Service) => `briefing:${day}:${first}`;

export function loadService(ctx: ReadContext, { day, first, last }: Service): Promise<Booking[]> {
  const minute = { gte: first, lte: last };
  return loadBookings(ctx, { day: new Date(day), minute, status: { in: OPEN_STATUSES } });
}

/** The restaurants with a feed that are about to start a service, and have not been briefed. */
export async function findDueBriefings(deps: Deps): Promise<string[]> {
  const now = deps.clock();
  const busy = await clientOf(deps.store).$queryRaw<Revision[]>`
    SELECT id, revision FROM restaurants
    WHERE feed_channel_id IS NOT NULL AND id IN (
      SELECT restaurant_id FROM bookings
      WHERE status IN ('pending', 'confirmed', 'seated')
        AND starts_at >= ${new Date(now - BRIEFING_MINUTES * MINUTE_MS)}
        AND starts_at < ${new Date(now + DAY_MINUTES * MINUTE_MS)})`;
  const due: string[] = [];
  for (const revision of busy) {
    const ctx = contextOf(deps, await restaurantAt(clientOf(deps.store), revision, now));
    const service = serviceToBrief(ctx.restaurant, now);
    if (service && !(await hasNotice(ctx, briefingKey(service)))) due.push(revision.id);
  }
  return due;
}
