import { loadCards } from '../../booking/guests/load-guest-facts.js';
import { briefingKey, loadService, serviceToBrief } from '../../booking/notices/briefings.js';
import { findSqueezed, needsNudge } from '../../booking/notices/find-due.js';
import { hasNotice, recordNotice, seatingKey, stayKey } from '../../booking/notices/notices.js';
import type { ReadContext } from '../../booking/read-context.js';
import { findBooking } from '../../booking/store/load-bookings.js';
import { withJobLock, type JobContext } from '../../jobs/job-context.js';
import type { Job, JobOf } from '../../jobs/job.js';
import type { Reply } from '../views/reply.js';
import type { Messenger } from './messenger.js';
import { postToFeed } from './post-to-feed.js';
import { briefing } from './views/briefing.js';
import { lateNudge, overstayWarning } from './views/nudges.js';

interface Notice {
  key: string;
  reply: Reply;
  fallback: string | undefined;
}

/** Posts what `compose` finds still worth saying, unless it has been said. */
export function postOnce(
  jobContext: JobContext,
  messenger: Messenger,
  job: Job,
  compose: (ctx: ReadContext) => Promise<Notice | undefined>,
): Promise<void> {
  const lock = `${job.kind}:${'bookingId' in job ? job.bookingId : job.restaurantId}`;
  return withJobLock(jobContext, job.restaurantId, lock, async (ctx) => {
    const channelId = ctx.restaurant.feedChannelId;
    const notice = channelId && (await compose(ctx));
    if (!notice || (await hasNotice(ctx, notice.key))) return;
    const record = () => recordNotice(ctx, notice.key);
    await postToFeed(jobContext, messenger, ctx, { ...notice, channelId, record });
  });
}

export function postBriefing(jobContext: JobContext, messenger: Messenger, job: JobOf<'briefing'>) {
  return postOnce(jobContext, messenger, job, async (ctx) => {
    const service = serviceToBrief(ctx.restaurant, ctx.now);
    const bookings = service ? await loadService(ctx, service) : [];
    if (!service || bookings.length === 0) return undefined;
    const reply = briefing(ctx, service, await loadCards(ctx, bookings));
    return { key: briefingKey(service), reply, fallback: bookings[0]?.createdBy };
  });
}

export function nudgeLate(jobContext: JobContext, messenger: Messenger, job: JobOf<'late'>) {
  return postOnce(jobContext, messenger, job, async (ctx) => {
    const booking = await findBooking(ctx, { id: job.bookingId });
    if (!booking || !needsNudge(booking, ctx.now)) return undefined;
    const reply = lateNudge(ctx, booking);
    return { key: seatingKey('late', booking), reply, fallback: booking.createdBy };
  });
}

export function warnOfOverstay(
  jobContext: JobContext,
  messenger: Messenger,
  job: JobOf<'overstay'>,
) {
  return postOnce(jobContext, messenger, job, async (ctx) => {
    const booking = await findBooking(ctx, { id: job.bookingId });
    const behind = booking && (await findSqueezed(ctx, booking));
    if (!behind) return undefined;
    const reply = overstayWarning(ctx, booking, behind);
    return { key: stayKey(booking), reply, fallback: booking.createdBy };
  });
}
