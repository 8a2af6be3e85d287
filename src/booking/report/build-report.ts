import { clientOf } from '../../db/client.js';
import { COUNTED_STATUSES } from '../../domain/booking.js';
import { GRID_MINUTES, weekdayOf, type LocalDate } from '../../domain/calendar.js';
import { placesFor, slotsOn } from '../../domain/inventory.js';
import { CODES } from '../../domain/refusal.js';
import { eachPaced } from '../../pace.js';
import { summariseRatings, type RatingSummary } from '../ratings/load-ratings.js';
import type { ReadContext } from '../read-context.js';
import { toDay } from '../store/rows.js';

export interface Totals {
  /** Of parties that were not cancelled or no-shows, walk-ins included. */
  covers: number;
  parties: number;
  walkInCovers: number;
  coversToCome: number;
  /** Bookings of any status. A walk-in can't cancel or stay away, so it is in no rate. */
  bookings: number;
  cancelled: number;
  /** Bookings that were not cancelled, and whose time has come. */
  due: number;
  noShows: number;
}

/** Parties at one weekday and time, over the whole period. */
export interface Slot {
  weekday: number;
  minute: number;
  places: number;
  booked: number;
  turnedAway: number;
  /** The sizes turned away, and what each lacked: `range`, `places`, `covers`, `seats` or `tables`. */
  refused: { size: number; lacked: string }[];
}

export interface Report {
  totals: Totals;
  slots: Slot[];
  ratings: RatingSummary | undefined;
}

/** How these service days went. Places are what the present ranges would have given on them. */
export async function buildReport(ctx: ReadContext, days: readonly LocalDate[]): Promise<Report> {
  return {
    totals: await addUp(ctx, days),
    slots: await fillSlots(ctx, days),
    ratings: await summariseRatings(ctx, days),
  };
}

async function addUp(
  { store, restaurant, now }: ReadContext,
  days: readonly LocalDate[],
): Promise<Totals> {
  const [totals] = await clientOf(store).$queryRaw<[Totals]>`
    SELECT
      coalesce(sum(size) FILTER (WHERE counted), 0)::int AS covers,
      count(*) FILTER (WHERE counted)::int AS parties,
      coalesce(sum(size) FILTER (WHERE counted AND NOT booked), 0)::int AS "walkInCovers",
      coalesce(sum(size) FILTER (WHERE to_come), 0)::int AS "coversToCome",
      count(*) FILTER (WHERE booked)::int AS bookings,
      count(*) FILTER (WHERE booked AND status = 'cancelled')::int AS cancelled,
      count(*) FILTER (WHERE booked AND status <> 'cancelled' AND NOT to_come)::int AS due,
      count(*) FILTER (WHERE booked AND status = 'no-show')::int AS "noShows"
    FROM (
      SELECT size, status, source <> 'walk-in' AS booked,
        status = ANY(${COUNTED_STATUSES}::text[]) AS counted,
        status IN ('pending', 'confirmed')
          AND starts_at > ${new Date(now).toISOString()}::timestamptz AS to_come
      FROM bookings WHERE restaurant_id = ${restaurant.id}::uuid AND day = ANY(${days}::date[])
    ) AS of_period`;
  return totals;
}

async function fillSlots(
  { store, restaurant }: ReadContext,
  days: readonly LocalDate[],
): Promise<Slot[]> {
  const db = clientOf(store);
  const slots = new Map<string, Slot>();
  const slotAt = (weekday: number, exact: number) => {
    // Imported history can be off the grid.
    const minute = exact - (exact % GRID_MINUTES);
    const key = `${weekday} ${minute}`;
    const empty = { places: 0, booked: 0, turnedAway: 0, refused: [] };
    const slot: Slot = slots.get(key) ?? { weekday, minute, ...empty };
    slots.set(key, slot);
    return slot;
  };

  await eachPaced(days, (day) => {
    for (const [minute, places] of slotsOn(restaurant, day)) {
      slotAt(weekdayOf(day), minute).places += placesFor(1, places);
    }
  });
  const ofPeriod = { restaurantId: restaurant.id, day: { in: days.map((day) => new Date(day)) } };
  const booked = await db.booking.groupBy({
    by: ['day', 'minute'],
    where: { ...ofPeriod, source: { not: 'walk-in' }, status: { in: COUNTED_STATUSES } },
    _count: true,
  });
  for (const { day, minute, _count: parties } of booked) {
    slotAt(weekdayOf(toDay(day)), minute).booked += parties;
  }

  const refused = await db.turnaway.groupBy({
    by: ['day', 'minute', 'size', 'code', 'limitedBy'],
    where: ofPeriod,
    orderBy: { size: 'asc' },
    _count: true,
  });
  for (const { day, minute, size, code, limitedBy, _count: parties } of refused) {
    const slot = slotAt(weekdayOf(toDay(day)), minute);
    slot.turnedAway += parties;
    slot.refused.push({
      size,
      lacked: code === CODES.noInventory ? 'range' : (limitedBy ?? 'places'),
    });
  }
  return [...slots.values()].toSorted((a, b) => a.weekday - b.weekday || a.minute - b.minute);
}
