import { findFreeTimes } from '../../../booking/reservations/find-free-times.js';
import { toWallTime, type LocalDate } from '../../../domain/calendar.js';
import { slotsOn } from '../../../domain/inventory.js';
import { LIMITS } from '../../../domain/limits.js';
import { seatingAt } from '../../../domain/restaurant.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { openBookingForm, openEditForm } from '../../views/actions/bookings.js';
import { actions, section } from '../../views/blocks.js';
import { firstSteps } from '../../views/offers.js';
import { question } from '../../views/questions.js';
import { say } from '../../views/reply.js';
import { bookingModal, type FormData } from './views/booking-form.js';

/** The service day, or in the small hours the coming one, once last night has no seating left. */
export function dayToOffer({ restaurant, now }: SlackRequest): LocalDate {
  const seating = seatingAt(restaurant, now);
  const isRunning = [...slotsOn(restaurant, seating.day).keys()].some((at) => at >= seating.minute);
  return isRunning ? seating.day : toWallTime(seating).date;
}

async function timesToOffer(
  request: SlackRequest,
  { draft, editing }: FormData,
): Promise<number[]> {
  const { day, size = 1, stayMinutes } = draft;
  if (!day) return [];
  const keepsStay =
    !editing || stayMinutes !== editing.base.stayMinutes || size === editing.base.size;
  const wish = {
    day,
    size,
    stayMinutes: keepsStay ? stayMinutes : undefined,
    bookingId: editing?.id,
  };
  const free = await findFreeTimes(request, wish);
  // A booking can keep its own time, even one that has passed or that a walk-in took off the grid.
  const own = editing?.base.day === day ? editing.base.minute : undefined;
  return own === undefined || free.includes(own) ? free : [...free, own].toSorted((a, b) => a - b);
}

/** Shows the booking form; `why` is a line above it. Where no form can open, a button opens it. */
export async function showForm(request: SlackRequest, data: FormData, why?: string): Promise<void> {
  const { draft, typed, editing } = data;
  if (
    draft.size !== undefined &&
    !(Number.isInteger(draft.size) && draft.size >= 1 && draft.size <= LIMITS.partySize)
  ) {
    return showForm(request, { ...data, draft: { ...draft, size: undefined } }, why);
  }
  const above = [
    ...(why ? [section(why)] : []),
    ...firstSteps(request, request.role === 'manager').slice(0, 1),
  ];
  const modal = bookingModal(request, data, await timesToOffer(request, data), above);
  const look = { style: 'primary' } as const;
  const otherwise = editing
    ? say(
        why ?? `What should change for ${editing.base.name}?`,
        actions(openEditForm.button('Open the form', { id: editing.id, edit: draft }, look)),
      )
    : question(
        request,
        why ?? 'The booking form is one press away.',
        draft,
        openBookingForm.button('Open the form', { draft, typed, why }, look) ??
          openBookingForm.button('Open the form', { draft }, look),
      );
  await request.showModal(modal, otherwise);
}
