import { loadCard, type Card } from '../../booking/guests/load-guest-facts.js';
import { findPlace, forgetPlace, savePlace } from '../../booking/notices/feed-cards.js';
import { findBooking } from '../../booking/store/load-bookings.js';
import { feedCard, nextRedraw } from './views/feed-card.js';
import type { JobOf } from '../../jobs/job.js';
import { once } from '../../jobs/queue/open-queue.js';
import { withPresent, type Present, type Tools } from '../../jobs/job-context.js';
import type { Messenger } from './messenger.js';
import { forChannel, isPerson, postToFeed } from './post-to-feed.js';

/**
 * Makes a booking's card show the booking as it is. The book is read under the card's lock, so
 * whichever job runs last shows the newest state.
 */
export function syncCard(tools: Tools, messenger: Messenger, job: JobOf<'card'>): Promise<void> {
  const { restaurantId, bookingId, onlyIfPosted } = job;
  return withPresent(tools, restaurantId, `card:${bookingId}`, async (present) => {
    const channelId = present.restaurant.feedChannelId;
    const place = await findPlace(present, bookingId);
    if (!place && (onlyIfPosted || !channelId)) return;
    const card = await readCard(present, bookingId);
    const feedMoved = channelId && !onlyIfPosted && place?.channelId !== channelId;
    if (place && (!card || feedMoved)) {
      await messenger.remove(place);
      await forgetPlace(present, bookingId);
    }
    if (!card) return;

    const { createdBy } = card.booking;
    const takenBy = isPerson(createdBy) ? await messenger.nameOf(createdBy) : undefined;
    const reply = feedCard(present, card, takenBy);
    const redraw: JobOf<'card'> = { kind: 'card', restaurantId, bookingId, onlyIfPosted: true };
    const updated =
      place && !feedMoved && (await messenger.update(place, forChannel(present, reply)));
    if (!updated) {
      if (!channelId || onlyIfPosted) return;
      const record = (ts: string) => savePlace(present, bookingId, { channelId, ts });
      await postToFeed(tools, messenger, present, {
        channelId,
        reply,
        record,
        fallback: createdBy,
      });
      // An erasure while the post was on its way found no card to redraw.
      if (JSON.stringify(await readCard(present, bookingId)) !== JSON.stringify(card)) {
        await tools.queue.add([{ job: redraw, due: present.now }]);
      }
    }
    const next = nextRedraw(present, card.booking);
    if (next) await tools.queue.add([once(redraw, next, String(next))]);
  });
}

async function readCard(present: Present, id: string): Promise<Card | undefined> {
  const booking = await findBooking(present, { id });
  return booking && loadCard(present, booking);
}
