import type { Booking } from '../../../domain/booking.js';
import type { ViewContext } from '../../../domain/restaurant.js';
import { sayTime } from '../../../domain/wording.js';
import { openEditForm, stepAction } from '../../views/actions/bookings.js';
import { actions, context, dotted, maskContacts } from '../../views/blocks.js';
import { sayDelay, sayParty, sayTable } from '../../views/booking-card.js';
import { bold, joinLines } from '../../views/line.js';
import { say, type Reply } from '../../views/reply.js';

/** Unlike a card, a nudge gives way to the outcome of its buttons. */
export function lateNudge(ctx: ViewContext, booking: Booking): Reply {
  const { id, minute, code } = booking;
  const delay = sayDelay(ctx, booking) ?? 'late';
  const party = bold(maskContacts(sayParty(booking)));
  return say(
    joinLines(['⏰ ', party, `, is ${delay} for `, bold(sayTime(minute, ctx.voice)), '.']),
    context(dotted(code, sayTable(ctx, booking))),
    actions(
      stepAction.button('Seat', { id, step: 'seat' }, { style: 'primary' }),
      stepAction.button('No-show', { id, step: 'no-show' }),
    ),
  );
}

export function overstayWarning(ctx: ViewContext, party: Booking, behind: Booking): Reply {
  const delay = sayDelay(ctx, party) ?? 'over';
  const due = sayTime(behind.minute, ctx.voice);
  return say(
    joinLines([
      '⚠️ ',
      bold(maskContacts(sayParty(party))),
      `, is ${delay} at ${sayTable(ctx, party) || 'its table'}. `,
      bold(maskContacts(sayParty(behind))),
      ', is due there at ',
      bold(due),
      '.',
    ]),
    context(dotted(party.code, `next ${behind.code}`)),
    actions(
      stepAction.button('Done', { id: party.id, step: 'finish' }, { style: 'primary' }),
      openEditForm.button('Move the next party', { id: behind.id }),
    ),
  );
}
