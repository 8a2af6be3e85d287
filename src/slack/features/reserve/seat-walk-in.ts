import { listDays } from '../../../booking/reservations/list-bookings.js';
import {
  LONGEST_QUOTE_MINUTES,
  quoteWait,
  seatWalkIn,
} from '../../../booking/reservations/seat-walk-in.js';
import { MINUTE_MS } from '../../../domain/calendar.js';
import { Refusal } from '../../../domain/refusal.js';
import { seatingAt } from '../../../domain/restaurant.js';
import { bookingBehind } from '../../../domain/room.js';
import { sayDuration, sayTime } from '../../../domain/wording.js';
import type { Reading } from '../../../language/reading.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { seatAtDoor } from '../../views/actions/bookings.js';
import { joinWaitlist } from '../../views/actions/waitlist.js';
import { actions } from '../../views/blocks.js';
import { draftOf, type Draft } from '../../views/draft.js';
import { question, sayDoubt } from '../../views/questions.js';
import { refusalReply } from '../../views/reply.js';
import { showBooked } from './show-outcome.js';

const USUAL_SIZES = [1, 2, 3, 4, 5, 6];

export function walkInByPhrase(request: SlackRequest, reading: Reading): Promise<void> {
  const { day: _day, minute, ...draft } = draftOf(reading, request.restaurant);
  const isNow =
    minute === undefined &&
    (reading.dateAssumed === true || (reading.date ?? request.voice.today) === request.voice.today);
  if (reading.ask.length === 0 && isNow) return seatDraft(request, draft);

  const read = reading.choices.flatMap(({ size }) => size ?? []);
  const sizes = draft.size ? [draft.size] : read.length > 0 ? [...new Set(read)] : USUAL_SIZES;
  const asked = isNow ? sayDoubt(reading) : 'A walk-in sits now. For another time, make a booking.';
  const buttons = sizes.map((size) => seatAtDoor.button(`Seat ${size} now`, { ...draft, size }));
  return request.reply(question(request, asked, draft, ...buttons));
}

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
