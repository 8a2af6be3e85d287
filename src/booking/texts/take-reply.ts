import { clientOf } from '../../db/client.js';
import type { Booking } from '../../domain/booking.js';
import { DAY_MINUTES, MINUTE_MS } from '../../domain/calendar.js';
import { sayCallUs } from '../../domain/online-rules.js';
import { cleanText } from '../../domain/party-input.js';
import { Refusal } from '../../domain/refusal.js';
import { readReply, type ReplyMeaning } from '../../domain/text-reply.js';
import type { GuestText } from '../../domain/text.js';
import { sayWhen } from '../../domain/wording.js';
import type { Deps } from '../deps.js';
import { countHit } from '../online/count-hit.js';
import { cancelOwnBooking, confirmOwnBooking } from '../online/own-booking.js';
import { loadContext, type ReadContext } from '../read-context.js';
import { findBooking } from '../store/load-bookings.js';
import { findText } from './load-texts.js';
import { optInToTexts, optOutOfTexts } from './opt-outs.js';
import { addText, queueText, writeTexts } from './store-texts.js';

export interface IncomingText {
  /** Twilio's id for it. */
  sid: string;
  phone: string;
  body: string;
  /** Twilio took it as an opt-out, whatever its words. */
  isStop: boolean;
}

type Digit = Extract<ReplyMeaning, { code: unknown }>;

interface Handling {
  /** Our text that the guest is replying to. */
  repliesTo: GuestText;
  answer?: string;
  isForStaff: boolean;
}

const START_MEMORY_MS = 365 * DAY_MINUTES * MINUTE_MS;
const TO_GUEST = {
  kind: { notIn: ['reply', 'answer'] },
  status: { in: ['sending', 'sent', 'delivered'] },
};

/** Acts on a text from a guest, once however often it is delivered. */
export async function takeReply(deps: Deps, incoming: IncomingText): Promise<void> {
  const { store, clock } = deps;
  const { sid, phone } = incoming;
  const key = `reply:${sid}`;
  if (await findText(store, { key })) return;
  const body = cleanText(incoming.body);
  const meaning = incoming.isStop ? ({ kind: 'stop' } as const) : readReply(body);
  if (meaning.kind === 'stop') await optOutOfTexts(store, phone, clock());
  // Counted apart from the texts, which erasing deletes: an old START must not undo a later STOP.
  if (meaning.kind === 'start' && (await countHit(deps, key, START_MEMORY_MS)).hits === 1) {
    await optInToTexts(store, phone);
  }

  const last = await findText(store, { phone, ...TO_GUEST });
  if (!last) return deps.log.info('a text from a number that we have not texted was dropped');
  const { repliesTo, answer, isForStaff }: Handling =
    'code' in meaning
      ? await actOnDigit(deps, key, meaning, last)
      : { repliesTo: last, isForStaff: true };

  const ctx = await loadContext(deps, repliesTo.restaurantId);
  const { bookingId, entryId, consentBy } = repliesTo;
  const about = { bookingId, entryId, consentBy, phone };
  await writeTexts(deps, ctx, async (work) => {
    const reply = await addText(work, { ...about, key, kind: 'reply', body }, 'received');
    if (!reply) return;
    if (isForStaff) work.events.push({ type: 'text-for-staff', textId: reply.id });
    if (!answer || !ctx.restaurant.settings.texts) return;
    const words = `${ctx.restaurant.name}: ${answer}`;
    await queueText(work, { ...about, key: `answer:${sid}`, kind: 'answer', body: words });
  });
}

/** A digit acts only where one booking can be meant. Staff see every digit that did not act. */
async function actOnDigit(
  deps: Deps,
  key: string,
  digit: Digit,
  last: GuestText,
): Promise<Handling> {
  const { phone } = last;
  const { code } = digit;
  const named =
    code && (await findText(deps.store, { phone, booking: { code, phone }, ...TO_GUEST }));
  const repliesTo = named || last;
  const ctx = await loadContext(deps, repliesTo.restaurantId);
  const booking = repliesTo.bookingId && (await findBooking(ctx, { id: repliesTo.bookingId }));
  const unsettled = { repliesTo, isForStaff: true };
  // A digit may as well be an answer to the waitlist's text, or the stars of a rating.
  if (!booking || booking.phone !== phone || repliesTo.kind === 'rating-request') return unsettled;
  if (code && !named) {
    const answer = `Nothing was changed, as ${code} is not a booking of yours. Check the code, or ${sayCallUs(ctx.restaurant)}.`;
    return { ...unsettled, answer };
  }
  if (!code && (await hasOtherBooking(ctx, booking))) {
    const number = digit.kind === 'confirm' ? 1 : 9;
    const answer = `Nothing was changed yet, as you have more than one booking. Reply with ${number} and the code of the one that you mean, like this: ${number} ${booking.code}`;
    return { ...unsettled, answer };
  }

  const ref = { restaurantId: ctx.restaurant.id, id: booking.id, key: { id: `text-${key}` } };
  const table = `${booking.code} for ${sayWhen(booking, ctx.voice, 'short')}`;
  try {
    await (digit.kind === 'confirm' ? confirmOwnBooking : cancelOwnBooking)(deps, ref);
  } catch (error) {
    if (!(error instanceof Refusal) || error.kind !== 'outsideOnlineRules') throw error;
    return { ...unsettled, answer: `Nothing was changed. ${error.message}` };
  }
  const answer =
    digit.kind === 'confirm'
      ? `Thank you. Your booking ${table} is confirmed.`
      : `Your booking ${table} is cancelled.`;
  return { repliesTo, answer, isForStaff: false };
}

/** In any restaurant, since all of them text from one number. */
async function hasOtherBooking({ store, now }: ReadContext, { id, phone }: Booking) {
  const booking = {
    id: { not: id },
    phone,
    status: { in: ['pending', 'confirmed'] },
    endsAt: { gt: new Date(now) },
  };
  const where = { phone: phone ?? '', booking, ...TO_GUEST };
  return (await clientOf(store).text.count({ where })) > 0;
}
