import { editBooking, extendStay, type Edit } from '../../../booking/reservations/edit-booking.js';
import { findAlternatives } from '../../../booking/reservations/find-free-times.js';
import { stayOf, type Booking } from '../../../domain/booking.js';
import { MINUTE_MS, type Seating } from '../../../domain/calendar.js';
import { Refusal } from '../../../domain/refusal.js';
import { sayTables, seatingAt } from '../../../domain/restaurant.js';
import { applyEdit as edited } from '../../../domain/shape-booking.js';
import { requireOpen } from '../../../domain/status.js';
import { sayTime, sayWhen } from '../../../domain/wording.js';
import { readPhrase } from '../../../language/read-phrase.js';
import type { Reading, Slots } from '../../../language/reading.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { applyEditAction, openEditForm } from '../../views/actions/bookings.js';
import { askAboutChair } from '../../views/added-chair.js';
import { section } from '../../views/blocks.js';
import { draftOf, withoutGaps, type Draft } from '../../views/draft.js';
import { offerBlocks } from '../../views/offers.js';
import { choiceLabels, question, sayDoubt } from '../../views/questions.js';
import { refusalReply } from '../../views/reply.js';
import { readingContext } from '../reading-context.js';
import { showForm } from './show-form.js';
import { showChanged } from './show-outcome.js';
import { anotherTimeMayDo } from './take-booking.js';

const HALF_DAY = 12 * 60;

/** A booking's values as its form shows them. */
function formValuesOf({ restaurant }: SlackRequest, booking: Booking): Draft {
  const { name, size, day, minute, phone, email, notes, occasion } = booking;
  const tables = booking.pinned ? booking.tableIds.map((id) => sayTables(restaurant, [id])) : [];
  const stayMinutes = stayOf(booking);
  return {
    name,
    size,
    day,
    minute,
    phone,
    email,
    notes,
    occasion,
    area: booking.areaWish,
    tables,
    stayMinutes,
  };
}

export function showEditForm(
  request: SlackRequest,
  booking: Booking,
  edit: Draft = {},
  why?: string,
): Promise<void> {
  requireOpen(booking, 'changed');
  const base = formValuesOf(request, booking);
  const editing = { id: booking.id, version: booking.version, base };
  return showForm(request, { draft: { ...base, ...withoutGaps(edit) }, editing }, why);
}

function editIn(request: SlackRequest, reading: Reading, choice?: Slots): Draft {
  const { name: _whose, ...edit } = draftOf(reading, request.restaurant, choice);
  if (reading.dateAssumed && edit.minute === undefined) delete edit.day;
  return withoutGaps({ ...edit, name: reading.newName });
}

export function changeByPhrase(
  request: SlackRequest,
  booking: Booking,
  _first: Reading,
  text: string,
): Promise<void> {
  // Only now is it known which day "to 8" is on, and so whether that is morning or evening.
  const reading = readPhrase(text, { ...readingContext(request), anchorDay: booking.day });
  const { id } = booking;
  const shifted = reading.timeChange && booking.startsAt + reading.timeChange * MINUTE_MS;
  const edit = {
    ...editIn(request, reading),
    ...(shifted ? seatingAt(request.restaurant, shifted) : {}),
  };
  const { sizeChange, addsNotes } = reading;
  if (addsNotes && booking.notes) edit.notes = `${booking.notes}; ${edit.notes}`;
  const doubts = {
    ...reading,
    ask: reading.ask.filter((field) => field !== 'name' && field !== 'intent'),
  };
  if (doubts.ask.length === 0 && (Object.keys(edit).length > 0 || sizeChange)) {
    return changeBooking(request, booking, { ...edit, sizeChange });
  }
  const size = sizeChange ? { size: booking.size + sizeChange } : {};
  if (doubts.ask.length > 0 && reading.choices.length > 0) {
    const edits = reading.choices.map((choice) => ({
      ...editIn(request, reading, choice),
      ...size,
    }));
    const buttons = choiceLabels(request, edits).map((label, index) =>
      applyEditAction.button(label, { id, edit: edits[index] ?? edit }),
    );
    const known = { name: booking.name, ...edit };
    return request.reply(
      question(
        request,
        sayDoubt(doubts),
        known,
        ...buttons,
        openEditForm.button('Open the form', { id, edit }),
      ),
    );
  }
  const why = doubts.ask.length > 0 ? `${sayDoubt(doubts)} You typed: ${text}` : undefined;
  return showEditForm(request, booking, { ...edit, ...size }, why);
}

/** "extend Ana", "extend Ana by an hour" or "extend Ana until 11". */
export async function extendByPhrase(
  request: SlackRequest,
  booking: Booking,
  _first: Reading,
  text: string,
): Promise<void> {
  const reading = readPhrase(text, { ...readingContext(request), anchorDay: booking.day });
  const { time, stayMinutes, size, ask } = reading;
  if (time === undefined && size === undefined && ask.every((field) => field === 'intent')) {
    return showChanged(
      request,
      await extendStay(request.deps, request.actor(), { id: booking.id }, stayMinutes),
    );
  }
  // A stay lasts under twelve hours, so "until 11" has one reading, whether or not it said pm.
  const stay = ((time ?? NaN) - (booking.minute % HALF_DAY) + HALF_DAY) % HALF_DAY;
  if (stay > stayOf(booking) && stayMinutes === undefined)
    return changeBooking(request, booking, { stayMinutes: stay });
  const end = sayTime(seatingAt(request.restaurant, booking.endsAt).minute, request.voice);
  const why = `Their stay now ends at ${end}. How long should it be? You typed: ${text}`;
  return showEditForm(request, booking, {}, why);
}

/** Applies an edit, or says why not and offers the times at which it would work. */
export async function changeBooking(
  request: SlackRequest,
  booking: Booking,
  edit: Edit & Draft,
): Promise<void> {
  const { id } = booking;
  try {
    await showChanged(request, await editBooking(request.deps, request.actor(), { id }, edit));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { sizeChange, ...rest } = edit;
    const wanted = { ...rest, ...(sizeChange ? { size: booking.size + sizeChange } : {}) };
    if (error.kind === 'outgrownTable') return request.reply(askAboutChair(error, id, wanted));
    if (!anotherTimeMayDo(error)) throw error;
    const after = edited(request.restaurant, booking, wanted);
    const tableIds = after.pinned ? after.tableIds : [];
    const wish = { ...after, stayMinutes: stayOf(after), tableIds, bookingId: id };
    const times = booking.status === 'seated' ? [] : await findAlternatives(request, wish);
    const offer = {
      wantedDay: after.day,
      times: times.filter(
        (time) =>
          wanted.size !== undefined || time.day !== booking.day || time.minute !== booking.minute,
      ),
      verb: 'move it',
      button: (label: string, seating: Seating) =>
        applyEditAction.button(label, { id, edit: { ...wanted, ...seating } }),
    };
    await request.reply(
      refusalReply(
        error,
        section(
          `${booking.name} is still booked for ${booking.size} on ${sayWhen(booking, request.voice)}.`,
        ),
        ...offerBlocks(
          request,
          offer,
          error.kind === 'tableUnavailable' &&
            after.pinned &&
            applyEditAction.button('Any table', { id, edit: { ...wanted, tables: [] } }),
          openEditForm.button('Open the form', { id, edit: wanted }),
        ),
      ),
    );
  }
}
