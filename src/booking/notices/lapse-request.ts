import type { Booking } from '../../domain/booking.js';
import { openChangeRequest } from '../../domain/guest-change.js';
import { answerTimeMs, isWorkingMoment, lapseAfterReminder } from '../../domain/request-timing.js';
import type { RestaurantNow } from '../../domain/restaurant.js';
import type { Instant } from '../../domain/zone.js';
import type { Deps } from '../deps.js';
import { applyStep } from '../reservations/set-status.js';
import { findBooking } from '../store/load-bookings.js';
import type { UnitOfWork } from '../unit-of-work.js';
import { write } from '../write.js';

/** The notice that staff were reminded of this request or change. Undefined if neither waits. */
export function unansweredKey(moment: RestaurantNow, booking: Booking): string | undefined {
  const since =
    booking.status === 'pending' ? booking.createdAt : openChangeRequest(moment, booking)?.askedAt;
  return since === undefined ? undefined : `unanswered:${booking.id}:${since}`;
}

/** Cancels a request that nobody has answered in time, which frees its place. */
export async function lapseRequest(deps: Deps, restaurantId: string, id: string): Promise<void> {
  await write(deps, { restaurantId, by: 'system' }, async (work) => {
    const booking = await findBooking(work, { id });
    if (booking?.status !== 'pending' || (booking.lapsesAt ?? Infinity) > work.now) return {};
    const lapsesAt = await findLaterLapse(work, booking);
    if (lapsesAt) work.save('held-longer', { ...booking, lapsesAt }, booking);
    else await applyStep(work, booking, 'cancel', { by: 'system', reason: 'Not answered in time' });
    return {};
  });
}

/**
 * A request that came out of hours is held until staff have had their reminder. That was planned
 * for, but an outage or a new closure can make the reminder late.
 */
async function findLaterLapse(work: UnitOfWork, booking: Booking): Promise<Instant | undefined> {
  const { db, restaurant, now } = work;
  if (!restaurant.feedChannelId || now >= booking.startsAt) return undefined;
  if (isWorkingMoment(restaurant, booking.createdAt)) return undefined;
  const reminder = await db.notice.findFirst({
    where: { restaurantId: restaurant.id, key: unansweredKey(work, booking) },
  });
  if (!reminder) return lapseAfterReminder(work, booking.startsAt);
  // Half the time is enough, so that a reminder which was seconds late changes nothing.
  const [sent, answerTime] = [reminder.createdAt.getTime(), answerTimeMs(restaurant)];
  return now < sent + answerTime / 2 ? Math.min(sent + answerTime, booking.startsAt) : undefined;
}
