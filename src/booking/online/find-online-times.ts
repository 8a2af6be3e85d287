import { stayOf, type Booking } from '../../domain/booking.js';
import { addDays, type LocalDate } from '../../domain/calendar.js';
import {
  givesNotice,
  onlineDays,
  refuseOnlineDay,
  refuseOnlineSize,
  refuseOnlineStop,
} from '../../domain/online-rules.js';
import type { ReadContext } from '../read-context.js';
import { findFreeTimes } from '../reservations/find-free-times.js';

const DAYS_TO_SEARCH = 14;
const DAYS_TO_OFFER = 3;

interface Wish {
  day: LocalDate;
  size: number;
}

/** The free times that a guest may ask for. Their `own` booking does not count against them. */
export async function findOnlineTimes(
  ctx: ReadContext,
  { day, size }: Wish,
  own?: Booking,
): Promise<number[]> {
  const kept = own?.day === day && size <= own.size ? [own.minute] : [];
  if (refuseOnlineSize(ctx.restaurant, size) ?? refuseOnlineDay(ctx, day)) return kept;
  const free = await findFreeTimes(ctx, {
    day,
    size,
    bookingId: own?.id,
    stayMinutes: own?.customStay ? stayOf(own) : undefined,
    tableIds: own?.pinned ? own.tableIds : [],
  });
  const allowed = free.filter(
    (minute) =>
      givesNotice(ctx, { day, minute }) && !refuseOnlineStop(ctx.restaurant, { day, minute, size }),
  );
  return [...new Set([...allowed, ...kept])].toSorted((a, b) => a - b);
}

/** The next few days that have any. */
export async function findLaterDays(
  ctx: ReadContext,
  wish: Wish,
  own?: Booking,
): Promise<LocalDate[]> {
  const { last } = onlineDays(ctx);
  const found: LocalDate[] = [];
  for (let ahead = 1; ahead <= DAYS_TO_SEARCH && found.length < DAYS_TO_OFFER; ahead++) {
    const day = addDays(wish.day, ahead);
    if (day > last) break;
    if ((await findOnlineTimes(ctx, { ...wish, day }, own)).length > 0) found.push(day);
  }
  return found;
}
