import type { Deps } from '../../booking/deps.js';
import { QUIET_MINUTES } from '../../booking/notices/find-due.js';
import { loadContext, type ReadContext } from '../../booking/read-context.js';
import { loadHistory } from '../../booking/store/load-bookings.js';
import { findText } from '../../booking/texts/load-texts.js';
import {
  claimLetter,
  claimQueued,
  recordOutcome,
  releaseLetter,
  releaseQueued,
} from '../../booking/texts/store-texts.js';
import type { Booking } from '../../domain/booking.js';
import { MINUTE_MS } from '../../domain/calendar.js';
import { TEXTS } from '../../domain/guest-channel.js';
import { PROMPT_TEXT_MS, textingHours, type GuestText } from '../../domain/text.js';
import { TWILIO_PATHS } from '../../domain/twilio-signature.js';
import { recordSent, type JobContext, type JobHandlers } from '../job-context.js';
import type { Job, JobOf } from '../job.js';
import { once } from '../queue/open-queue.js';
import { letterHandlers, type LetterSender } from '../send-letters.js';
import { callTwilio, TwilioError, type TextSettings } from './call-twilio.js';
import { writeText } from './write-text.js';

const LONGEST_VALIDITY_MS = 36_000_000;
/** Has Twilio repeat a callback that fails in any way, and not only one that can't connect. */
const CALLBACK_RETRIES = '#rc=3&rp=all';

/** The jobs of the `text` lane. */
export function textHandlers(deps: Deps, settings: TextSettings): JobHandlers {
  const letters = letterHandlers(createTexter(deps, settings));
  return {
    'text-letter': byDay<JobOf<'text-letter'>>(letters.letter),
    'text-reminder': byDay<JobOf<'text-reminder'>>(letters.reminder),
    'text-rating-request': byDay<JobOf<'text-rating-request'>>(letters['rating-request']),
    'text-resend': letters.resend,
    text: (_context, job) => sendQueued(deps, settings, job),
  };
}

/** At night the job is put off until the morning, and then says what is still true. */
function byDay<J extends Job>(handle: (context: JobContext, job: J) => Promise<void>) {
  return async (context: JobContext, job: J) => {
    const ctx = await loadContext(context.deps, job.restaurantId);
    const { from } = textingHours(ctx);
    if (ctx.now >= from) return handle(context, job);
    return context.queue.add([once(job, from, String(from))]);
  };
}

function createTexter(deps: Deps, settings: TextSettings): LetterSender {
  return {
    ...TEXTS,
    async send(ctx, kind, booking, key) {
      const { id: bookingId, phone, status, textConsentBy: consentBy } = booking;
      if (!phone || kind === 'received' || status === 'pending') return;
      if (kind === 'cancelled' && (await isCancelledByGuest(ctx, booking))) return;
      if (kind === 'reminder' && (await wasJustTold(ctx, booking))) return;
      const body = writeText(ctx, kind, booking, settings.publicUrl);
      const letter = { key, kind, bookingId, phone, body, consentBy };
      const text = await claimLetter(deps, ctx, settings, letter);
      if (!text) return;
      // Nor may Twilio's own queue deliver it at night.
      const { from, until } = textingHours(ctx);
      const validMs = ctx.now < from ? 0 : until - ctx.now;
      await post(deps, settings, text, validMs).catch(async (error: unknown) => {
        if (error instanceof TwilioError) await recordSent(() => releaseLetter(deps, ctx, text));
        throw error;
      });
    },
  };
}

/** They have had their answer, on their page or by text. */
async function isCancelledByGuest(ctx: ReadContext, booking: Booking): Promise<boolean> {
  const history = await loadHistory(ctx, booking);
  return history.findLast(({ after }) => after.status === 'cancelled')?.by === 'guest';
}

/** The night, or a late consent, can bring a confirmation close to the reminder's time. */
async function wasJustTold({ store, now }: ReadContext, { id }: Booking): Promise<boolean> {
  const createdAt = { gt: new Date(now - QUIET_MINUTES * MINUTE_MS) };
  const where = { bookingId: id, kind: 'confirmed', status: { not: 'failed' }, createdAt };
  return !!(await findText(store, where));
}

/** Someone is waiting for this text, so it goes soon or staff hear that it did not. */
async function sendQueued(deps: Deps, settings: TextSettings, job: JobOf<'text'>): Promise<void> {
  const ctx = await loadContext(deps, job.restaurantId);
  const queued = await findText(ctx.store, { id: job.textId, status: 'waiting' });
  if (!queued) return;
  if (ctx.now >= queued.createdAt + PROMPT_TEXT_MS) {
    return recordOutcome(deps, queued.id, { status: 'failed', fault: 'unavailable' });
  }
  const text = await claimQueued(deps, ctx, settings, queued.id);
  if (!text) return;
  await post(deps, settings, text, PROMPT_TEXT_MS).catch(async (error: unknown) => {
    if (!(error instanceof TwilioError)) throw error;
    const { fault, code: errorCode } = error;
    if (fault === 'account') {
      return recordOutcome(deps, text.id, { status: 'failed', fault, errorCode });
    }
    await recordSent(() => releaseQueued(deps, text));
    throw error;
  });
}

/** Twilio can't be asked to drop a repeat, so a text whose fate is unknown is never sent again. */
async function post(deps: Deps, settings: TextSettings, text: GuestText, validMs: number) {
  const validity = Math.min(Math.max(validMs, PROMPT_TEXT_MS), LONGEST_VALIDITY_MS);
  const answer = await callTwilio(settings, 'Messages.json', {
    To: text.phone,
    From: settings.from,
    Body: text.body,
    SmartEncoded: 'true',
    ValidityPeriod: String(Math.floor(validity / 1000)),
    StatusCallback: `${settings.publicUrl}${TWILIO_PATHS.status}?text=${text.id}${CALLBACK_RETRIES}`,
  });
  if (!answer) return deps.log.warn({ textId: text.id }, 'Twilio did not say if it took a text');
  const refused = { status: 'failed', fault: 'refused', errorCode: answer.code } as const;
  await recordSent(() => recordOutcome(deps, text.id, answer.ok ? { status: 'sent' } : refused));
}
