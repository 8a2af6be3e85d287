import { addDays, type LocalDate, type Seating } from '../../domain/calendar.js';
import { freeTimes, nearestTimes, type Wish } from '../../domain/free-times.js';
import { slotsOn } from '../../domain/inventory.js';
import { seatingAt } from '../../domain/restaurant.js';
import { loadScene, type Desk } from '../store/load-bookings.js';

const DAYS_TO_LOOK_AHEAD = 7;

export async function findFreeTimes(desk: Desk, wish: Wish): Promise<number[]> {
  if (slotsOn(desk.restaurant, wish.day).size === 0) return [];
  return freeTimes(await loadScene(desk, wish.day), wish);
}

/** The free times closest to a refused one: on its day, or else on the next day that has any. */
export async function findAlternatives(desk: Desk, wish: Wish & Seating): Promise<Seating[]> {
  const today = seatingAt(desk.restaurant, desk.now).day;
  const first: LocalDate = wish.day < today ? today : wish.day;
  for (let ahead = 0; ahead <= DAYS_TO_LOOK_AHEAD; ahead++) {
    const day = addDays(first, ahead);
    const free = await findFreeTimes(desk, { ...wish, day });
    if (free.length > 0) return nearestTimes(free, wish.minute).map((minute) => ({ day, minute }));
  }
  return [];
}
