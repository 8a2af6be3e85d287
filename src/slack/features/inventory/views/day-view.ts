import { coversOf, usesInventory, type Booking } from '../../../../domain/booking.js';
import { addDays, type LocalDate } from '../../../../domain/calendar.js';
import {
  coversCapAt,
  fits,
  isPaused,
  placesFor,
  rangesOn,
  slotsOn,
} from '../../../../domain/inventory.js';
import { limitsRoom, type Places, type ViewContext } from '../../../../domain/restaurant.js';
import { count, sayDate, sayTime } from '../../../../domain/wording.js';
import { actions, context, dotted, header, lines } from '../../../views/blocks.js';
import { firstSteps } from '../../../views/offers.js';
import { reply, type Reply } from '../../../views/reply.js';
import { inventoryButton } from '../actions.js';
import type { Viewer } from './inventory-list.js';

function slotRow(
  { restaurant, voice }: ViewContext,
  minute: number,
  places: readonly Places[],
  due: readonly Booking[],
): string {
  const sizes = due.map(({ size }) => size);
  const cap = coversCapAt(restaurant, minute);
  const covers = coversOf(due);
  const open = places
    .map(({ maxSize }) => maxSize)
    .filter((size) => fits([...sizes, size], places));
  const largest = Math.min(Math.max(0, ...open), (cap ?? Infinity) - covers);
  return dotted(
    sayTime(minute, voice),
    `${due.length} of ${count(placesFor(1, places), 'party', 'parties')}`,
    cap === undefined ? covers > 0 && count(covers, 'cover') : `${covers} of ${cap} covers`,
    places.length > 0 && (largest > 0 ? `room for up to ${largest}` : 'full'),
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
      return slotRow(viewer, minute, slots.get(minute) ?? [], due);
    });
  const totals = `${count(booked.length, 'party', 'parties')}, ${count(coversOf(booked), 'cover')}`;
  const state = restaurant.closedDays.includes(day) ? 'closed' : !rows.length && 'no inventory';
  const title = `${sayDate(day, voice)}: ${state || totals}`;
  const neighbour = (date: LocalDate) => inventoryButton(sayDate(date, voice, 'short'), date);
  return reply(
    title,
    header(title),
    ...firstSteps(viewer, role === 'manager'),
    ...lines([isPaused(restaurant, day) && '⚠️ New bookings are paused.', ...rows]),
    context(
      rangesOn(restaurant, day).some(({ dates }) => dates.length > 0) &&
        'This date has ranges of its own.',
      restaurant.extras.some((extra) => extra.day === day) && 'One-off places are included.',
      rows.length > 0 &&
        limitsRoom(restaurant) &&
        'A party also needs a table or seats: "/reserve availability" counts those.',
    ),
    actions(neighbour(addDays(day, -1)), neighbour(addDays(day, 1))),
  );
}
