import type { Card } from '../../../../booking/guests/load-guest-facts.js';
import { isOpen } from '../../../../domain/booking.js';
import { lastUndoable, type HistoryEntry } from '../../../../domain/history.js';
import { seatingAt, type ViewContext } from '../../../../domain/restaurant.js';
import { sayChange } from '../../../../domain/say-change.js';
import { count, sayWhen } from '../../../../domain/wording.js';
import { deleteForGood, openCancelForm, undo } from '../../../views/actions/bookings.js';
import { dismiss } from '../../../views/actions/general.js';
import { showGuest } from '../../../views/actions/guests.js';
import { showTexts } from '../../../views/actions/texts.js';
import { actions, clip, context, divider, markup, sayWho } from '../../../views/blocks.js';
import { cardBlocks, sayBooking, stepButtons } from '../../../views/booking-card.js';
import { reply, say, type Reply } from '../../../views/reply.js';

const MOST_ENTRIES = 25;

export function bookingDetails(
  ctx: ViewContext,
  card: Card,
  history: HistoryEntry[],
  isManager: boolean,
): Reply {
  const { restaurant, voice } = ctx;
  const { id, guestId, phone, status, version } = card.booking;
  const last = lastUndoable(history)?.action;
  const canUndo = isOpen(card.booking) && last && last !== 'booked' && last !== 'imported';
  const older = history.length - MOST_ENTRIES;
  return reply(
    sayBooking(ctx, card.booking),
    ...cardBlocks(ctx, card, { shared: false }),
    actions(
      ...stepButtons(ctx, card.booking),
      status === 'confirmed' && openCancelForm.button('Cancel with a reason', { id }),
      canUndo && undo.button('Undo last change', { id, seenVersion: version }),
      guestId && showGuest.button('Guest profile', { id: guestId }),
      restaurant.settings.texts && phone && showTexts.button('Texts', { id }),
      isManager && deleteButton(card),
    ),
    divider,
    older > 0 && context(`${count(older, 'earlier change')} not shown`),
    ...history
      .slice(-MOST_ENTRIES)
      .map((entry) =>
        context(
          clip(sayChange(entry, restaurant, voice), 300),
          markup(
            `by ${sayWho(entry.by)}, ${sayWhen(seatingAt(restaurant, entry.at), voice, 'short')}`,
          ),
        ),
      ),
  );
}

const FOR_GOOD =
  "The booking and its history go, and can't be brought back. The guest is not told.";

function deleteButton({ booking }: Card) {
  const confirm = { title: 'Delete for good?', text: FOR_GOOD, yes: 'Delete' };
  return deleteForGood.button('Delete', { id: booking.id }, { style: 'danger', confirm });
}

export function askToDelete(ctx: ViewContext, { booking }: Pick<Card, 'booking'>): Reply {
  return say(
    `${sayBooking(ctx, booking, 'Delete for good')}?\n${FOR_GOOD}`,
    actions(
      deleteForGood.button('Delete for good', { id: booking.id }, { style: 'danger' }),
      dismiss.button('Keep it', null),
    ),
  );
}
