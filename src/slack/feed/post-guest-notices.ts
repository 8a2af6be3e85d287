import { loadCard } from '../../booking/guests/load-guest-facts.js';
import { unansweredKey } from '../../booking/notices/lapse-request.js';
import { findRating } from '../../booking/ratings/load-ratings.js';
import { findBooking, loadHistory } from '../../booking/store/load-bookings.js';
import { openChangeRequest } from '../../domain/guest-change.js';
import { nextWorkingMoment } from '../../domain/request-timing.js';
import type { JobContext } from '../../jobs/job-context.js';
import type { JobOf } from '../../jobs/job.js';
import { once } from '../../jobs/queue/open-queue.js';
import type { Messenger } from './messenger.js';
import { postOnce } from './post-notices.js';
import {
  changeRequestNotice,
  guestChangeNotice,
  ratingNotice,
  unansweredNotice,
} from './views/guest-notices.js';

export function postGuestChange(
  jobContext: JobContext,
  messenger: Messenger,
  job: JobOf<'guest-change'>,
) {
  return postOnce(jobContext, messenger, job, async (ctx) => {
    const booking = await findBooking(ctx, { id: job.bookingId });
    const history = booking ? await loadHistory(ctx, booking) : [];
    const entry = history.find(({ version }) => version === job.version);
    if (!booking || !entry || booking.status === 'cancelled') return undefined;
    const isAsked = entry.action === 'change-asked';
    const isLatest = entry === history.findLast(({ action }) => action === 'change-asked');
    if (isAsked && !(isLatest && openChangeRequest(ctx, booking))) return undefined;
    const card = await loadCard(ctx, booking);
    const reply = isAsked ? changeRequestNotice(ctx, card) : guestChangeNotice(ctx, card, entry);
    return { key: `guest-change:${booking.id}:${job.version}`, reply, fallback: booking.createdBy };
  });
}

/** Reminds staff once of a request or change that waits, and only in working hours. */
export function remindOfUnanswered(
  jobContext: JobContext,
  messenger: Messenger,
  job: JobOf<'unanswered'>,
) {
  return postOnce(jobContext, messenger, job, async (ctx) => {
    const booking = await findBooking(ctx, { id: job.bookingId });
    const key = booking && unansweredKey(ctx, booking);
    const due = key && nextWorkingMoment(ctx.restaurant, ctx.now, booking.startsAt);
    if (!due) return undefined;
    if (due > ctx.now) {
      await jobContext.queue.add([once(job, due, String(due))]);
      return undefined;
    }
    const reply = unansweredNotice(ctx, await loadCard(ctx, booking));
    return { key, reply, fallback: booking.createdBy };
  });
}

export function postRating(jobContext: JobContext, messenger: Messenger, job: JobOf<'rating'>) {
  return postOnce(jobContext, messenger, job, async (ctx) => {
    const booking = await findBooking(ctx, { id: job.bookingId });
    const rating = booking && (await findRating(ctx, booking.id));
    if (!rating) return undefined;
    const reply = ratingNotice(ctx, booking, rating);
    return { key: `rating:${booking.id}`, reply, fallback: booking.createdBy };
  });
}
