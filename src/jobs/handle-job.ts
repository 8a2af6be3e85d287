import { lapseRequest } from '../booking/notices/lapse-request.js';
import { announceOffers } from '../slack/feed/announce-offers.js';
import { adoptFeed, redrawCards } from '../slack/feed/find-cards.js';
import type { Messenger } from '../slack/feed/messenger.js';
import { nudgeLate, postBriefing, warnOfOverstay } from '../slack/feed/post-notices.js';
import { sendReceipt } from '../slack/feed/send-receipt.js';
import { syncCard } from '../slack/feed/sync-card.js';
import type { Job } from './job.js';
import type { Mailer } from './mail/create-mailer.js';
import { sendLetter, sendReminder } from './mail/send-letters.js';
import type { JobContext } from './job-context.js';

export interface Outlets {
  messenger: Messenger | undefined;
  mailer: Mailer | undefined;
}

export function handleJob(jobContext: JobContext, { messenger, mailer }: Outlets, job: Job): Promise<void> {
  switch (job.kind) {
    case 'feed-set':
      return adoptFeed(jobContext, job);
    case 'redraw':
      return redrawCards(jobContext, job);
    case 'lapse':
      return lapseRequest(jobContext.deps, job.restaurantId, job.bookingId);
    case 'card':
      return syncCard(jobContext, need(messenger), job);
    case 'receipt':
      return sendReceipt(jobContext, need(messenger), job);
    case 'briefing':
      return postBriefing(jobContext, need(messenger), job);
    case 'late':
      return nudgeLate(jobContext, need(messenger), job);
    case 'overstay':
      return warnOfOverstay(jobContext, need(messenger), job);
    case 'offers':
      return announceOffers(jobContext, need(messenger), job);
    case 'letter':
      return sendLetter(jobContext, need(mailer), job);
    case 'reminder':
      return sendReminder(jobContext, need(mailer), job);
  }
}

function need<T>(outlet: T | undefined): T {
  if (!outlet) throw new Error('This process took a job from a lane that it does not work');
  return outlet;
}
