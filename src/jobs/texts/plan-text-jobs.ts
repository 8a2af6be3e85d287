import type { Changes } from '../../booking/deps.js';
import { PROMPT_TEXT_MS } from '../../domain/text.js';
import type { Job, ScheduledJob } from '../job.js';
import { OUTAGE_MS } from '../mail/plan-mail-warning.js';
import { TwilioError } from './call-twilio.js';

/** What follows from storing a text. */
export function* planTextJobs({ restaurant, now, events }: Changes): Iterable<ScheduledJob> {
  for (const event of events) {
    if (!('textId' in event)) continue;
    const kind = event.type === 'text-queued' ? 'text' : 'text-notice';
    // By then a callback has come for a text that Twilio took without saying so.
    const wait = event.type === 'text-sending' ? PROMPT_TEXT_MS : 0;
    yield { job: { kind, restaurantId: restaurant.id, textId: event.textId }, due: now + wait };
  }
}

/** The job that tells staff that no texts are going out, if they should hear of it. */
export function planTextWarning(failed: Job, error: unknown, waitedMs: number): Job | undefined {
  if (!(error instanceof TwilioError) || !('bookingId' in failed)) return undefined;
  if (error.fault === 'unavailable' && waitedMs < OUTAGE_MS) return undefined;
  const { restaurantId, bookingId } = failed;
  return { kind: 'text-warning', restaurantId, bookingId, fault: error.fault };
}
