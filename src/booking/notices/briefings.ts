import { OPEN_STATUSES, type Booking } from '../../domain/booking.js';
import { MINUTE_MS, type LocalDate } from '../../domain/calendar.js';
import { servicesOn } from '../../domain/inventory.js';
import { instantAt, seatingAt, type Restaurant } from '../../domain/restaurant.js';
import type { Service } from '../../domain/services.js';
import type { Instant } from '../../domain/zone.js';
import type { ReadContext } from '../read-context.js';
import { loadBookings } from '../store/load-bookings.js';
import { hasNotice } from './notices.js';

/** A briefing goes out this long before the first seating, or at the latest this long after. */
const BRIEFING_MINUTES = 60;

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

/** Whether a service of these days is about to start, and has not been briefed. */
export async function isBriefingDue(ctx: ReadContext, days: LocalDate[]): Promise<boolean> {
  const service = serviceToBrief(ctx.restaurant, ctx.now);
  if (!service || !days.includes(service.day)) return false;
  return !(await hasNotice(ctx, briefingKey(service)));
}

/** When the next briefing of these days, given in order, falls due. Infinity if none does. */
export function nextBriefingAt(restaurant: Restaurant, days: LocalDate[], now: Instant): Instant {
  for (const day of days) {
    for (const { first: minute } of servicesOn(restaurant, day)) {
      const due = instantAt(restaurant, { day, minute }) - BRIEFING_MINUTES * MINUTE_MS;
      if (due > now) return due;
    }
  }
  return Infinity;
}
