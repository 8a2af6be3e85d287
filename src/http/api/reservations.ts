import { z } from 'zod';
import { bookParty } from '../../booking/reservations/book-party.js';
import { editBooking } from '../../booking/reservations/edit-booking.js';
import { setStatus } from '../../booking/reservations/set-status.js';
import { loadBooking } from '../../booking/store/load-bookings.js';
import type { Booking } from '../../domain/booking.js';
import { CODE_PATTERN } from '../../domain/code.js';
import { seatingFrom } from '../../domain/other-zone.js';
import { Refusal } from '../../domain/refusal.js';
import { wallTimeAt } from '../../domain/zone.js';
import { normalisePhone } from '../../language/phone.js';
import { clock, date, fieldsOf, minutesOf, size, text, timezone } from './fields.js';
import { reservationSchema, toReservation } from './records.js';
import { defineRoute, zoneOnly, type ApiRequest } from './route.js';

const MOST_MOVE_TRIES = 5;
const optional = text.nullable().optional();

const party = fieldsOf({
  name: text,
  email: optional.describe('A new booking needs this or `phone`.'),
  phone: optional.describe("Without a country code, it is read by the restaurant's locale."),
  size,
  date,
  time: clock,
  notes: optional,
  occasion: optional,
  allergies: optional.describe("Added to the guest's profile, and never sent back."),
  timezone,
});
const changes = party.partial();
type Changes = z.output<typeof changes>;

function refOf({ ref }: ApiRequest): { code: string } {
  if (CODE_PATTERN.test(ref.toUpperCase())) return { code: ref };
  throw new Refusal('notFound', 'That is not a booking code. One looks like ANNA-12345.');
}

/** An empty contact is none. A phone that can't be read goes on as '', which the book refuses. */
function detailsOf({ restaurant }: ApiRequest, given: Changes) {
  const { name, email, phone, notes, occasion, allergies } = given;
  const dialled = phone ? (normalisePhone(phone, restaurant.settings.locale) ?? '') : null;
  const contact = {
    email: email === '' ? null : email,
    phone: phone === undefined ? undefined : dialled,
  };
  return { name, size: given.size, ...contact, notes, occasion, allergies };
}

const create = defineRoute(
  {
    name: 'createReservation',
    method: 'post',
    path: '/reservations',
    summary: 'Book a party. It is confirmed at once.',
    input: party.extend({
      textConsent: z
        .boolean('must be true or false')
        .optional()
        .describe('The guest agrees to text messages at `phone`.'),
    }),
    answer: reservationSchema,
  },
  async (call, given) => {
    if (!given.email && !given.phone) {
      throw new Refusal('missingField', '"email" is missing. Send it, or "phone".');
    }
    const wall = { date: given.date, minute: minutesOf(given.time) };
    const seating = seatingFrom(call.restaurant, wall, call.zone);
    const input = { ...detailsOf(call, given), name: given.name, size: given.size, ...seating };
    const { booking } = await bookParty(call.deps, call.actor, input, {
      source: 'api',
      textConsent: given.textConsent,
    });
    return toReservation(call, booking);
  },
);

/** A date without a time, or the reverse, keeps the other half as it reads in the request's zone. */
async function change(call: ApiRequest, given: Changes, tries = 1): Promise<Booking> {
  const { deps, actor, restaurant, zone } = call;
  const present = await loadBooking(call, refOf(call));
  const was = wallTimeAt(present.startsAt, zone);
  const wall = {
    date: given.date ?? was.date,
    minute: given.time ? minutesOf(given.time) : was.minute,
  };
  const seating = given.date || given.time ? seatingFrom(restaurant, wall, zone) : {};
  const keepsHalf = Boolean(given.date) !== Boolean(given.time);
  const target = { id: present.id, seenVersion: keepsHalf ? present.version : undefined };
  try {
    const edit = { ...detailsOf(call, given), ...seating };
    return (await editBooking(deps, actor, target, edit)).booking;
  } catch (error) {
    const isStale = error instanceof Refusal && error.kind === 'changedMeanwhile';
    if (isStale && tries < MOST_MOVE_TRIES) return change(call, given, tries + 1);
    throw error;
  }
}

const one = { path: '/reservations/:code', answer: reservationSchema };

const read = defineRoute(
  { ...one, name: 'getReservation', method: 'get', summary: 'Read a booking.', input: zoneOnly },
  async (call) => toReservation(call, await loadBooking(call, refOf(call))),
);

const update = defineRoute(
  {
    ...one,
    name: 'changeReservation',
    method: 'patch',
    summary: 'Change a booking. All of the change happens, or none.',
    input: changes,
  },
  async (call, given) => toReservation(call, await change(call, given)),
);

const cancel = defineRoute(
  {
    ...one,
    name: 'cancelReservation',
    method: 'delete',
    summary: 'Cancel a booking. Cancelling it again changes nothing.',
    input: fieldsOf({
      by: z.enum(['guest', 'restaurant'], 'must be guest or restaurant').default('guest'),
      timezone,
    }),
  },
  async (call, { by }) => {
    const { booking } = await setStatus(call.deps, call.actor, refOf(call), 'cancel', { by });
    return toReservation(call, booking);
  },
);

export const reservationRoutes = [create, read, update, cancel];
