import { editBooking, type Edit } from '../../../booking/reservations/edit-booking.js';
import { findAlternatives } from '../../../booking/reservations/find-free-times.js';
import { stayOf, type Booking } from '../../../domain/booking.js';
import type { Seating } from '../../../domain/calendar.js';
import { withoutGaps, type Draft } from '../../../domain/draft.js';
import { Refusal } from '../../../domain/refusal.js';
import { sayTables } from '../../../domain/restaurant.js';
import { applyEdit as edited } from '../../../domain/shape-booking.js';
import { requireOpen } from '../../../domain/status.js';
import { sayWhen } from '../../../domain/wording.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { applyEditAction, openEditForm } from '../../views/actions/bookings.js';
import { askAboutChair } from '../../views/added-chair.js';
import { section } from '../../views/blocks.js';
import { offerBlocks } from '../../views/offers.js';
import { refusalReply } from '../../views/reply.js';
import { rememberOpen } from './remember.js';
import { showForm } from './show-form.js';
import { showChanged } from './show-outcome.js';
import { anotherTimeMayDo } from './take-booking.js';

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

/** Applies an edit, or says why not and offers the times at which it would work. */
export async function changeBooking(
  request: SlackRequest,
  booking: Booking,
  edit: Edit & Draft,
  seenVersion?: number,
): Promise<void> {
  const { id } = booking;
  try {
    await showChanged(
      request,
      await editBooking(request.deps, request.actor(), { id, seenVersion }, edit),
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    await rememberOpen(request, { intent: 'change', id, party: edit });
    if (error.kind === 'outgrownTable') return request.reply(askAboutChair(error, id, edit));
    if (!anotherTimeMayDo(error)) throw error;
    const after = edited(request.restaurant, booking, edit);
    const tableIds = after.pinned ? after.tableIds : [];
    const wish = { ...after, stayMinutes: stayOf(after), tableIds, bookingId: id };
    const times = booking.status === 'seated' ? [] : await findAlternatives(request, wish);
    const offer = {
      wantedDay: after.day,
      times: times.filter(
        (time) =>
          edit.size !== undefined || time.day !== booking.day || time.minute !== booking.minute,
      ),
      verb: 'move it',
      button: (label: string, seating: Seating) =>
        applyEditAction.button(label, { id, edit: { ...edit, ...seating } }),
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
            applyEditAction.button('Any table', { id, edit: { ...edit, tables: [] } }),
          openEditForm.button('Open the form', { id, edit: edit }),
        ),
      ),
    );
  }
}
