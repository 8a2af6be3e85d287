import { addDays, type LocalDate } from '../../domain/calendar.js';
import {
  givesNotice,
  onlineDays,
  refuseOnlineDay,
  refuseOnlineSize,
} from '../../domain/online-rules.js';
import { findFreeTimes } from '../reservations/find-free-times.js';
import type { Desk } from '../store/load-bookings.js';

const DAYS_TO_SEARCH = 14;
const DAYS_TO_OFFER = 3;

interface Wish {
  day: LocalDate;
  size: number;
}

/** The free times that a guest may ask for. */
export async function findOnlineTimes(desk: Desk, { day, size }: Wish): Promise<number[]> {
  if (refuseOnlineSize(desk.restaurant, size) ?? refuseOnlineDay(desk, day)) return [];
  const free = await findFreeTimes(desk, { day, size });
  return free.filter((minute) => givesNotice(desk, { day, minute }));
}

/** The next few days that have any. */
export async function findLaterDays(desk: Desk, wish: Wish): Promise<LocalDate[]> {
  const { last } = onlineDays(desk);
  const found: LocalDate[] = [];
  for (let ahead = 1; ahead <= DAYS_TO_SEARCH && found.length < DAYS_TO_OFFER; ahead++) {
    const day = addDays(wish.day, ahead);
    if (day > last) break;
    if ((await findOnlineTimes(desk, { ...wish, day })).length > 0) found.push(day);
  }
  return found;
}
