import { listFeedKeepers } from '../../booking/notices/feed-cards.js';
import { findBooking } from '../../booking/store/load-bookings.js';
import { findSubject, findText } from '../../booking/texts/load-texts.js';
import { withJobLock, type JobContext } from '../../jobs/job-context.js';
import type { JobOf } from '../../jobs/job.js';
import type { Messenger } from './messenger.js';
import { tellStaff } from './tell-staff.js';
import { textNotice, textsStopped } from './views/text-notices.js';

/** Shows a guest's reply, or a text that failed or whose fate is unknown, in the booking's thread. */
export function postTextNotice(
  jobContext: JobContext,
  messenger: Messenger,
  { restaurantId, textId }: JobOf<'text-notice'>,
): Promise<void> {
  return withJobLock(jobContext, restaurantId, `text-notice:${textId}`, async (ctx) => {
    const status = { in: ['received', 'failed', 'sending'] };
    const text = await findText(ctx.store, { id: textId, status });
    const party = text && (await findSubject(ctx, text));
    if (!party) return;
    // These would be the same news at each of a booking's texts.
    const lasts = text.fault === 'opted-out' || text.fault === 'country';
    await tellStaff(jobContext, messenger, ctx, {
      key: `text-notice:${lasts ? `${party.id}:${text.fault}` : `${text.id}:${text.status}`}`,
      reply: textNotice(ctx, party, text),
      people: [party.createdBy, text.consentBy ?? '', ...(await listFeedKeepers(ctx))],
      threadOf: text.bookingId,
    });
  });
}

/** Says once a day that Twilio is taking no texts. */
export function warnOfTexts(
  jobContext: JobContext,
  messenger: Messenger,
  { restaurantId, bookingId, fault }: JobOf<'text-warning'>,
): Promise<void> {
  return withJobLock(jobContext, restaurantId, `text-warning:${restaurantId}`, async (ctx) => {
    const booking = await findBooking(ctx, { id: bookingId });
    await tellStaff(jobContext, messenger, ctx, {
      key: `text-warning:${ctx.voice.today}`,
      reply: textsStopped(ctx, fault),
      people: [...(await listFeedKeepers(ctx)), booking?.createdBy ?? ''],
    });
  });
}
