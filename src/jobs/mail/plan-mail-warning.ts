import { MINUTE_MS } from '../../domain/calendar.js';
import type { Job } from '../job.js';
import { MailServerError, RecipientRefused } from './send-mail.js';

/** A server that is away for less than this is not worth a message to staff. */
export const OUTAGE_MS = 15 * MINUTE_MS;

/** The job that tells staff that a job's mail did not go out, if they should hear of it. */
export function planMailWarning(failed: Job, error: unknown, waitedMs: number): Job | undefined {
  const { restaurantId } = failed;
  if (!('bookingId' in failed)) return undefined;
  const warning = { kind: 'mail-warning', restaurantId, bookingId: failed.bookingId } as const;
  if (error instanceof RecipientRefused) return { ...warning, fault: 'recipient' };
  if (!(error instanceof MailServerError)) return undefined;
  if (error.fault === 'unavailable' && waitedMs < OUTAGE_MS) return undefined;
  return { ...warning, fault: error.fault };
}
