import { coversOf, usesInventory, type Booking } from '../../../../domain/booking.js';
import { addDays, type LocalDate, type Seating } from '../../../../domain/calendar.js';
import {
  coversCapAt,
  fits,
  isClosed,
  placesFor,
  slotsOn,
  stopAt,
} from '../../../../domain/inventory.js';
import { limitsRoom, type Places, type ViewContext } from '../../../../domain/restaurant.js';
import { adjustmentsOn } from '../../../../domain/setup/describe-day.js';
import { sayAdjustment } from '../../../../domain/setup/say-adjustment.js';
import { count, sayDate, sayTime } from '../../../../domain/wording.js';
import { actions, context, dotted, header, lines } from '../../../views/blocks.js';
import { firstSteps } from '../../../views/offers.js';
import { reply, type Reply } from '../../../views/reply.js';
import { inventoryButton } from '../actions.js';
import type { Viewer } from './inventory-list.js';

const MOST_ADJUSTMENTS = 20;

function slotRow(
  { restaurant, voice }: ViewContext,
  seating: Seating,
  places: readonly Places[],
  due: readonly Booking[],
): string {
  const sizes = due.map(({ size }) => size);
  const cap = coversCapAt(restaurant, seating);
  const stop = stopAt(restaurant, seating);
  const covers = coversOf(due);
  const most = Math.min(
    Math.max(0, ...places.map(({ maxSize }) => maxSize)),
    (cap ?? Infinity) - covers,
  );
  const largest = Array.from({ length: most }, (_, index) => index + 1).findLast(
    (size) => fits([...sizes, size], places) && !stopAt(restaurant, { ...seating, size }),
  );
  const room = largest ? `room for up to ${largest}` : 'full';
  return dotted(
    sayTime(seating.minute, voice),
    `${due.length} of ${count(placesFor(1, places), 'party', 'parties')}`,
    cap === undefined ? covers > 0 && count(covers, 'cover') : `${covers} of ${cap} covers`,
    places.length > 0 && (stop ? 'paused' : room),
  );
}

/** Booked against capacity, slot by slot. */
export function dayView(viewer: Viewer, day: LocalDate, bookings: readonly Booking[]): Reply {
  const { restaurant, voice, role } = viewer;
  const booked = bookings.filter(usesInventory);
  const slots = slotsOn(restaurant, day);
  const minutes = new Set([...slots.keys(), ...booked.map(({ minute }) => minute)]);
  const rows = [...minutes]
    .toSorted((a, b) => a - b)
    .map((minute) => {
      const due = booked.filter((booking) => booking.minute === minute);
      return slotRow(viewer, { day, minute }, slots.get(minute) ?? [], due);
    });
  const totals = `${count(booked.length, 'party', 'parties')}, ${count(coversOf(booked), 'cover')}`;
  const state = isClosed(restaurant, day) ? 'closed' : !rows.length && 'no inventory';
  const title = `${sayDate(day, voice)}: ${state || totals}`;
  const neighbour = (date: LocalDate) => inventoryButton(sayDate(date, voice, 'short'), date);
  return reply(
    title,
    header(title),
    ...firstSteps(viewer, role === 'manager'),
    ...lines(
      adjustmentsOn(viewer, day)
        .slice(0, MOST_ADJUSTMENTS)
        .map((one) => `${sayAdjustment(viewer, one)}.`),
    ),
    ...lines(rows),
    context(
      rows.length > 0 &&
        limitsRoom(restaurant) &&
        'A party also needs a table or seats: "/reserve availability" counts those.',
    ),
    actions(neighbour(addDays(day, -1)), neighbour(addDays(day, 1))),
  );
}
