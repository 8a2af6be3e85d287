import { z } from 'zod';
import { findFreeTimes } from '../../booking/reservations/find-free-times.js';
import { listDays } from '../../booking/reservations/list-bookings.js';
import { datesThrough, toClock } from '../../domain/calendar.js';
import { serviceDaysOf } from '../../domain/other-zone.js';
import { instantAt } from '../../domain/restaurant.js';
import { nearestInstant, wallTimeAt } from '../../domain/zone.js';
import { date, fieldsOf, size, timezone } from './fields.js';
import { availabilitySchema, reservationSchema, toReservation } from './records.js';
import { defineRoute } from './route.js';

const calendarDate = date.describe("A calendar date in the request's zone.");
const digits = (value: unknown) =>
  typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;

const list = defineRoute(
  {
    name: 'listReservations',
    method: 'get',
    path: '/reservations',
    summary: 'List the bookings that start on a date, whatever their status, in order of time.',
    input: fieldsOf({ date: calendarDate, timezone }),
    answer: z.array(reservationSchema),
  },
  async (call, query) => {
    const bookings = await listDays(call, ...serviceDaysOf(call.restaurant, query.date, call.zone));
    return bookings
      .filter(({ startsAt }) => wallTimeAt(startsAt, call.zone).date === query.date)
      .map((booking) => toReservation(call, booking));
  },
);

const availability = defineRoute(
  {
    name: 'getAvailability',
    method: 'get',
    path: '/availability',
    summary: 'List the times on a date at which a party of this size can be booked.',
    input: fieldsOf({ date: calendarDate, size: z.preprocess(digits, size), timezone }),
    answer: availabilitySchema,
  },
  async (call, query) => {
    const { restaurant, zone } = call;
    const times: string[] = [];
    for (const day of datesThrough(...serviceDaysOf(restaurant, query.date, zone))) {
      for (const minute of await findFreeTimes(call, { day, size: query.size })) {
        const instant = instantAt(restaurant, { day, minute });
        const wall = wallTimeAt(instant, zone);
        // The second of a repeated time has no name in this zone: sent back, it means the first.
        const isNamed = nearestInstant(wall, zone) === instant;
        if (wall.date === query.date && isNamed) times.push(toClock(wall.minute));
      }
    }
    return { date: query.date, size: query.size, timezone: zone, times };
  },
);

export const dayRoutes = [list, availability];
