import { addDays, type LocalDate, type Seating } from '../../domain/calendar.js';
import { freeTimes, nearestTimes, type Wish } from '../../domain/free-times.js';
import { slotsOn } from '../../domain/inventory.js';
import { seatingAt } from '../../domain/restaurant.js';
import type { ReadContext } from '../read-context.js';
import { loadDayState } from '../store/load-bookings.js';

const DAYS_TO_LOOK_AHEAD = 7;

export async function findFreeTimes(ctx: ReadContext, wish: Wish): Promise<number[]> {
  if (slotsOn(ctx.restaurant, wish.day).size === 0) return [];
  return freeTimes(await loadDayState(ctx, wish.day), wish);
}

/** The free times closest to a refused one: on its day, or else on the next day that has any. */
export async function findAlternatives(ctx: ReadContext, wish: Wish & Seating): Promise<Seating[]> {
  const today = seatingAt(ctx.restaurant, ctx.now).day;
  const first: LocalDate = wish.day < today ? today : wish.day;
  for (let ahead = 0; ahead <= DAYS_TO_LOOK_AHEAD; ahead++) {
    const day = addDays(first, ahead);
    const free = await findFreeTimes(ctx, { ...wish, day });
    if (free.length > 0) return nearestTimes(free, wish.minute).map((minute) => ({ day, minute }));
  }
  return [];
}
