import type { Card } from '../../../booking/guests/load-guest-facts.js';
import type { Booking } from '../../../domain/booking.js';
import type { HistoryEntry } from '../../../domain/history.js';
import { isUnhappy, MOST_STARS, type Rating } from '../../../domain/rating.js';
import { seatingAt, type ViewContext } from '../../../domain/restaurant.js';
import { sayDifference } from '../../../domain/say-change.js';
import { sayWhen } from '../../../domain/wording.js';
import { openCancelForm, showBooking, stepAction } from '../../views/actions/bookings.js';
import { showGuest } from '../../views/actions/guests.js';
import { actions, context, dotted, lines, maskContacts } from '../../views/blocks.js';
import { sayParty } from '../../views/booking-card.js';
import { changeRequestButtons, sayChangeRequest } from '../../views/change-request.js';
import { alert } from '../../views/line.js';
import { sayRating } from '../../views/rating.js';
import { say, type Reply } from '../../views/reply.js';

const sayVisit = ({ voice }: ViewContext, booking: Booking) =>
  `${maskContacts(sayParty(booking))}, ${sayWhen(booking, voice)}`;

const sayAllergies = ({ guest }: Card) =>
  guest.allergies && alert(maskContacts(`⚠️ Allergies: ${guest.allergies}`));

/** A card is updated in place, which nobody notices once it has scrolled away. */
export function guestChangeNotice(ctx: ViewContext, card: Card, entry: HistoryEntry): Reply {
  const { booking } = card;
  const differences = sayDifference(entry, ctx.restaurant, ctx.voice).join('; ');
  return {
    ...say(
      `✏️ Changed by the guest: ${sayVisit(ctx, booking)}.`,
      ...lines([differences && maskContacts(`What changed: ${differences}`), sayAllergies(card)]),
      context(booking.code),
      actions(showBooking.button('Open', { id: booking.id })),
    ),
    stays: true,
  };
}

export function changeRequestNotice(ctx: ViewContext, card: Card, isReminder = false): Reply {
  const { booking } = card;
  const lead = isReminder ? '⏳ A change still waits for an answer' : '✏️ A change to answer';
  return say(
    `${lead}: ${sayVisit(ctx, booking)}.`,
    ...lines([maskContacts(sayChangeRequest(ctx, booking) ?? ''), sayAllergies(card)]),
    context(dotted(booking.code, 'The booking stays as it is unless you accept')),
    actions(...changeRequestButtons(ctx, booking)),
  );
}

export function unansweredNotice(ctx: ViewContext, card: Card): Reply {
  const { id, code, status, lapsesAt } = card.booking;
  if (status !== 'pending') return changeRequestNotice(ctx, card, true);
  const deadline = lapsesAt && lapsesAt > ctx.now && seatingAt(ctx.restaurant, lapsesAt);
  return say(
    `⏳ A request still waits for an answer: ${sayVisit(ctx, card.booking)}.`,
    context(dotted(code, deadline && `Lapses ${sayWhen(deadline, ctx.voice, 'short')}`)),
    actions(
      stepAction.button('Confirm', { id, step: 'confirm' }, { style: 'primary' }),
      openCancelForm.button('Decline', { id }),
    ),
  );
}

export function ratingNotice(ctx: ViewContext, booking: Booking, rating: Rating): Reply {
  const lead = isUnhappy(rating.overall) ? '⚠️ Rated' : 'Rated';
  return {
    ...say(
      `${lead} ${rating.overall} of ${MOST_STARS}: ${sayVisit(ctx, booking)}.`,
      ...lines([maskContacts(sayRating(rating))]),
      context(booking.code),
      actions(booking.guestId && showGuest.button('Guest profile', { id: booking.guestId })),
    ),
    stays: true,
  };
}
