import { listDays } from '../../../booking/reservations/list-bookings.js';
import {
  LONGEST_QUOTE_MINUTES,
  quoteWait,
  seatWalkIn,
} from '../../../booking/reservations/seat-walk-in.js';
import { MINUTE_MS } from '../../../domain/calendar.js';
import type { Draft } from '../../../domain/draft.js';
import { Refusal } from '../../../domain/refusal.js';
import { seatingAt } from '../../../domain/restaurant.js';
import { bookingBehind } from '../../../domain/room.js';
import { sayDuration, sayTime } from '../../../domain/wording.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { joinWaitlist } from '../../views/actions/waitlist.js';
import { actions } from '../../views/blocks.js';
import { refusalReply } from '../../views/reply.js';
import { showBooked } from './show-outcome.js';

export async function seatDraft(
  request: SlackRequest,
  { size = 0, ...draft }: Draft,
): Promise<void> {
  try {
    const booked = await seatWalkIn(request.deps, request.actor(), { ...draft, size });
    const { booking } = booked;
    const next =
      booking.tableIds.length > 0 && bookingBehind(await listDays(request, booking.day), booking);
    const remark =
      next && `Next at that table: ${next.name} at ${sayTime(next.minute, request.voice)}.`;
    await showBooked(request, booked, { remarks: [remark] });
  } catch (error) {
    if (!(error instanceof Refusal && error.kind === 'full')) throw error;
    const wait = await quoteWait(request, size);
    const at = (minutes: number) =>
      sayTime(
        seatingAt(request.restaurant, request.now + minutes * MINUTE_MS).minute,
        request.voice,
      );
    const message =
      wait === undefined
        ? `No room for ${size} now, nor in the next ${sayDuration(LONGEST_QUOTE_MINUTES)}. Try smaller parties, or "/reserve availability ${size} this week".`
        : `No room for ${size} right now. The wait is about ${sayDuration(Math.max(wait, 1))}, until ${at(wait)}.`;
    const join = joinWaitlist.button('Add to waitlist', { ...draft, size }, { style: 'primary' });
    await request.reply(
      refusalReply(new Refusal('full', message), actions(wait !== undefined && join)),
    );
  }
}
