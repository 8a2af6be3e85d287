import { addDays, type LocalDate } from '../../domain/calendar.js';
import {
  givesNotice,
  onlineDays,
  refuseOnlineDay,
  refuseOnlineSize,
} from '../../domain/online-rules.js';
import type { ReadContext } from '../read-context.js';
import { findFreeTimes } from '../reservations/find-free-times.js';

const DAYS_TO_SEARCH = 14;
const DAYS_TO_OFFER = 3;

interface Wish {
  day: LocalDate;
  size: number;
}

/** The free times that a guest may ask for. */
export async function findOnlineTimes(ctx: ReadContext, { day, size }: Wish): Promise<number[]> {
  if (refuseOnlineSize(ctx.restaurant, size) ?? refuseOnlineDay(ctx, day)) return [];
  const free = await findFreeTimes(ctx, { day, size });
  return free.filter((minute) => givesNotice(ctx, { day, minute }));
}

/** The next few days that have any. */
export async function findLaterDays(ctx: ReadContext, wish: Wish): Promise<LocalDate[]> {
  const { last } = onlineDays(ctx);
  const found: LocalDate[] = [];
  for (let ahead = 1; ahead <= DAYS_TO_SEARCH && found.length < DAYS_TO_OFFER; ahead++) {
    const day = addDays(wish.day, ahead);
    if (day > last) break;
    if ((await findOnlineTimes(ctx, { ...wish, day })).length > 0) found.push(day);
  }
  return found;
}
