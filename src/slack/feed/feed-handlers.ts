import type { JobContext, JobHandlers } from '../../jobs/job-context.js';
import type { Job } from '../../jobs/job.js';
import type { Workspaces } from '../workspaces/workspace.js';
import { announceOffers } from './announce-offers.js';
import { adoptFeed, redrawCards } from './find-cards.js';
import type { Messenger } from './messenger.js';
import { postGuestChange, postRating, remindOfUnanswered } from './post-guest-notices.js';
import { postInventoryChange } from './post-inventory-change.js';
import { nudgeLate, postBriefing, warnOfOverstay } from './post-notices.js';
import { postTextNotice, warnOfTexts } from './post-text-notices.js';
import { sendReceipt } from './send-receipt.js';
import { syncCard } from './sync-card.js';
import { warnOfMail } from './warn-of-mail.js';

/** The jobs that keep Slack up to date with the book. */
export function feedHandlers(workspaces: Workspaces): JobHandlers {
  /** A job for a workspace that does not have the app is dropped. */
  const inWorkspace =
    <J extends Job>(run: (context: JobContext, messenger: Messenger, job: J) => Promise<void>) =>
    async (context: JobContext, job: J) => {
      const workspace = await workspaces.ofRestaurant(job.restaurantId);
      if (workspace) await run(context, workspace.messenger, job);
    };
  return {
    'feed-set': adoptFeed,
    redraw: redrawCards,
    card: inWorkspace(syncCard),
    receipt: inWorkspace(sendReceipt),
    briefing: inWorkspace(postBriefing),
    'inventory-change': inWorkspace(postInventoryChange),
    late: inWorkspace(nudgeLate),
    overstay: inWorkspace(warnOfOverstay),
    'mail-warning': inWorkspace(warnOfMail),
    'text-notice': inWorkspace(postTextNotice),
    'text-warning': inWorkspace(warnOfTexts),
    'guest-change': inWorkspace(postGuestChange),
    unanswered: inWorkspace(remindOfUnanswered),
    rating: inWorkspace(postRating),
    offers: inWorkspace(announceOffers),
  };
}
