import { loadCards } from '../../booking/guests/load-guest-facts.js';
import { briefingKey, loadService, serviceToBrief } from '../../booking/notices/briefings.js';
import { needsNudge, findSqueezed } from '../../booking/notices/find-due.js';
import { hasNotice, recordNotice, seatingKey, stayKey } from '../../booking/notices/notices.js';
import { findBooking } from '../../booking/store/load-bookings.js';
import { briefing } from './views/briefing.js';
import { lateNudge, overstayWarning } from './views/nudges.js';
import type { Reply } from '../views/reply.js';
import type { JobOf } from '../../jobs/job.js';
import { withPresent, type Present, type Tools } from '../../jobs/job-context.js';
import type { Messenger } from './messenger.js';
import { postToFeed } from './post-to-feed.js';

interface Notice {
  key: string;
  reply: Reply;
  fallback: string | undefined;
}

/** Posts what `compose` finds still worth saying, unless it has been said. */
function postOnce(
  tools: Tools,
  messenger: Messenger,
  job: JobOf<'briefing' | 'late' | 'overstay'>,
  compose: (present: Present) => Promise<Notice | undefined>,
): Promise<void> {
  const lock = `${job.kind}:${'bookingId' in job ? job.bookingId : job.restaurantId}`;
  return withPresent(tools, job.restaurantId, lock, async (present) => {
    const channelId = present.restaurant.feedChannelId;
    const notice = channelId && (await compose(present));
    if (!notice || (await hasNotice(present, notice.key))) return;
    const record = () => recordNotice(present, notice.key);
    await postToFeed(tools, messenger, present, { ...notice, channelId, record });
  });
}

export function postBriefing(tools: Tools, messenger: Messenger, job: JobOf<'briefing'>) {
  return postOnce(tools, messenger, job, async (present) => {
    const service = serviceToBrief(present.restaurant, present.now);
    const bookings = service ? await loadService(present, service) : [];
    if (!service || bookings.length === 0) return undefined;
    const reply = briefing(present, service, await loadCards(present, bookings));
    return { key: briefingKey(service), reply, fallback: bookings[0]?.createdBy };
  });
}

export function nudgeLate(tools: Tools, messenger: Messenger, job: JobOf<'late'>) {
  return postOnce(tools, messenger, job, async (present) => {
    const booking = await findBooking(present, { id: job.bookingId });
    if (!booking || !needsNudge(booking, present.now)) return undefined;
    const reply = lateNudge(present, booking);
    return { key: seatingKey('late', booking), reply, fallback: booking.createdBy };
  });
}

export function warnOfOverstay(tools: Tools, messenger: Messenger, job: JobOf<'overstay'>) {
  return postOnce(tools, messenger, job, async (present) => {
    const booking = await findBooking(present, { id: job.bookingId });
    const behind = booking && (await findSqueezed(present, booking));
    if (!behind) return undefined;
    const reply = overstayWarning(present, booking, behind);
    return { key: stayKey(booking), reply, fallback: booking.createdBy };
  });
}
