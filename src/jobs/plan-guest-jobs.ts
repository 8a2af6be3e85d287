import type { Changes } from '../booking/deps.js';
import type { Booking } from '../domain/booking.js';
import { reminderTime } from '../domain/request-timing.js';
import type { ScheduledJob } from './job.js';

/** What staff hear in the feed of a guest's doings, beyond the card. */
export function* planGuestJobs(changes: Changes): Iterable<ScheduledJob> {
  const { restaurant, actor, now, events } = changes;
  const restaurantId = restaurant.id;
  if (!restaurant.feedChannelId) return;
  for (const event of events) {
    if (event.type === 'rated') {
      yield { job: { kind: 'rating', restaurantId, bookingId: event.bookingId }, due: now };
    }
    if (event.type !== 'booking-changed' || event.action === 'imported') continue;
    const { action, before, after } = event;
    const about = { restaurantId, bookingId: after.id };
    if (actor.by === 'guest' && (action === 'edited' || action === 'change-asked')) {
      yield { job: { kind: 'guest-change', ...about, version: after.version }, due: now };
    }
    const due = startsToWait(before, after) && reminderTime(changes, after.startsAt);
    if (due) yield { job: { kind: 'unanswered', ...about }, due };
  }
}

function startsToWait(before: Booking | undefined, after: Booking): boolean {
  if (after.status === 'pending') {
    return after.lapsesAt !== before?.lapsesAt || after.startsAt !== before.startsAt;
  }
  return !!after.changeRequest && after.changeRequest.askedAt !== before?.changeRequest?.askedAt;
}
