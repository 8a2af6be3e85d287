import { findCard } from '../../booking/guests/load-guest-facts.js';
import {
  findCardLocation,
  forgetCardLocation,
  saveCardLocation,
} from '../../booking/notices/feed-cards.js';
import { withJobLock, type JobContext } from '../../jobs/job-context.js';
import type { JobOf } from '../../jobs/job.js';
import { once } from '../../jobs/queue/open-queue.js';
import type { Messenger } from './messenger.js';
import { forChannel, isPerson, postToFeed } from './post-to-feed.js';
import { feedCard, nextRedraw } from './views/feed-card.js';

/**
 * Makes a booking's card show the booking as it is. The book is read under the card's lock, so
 * whichever job runs last shows the newest state.
 */
export function syncCard(
  jobContext: JobContext,
  messenger: Messenger,
  job: JobOf<'card'>,
): Promise<void> {
  const { restaurantId, bookingId, onlyIfPosted } = job;
  return withJobLock(jobContext, restaurantId, `card:${bookingId}`, async (ctx) => {
    const channelId = ctx.restaurant.feedChannelId;
    const place = await findCardLocation(ctx, bookingId);
    if (!place && (onlyIfPosted || !channelId)) return;
    const card = await findCard(ctx, bookingId);
    const feedMoved = channelId && !onlyIfPosted && place?.channelId !== channelId;
    if (place && (!card || feedMoved)) {
      await messenger.remove(place);
      await forgetCardLocation(ctx, bookingId);
    }
    if (!card) return;

    const { createdBy } = card.booking;
    const takenBy = isPerson(createdBy) ? await messenger.nameOf(createdBy) : undefined;
    const reply = feedCard(ctx, card, takenBy);
    const redraw: JobOf<'card'> = { kind: 'card', restaurantId, bookingId, onlyIfPosted: true };
    const updated = place && !feedMoved && (await messenger.update(place, forChannel(ctx, reply)));
    if (!updated) {
      if (!channelId || onlyIfPosted) return;
      const record = (ts: string) => saveCardLocation(ctx, bookingId, { channelId, ts });
      await postToFeed(jobContext, messenger, ctx, {
        channelId,
        reply,
        record,
        fallback: createdBy,
      });
      // An erasure while the post was on its way found no card to redraw.
      if (JSON.stringify(await findCard(ctx, bookingId)) !== JSON.stringify(card)) {
        await jobContext.queue.add([{ job: redraw, due: ctx.now }]);
      }
    }
    const next = nextRedraw(ctx, card.booking);
    if (next) await jobContext.queue.add([once(redraw, next, String(next))]);
  });
}
