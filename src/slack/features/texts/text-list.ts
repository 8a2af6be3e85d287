import type { Booking } from '../../../domain/booking.js';
import type { HistoryEntry } from '../../../domain/history.js';
import { seatingAt, type ViewContext } from '../../../domain/restaurant.js';
import type { GuestText } from '../../../domain/text.js';
import { count, sayWhen } from '../../../domain/wording.js';
import type { Instant } from '../../../domain/zone.js';
import { answerTextConsent } from '../../views/actions/texts.js';
import {
  actions,
  context,
  dotted,
  header,
  lines,
  markup,
  sayWho,
  section,
} from '../../views/blocks.js';
import { sayBooking } from '../../views/booking-card.js';
import { bold } from '../../views/line.js';
import { reply, type Reply } from '../../views/reply.js';
import { sayTextFault } from '../../views/text-fault.js';

interface TextedBooking {
  booking: Booking;
  history: HistoryEntry[];
  texts: GuestText[];
  hasOptedOut: boolean;
}

const MOST_SHOWN = 15;
const STATES: Record<GuestText['status'], string> = {
  waiting: 'Waiting to go',
  sending: 'Not acknowledged by Twilio',
  sent: 'Sent',
  delivered: 'Delivered',
  failed: 'Failed',
  received: 'From the guest',
};

const sayMoment = ({ restaurant, voice }: ViewContext, at: Instant) =>
  sayWhen(seatingAt(restaurant, at), voice, 'short');

/** For one person's eyes. */
export function textList(ctx: ViewContext, texted: TextedBooking): Reply {
  const { booking, texts, hasOptedOut } = texted;
  const { id, phone, textConsentBy } = booking;
  const title = `Texts with ${booking.name}`;
  const earlier = texts.length - MOST_SHOWN;
  const label = textConsentBy ? 'Guest wants no texts' : 'Guest agrees to texts';
  return reply(
    title,
    header(title),
    context(sayBooking(ctx, booking), phone),
    section(markup(sayConsent(ctx, texted))),
    context(earlier > 0 && `${count(earlier, 'earlier text')} not shown.`),
    ...texts.slice(-MOST_SHOWN).flatMap((text) => {
      const state = text.fault ? `${STATES.failed}: ${sayTextFault(text)}` : STATES[text.status];
      return lines([bold(dotted(sayMoment(ctx, text.createdAt), state)), text.body]);
    }),
    context(texts.length === 0 && 'No texts so far.'),
    actions(
      phone && !hasOptedOut && answerTextConsent.button(label, { id, accepts: !textConsentBy }),
    ),
  );
}

function sayConsent(ctx: ViewContext, { booking, history, hasOptedOut }: TextedBooking): string {
  if (hasOptedOut)
    return 'This number has opted out. Only the guest can undo it, by texting START.';
  if (!booking.phone) return 'The booking has no phone number.';
  if (!booking.textConsentBy) return 'The guest has not agreed to texts, and gets none.';
  const given = history.findLast(({ after }) => after.textConsentBy ?? after.phone);
  const when = sayMoment(ctx, given?.at ?? booking.createdAt);
  const off = ctx.restaurant.settings.texts ? '' : ' Texts are off at this restaurant.';
  return `Consent was recorded by ${sayWho(booking.textConsentBy)} on ${when}.${off}`;
}
