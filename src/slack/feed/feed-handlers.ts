import type { webApi } from '@slack/bolt';
import type { Instant } from '../../domain/zone.js';
import type { JobHandlers } from '../../jobs/job-context.js';
import { announceOffers } from './announce-offers.js';
import { adoptFeed, redrawCards } from './find-cards.js';
import { Messenger } from './messenger.js';
import { postGuestChange, postRating, remindOfUnanswered } from './post-guest-notices.js';
import { nudgeLate, postBriefing, warnOfOverstay } from './post-notices.js';
import { sendReceipt } from './send-receipt.js';
import { syncCard } from './sync-card.js';
import { warnOfMail } from './warn-of-mail.js';

/** The jobs that keep Slack up to date with the book. */
export function feedHandlers(client: webApi.WebClient, clock: () => Instant): JobHandlers {
  const messenger = new Messenger(client, clock);
  return {
    'feed-set': adoptFeed,
    redraw: redrawCards,
    card: (context, job) => syncCard(context, messenger, job),
    receipt: (context, job) => sendReceipt(context, messenger, job),
    briefing: (context, job) => postBriefing(context, messenger, job),
    late: (context, job) => nudgeLate(context, messenger, job),
    overstay: (context, job) => warnOfOverstay(context, messenger, job),
    'mail-warning': (context, job) => warnOfMail(context, messenger, job),
    'guest-change': (context, job) => postGuestChange(context, messenger, job),
    unanswered: (context, job) => remindOfUnanswered(context, messenger, job),
    rating: (context, job) => postRating(context, messenger, job),
    offers: (context, job) => announceOffers(context, messenger, job),
  };
}
