import { findAlternatives } from '../../../booking/reservations/find-free-times.js';
import { quoteWait } from '../../../booking/reservations/seat-walk-in.js';
import { loadEntry } from '../../../booking/waitlist/load-entries.js';
import { bookEntry } from '../../../booking/waitlist/settle-entry.js';
import type { Seating } from '../../../domain/calendar.js';
import { Refusal } from '../../../domain/refusal.js';
import type { WaitlistEntry } from '../../../domain/waitlist.js';
import { sayDuration } from '../../../domain/wording.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { takeEntry } from '../../views/actions/waitlist.js';
import { actions, section } from '../../views/blocks.js';
import { offerBlocks } from '../../views/offers.js';
import { refusalReply, type Reply } from '../../views/reply.js';
import { removeButton } from '../../views/waitlist-entry.js';
import { showBooked } from '../reserve/show-outcome.js';
import { anotherTimeMayDo } from '../reserve/take-booking.js';

export async function takeFromWaitlist(
  request: SlackRequest,
  id: string,
  seating?: Seating,
): Promise<void> {
  try {
    const booked = await bookEntry(request.deps, request.actor(null), id, seating);
    await showBooked(request, booked);
  } catch (error) {
    if (!(error instanceof Refusal && (anotherTimeMayDo(error) || error.kind === 'duplicate'))) {
      throw error;
    }
    await request.reply(await stillWaiting(request, error, await loadEntry(request, id)));
  }
}

async function stillWaiting(
  request: SlackRequest,
  refusal: Refusal,
  entry: WaitlistEntry,
): Promise<Reply> {
  const stays = `${entry.name} stays on the waitlist.`;
  if (refusal.kind === 'duplicate') {
    return refusalReply(refusal, section(stays), actions(removeButton(entry)));
  }
  if (entry.walkIn) {
    const wait = await quoteWait(request, entry.size);
    const quote = wait ? ` The wait is about ${sayDuration(wait)}.` : '';
    return refusalReply(
      new Refusal('full', `No room for ${entry.size} right now.${quote} ${stays}`),
    );
  }
  const offer = {
    wantedDay: entry.day,
    times: await findAlternatives(request, {
      day: entry.day,
      minute: entry.minute,
      size: entry.size,
    }),
    verb: 'book',
    button: (label: string, seating: Seating) => takeEntry.button(label, { id: entry.id, seating }),
  };
  return refusalReply(refusal, section(stays), ...offerBlocks(request, offer));
}
