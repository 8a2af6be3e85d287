import type { Booking } from '../../../domain/booking.js';
import { sayTime } from '../../../domain/wording.js';
import type { Setting } from '../../transport/slack-request.js';
import { openEditForm, takeStep } from '../../views/actions/bookings.js';
import { sayDelay, sayParty, sayTable } from '../../views/booking-card.js';
import { actions, context, dotted, maskContacts } from '../../views/blocks.js';
import { say, type Reply } from '../../views/reply.js';

/** Unlike a card, a nudge gives way to the outcome of its buttons. */
export function lateNudge(setting: Setting, booking: Booking): Reply {
  const { id, minute, code } = booking;
  const delay = sayDelay(setting, booking) ?? 'late';
  return say(
    `⏰ ${maskContacts(sayParty(booking))}, is ${delay} for ${sayTime(minute, setting.voice)}.`,
    context(dotted(code, sayTable(setting, booking))),
    actions(
      takeStep.button('Seat', { id, step: 'seat' }, { style: 'primary' }),
      takeStep.button('No-show', { id, step: 'no-show' }),
    ),
  );
}

export function overstayWarning(setting: Setting, party: Booking, behind: Booking): Reply {
  const delay = sayDelay(setting, party) ?? 'over';
  const due = sayTime(behind.minute, setting.voice);
  return say(
    maskContacts(
      `⚠️ ${sayParty(party)}, is ${delay} at ${sayTable(setting, party) || 'its table'}. ${sayParty(behind)}, is due there at ${due}.`,
    ),
    context(dotted(party.code, `next ${behind.code}`)),
    actions(
      takeStep.button('Done', { id: party.id, step: 'finish' }, { style: 'primary' }),
      openEditForm.button('Move the next party', { id: behind.id }),
    ),
  );
}
