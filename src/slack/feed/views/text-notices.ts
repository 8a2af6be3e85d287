import type { Booking } from '../../../domain/booking.js';
import type { ViewContext } from '../../../domain/restaurant.js';
import { readReply } from '../../../domain/text-reply.js';
import type { GuestText, TextFault } from '../../../domain/text.js';
import type { WaitlistEntry } from '../../../domain/waitlist.js';
import { sayWhen } from '../../../domain/wording.js';
import { showTexts } from '../../views/actions/texts.js';
import {
  actions,
  clip,
  context,
  dotted,
  markup,
  maskContacts,
  section,
} from '../../views/blocks.js';
import { say, type Reply } from '../../views/reply.js';
import { sayTextFault } from '../../views/text-fault.js';
import { sayWanted, takeButton } from '../../views/waitlist-entry.js';

type Subject = Booking | WaitlistEntry;

/** The longest that Twilio takes. */
const TEXT_LENGTH = 1600;

export function textNotice(ctx: ViewContext, party: Subject, text: GuestText): Reply {
  const isBooking = 'code' in party;
  const notice = say(
    maskContacts(sayNews(party, text)),
    context(text.status === 'received' && adviceOn(party, text)),
    context(
      isBooking
        ? dotted(party.code, sayWhen(party, ctx.voice, 'short'), ctx.restaurant.name)
        : dotted('Waitlist', sayWanted(ctx, party), ctx.restaurant.name),
    ),
    actions(
      isBooking
        ? showTexts.button('See the texts', { id: party.id })
        : party.status === 'waiting' && takeButton(party),
    ),
  );
  return { ...notice, stays: true };
}

function sayNews({ name }: Subject, text: GuestText): string {
  if (text.status === 'received') {
    return `💬 ${name} texted: ${clip(text.body, TEXT_LENGTH) || '(no words; pictures are not shown)'}`;
  }
  return text.status === 'failed'
    ? `📵 A text did not reach ${name}: ${sayTextFault(text)}. Reach them another way.`
    : `📵 A text to ${name} may not have gone: Twilio gave no answer. I won't send it twice, so check with them.`;
}

function adviceOn(party: Subject, { body }: GuestText): string | undefined {
  const { kind } = readReply(body);
  if (kind === 'words') return undefined;
  if (kind === 'start') return 'They can be texted again.';
  if (kind !== 'stop') return 'That changed nothing. Check with them.';
  const stands = ['pending', 'confirmed', 'waiting'].includes(party.status);
  return stands && /cancel/i.test(body)
    ? 'That word stops all texts, and did not cancel anything. They probably mean the table, so call them.'
    : 'They will get no more texts. Nothing else has changed.';
}

export function textsStopped({ restaurant }: ViewContext, fault: TextFault): Reply {
  return say(
    `📵 Texts to guests of ${restaurant.name} are not going out: ${sayTextFault({ fault })}.`,
    section(
      markup(
        'Bookings are still being taken, and I keep trying each text for 7 days. Ask whoever runs Hoststand to run `hoststand doctor`.',
      ),
    ),
  );
}
