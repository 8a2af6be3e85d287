import { z } from 'zod';
import { CANCELLERS, SOURCES, STATUSES, type Booking } from '../../domain/booking.js';
import { toClock, toWallTime } from '../../domain/calendar.js';
import { CODE_PATTERN } from '../../domain/code.js';
import { convertHours, isAllDay } from '../../domain/other-zone.js';
import type { Hours, Range } from '../../domain/restaurant.js';
import { instantsOf, wallTimeAt } from '../../domain/zone.js';
import { clock, endClock } from './fields.js';
import type { ApiRequest } from './route.js';

const day = z.iso.date();
const instant = z.iso.datetime();
const optionalText = z.string().nullable();

export const reservationSchema = z.object({
  code: z.string().regex(CODE_PATTERN),
  name: z.string(),
  email: optionalText,
  phone: optionalText,
  size: z.int(),
  date: day,
  time: clock,
  timezone: z.string(),
  status: z.enum(STATUSES),
  startsAt: instant,
  endsAt: instant,
  local: z
    .object({ date: day, time: clock, timezone: z.string(), serviceDay: day })
    .describe("The same moment on the restaurant's wall clock."),
  tables: z.array(z.string()),
  notes: optionalText,
  occasion: optionalText,
  source: z.enum(SOURCES),
  cancelledBy: z.enum(CANCELLERS).nullable(),
  createdAt: instant,
  warning: z.string().optional().describe('Present when a clock change repeats `time`.'),
});

export const inventorySchema = z.object({
  id: z.uuid(),
  startTime: clock,
  endTime: endClock,
  timezone: z.string(),
  maxSize: z.int(),
  maxParties: z.int(),
  every: z.int(),
  weekdays: z.array(z.int()),
  dates: z.array(day),
  local: z
    .object({ startTime: clock, endTime: endClock, timezone: z.string() })
    .describe("The range as it is stored, on the restaurant's wall clock."),
});

export const availabilitySchema = z.object({
  date: day,
  size: z.int(),
  timezone: z.string(),
  times: z.array(clock),
});

export const tableSchema = z.object({
  id: z.uuid(),
  name: z.string(),
  seats: z.int(),
  minParty: z.int(),
  area: optionalText,
  group: optionalText,
  walkInOnly: z.boolean(),
});

export const refusalSchema = z.object({ code: z.int(), error: z.string() });

const iso = (at: number) => new Date(at).toISOString();

/** Names each field, so that nothing added to a booking, such as its guest's token, leaks out. */
export function toReservation(
  { restaurant, zone }: ApiRequest,
  booking: Booking,
): z.output<typeof reservationSchema> {
  const { code, name, email, phone, size, status, notes, occasion, source, cancelledBy } = booking;
  const asked = wallTimeAt(booking.startsAt, zone);
  const time = toClock(asked.minute);
  const [first, second] = instantsOf(asked, zone);
  const which = first === booking.startsAt ? 'first' : 'second';
  return {
    code,
    name,
    email,
    phone,
    size,
    date: asked.date,
    time,
    timezone: zone,
    status,
    startsAt: iso(booking.startsAt),
    endsAt: iso(booking.endsAt),
    local: {
      date: toWallTime(booking).date,
      time: toClock(booking.minute),
      timezone: restaurant.settings.timezone,
      serviceDay: booking.day,
    },
    tables: booking.tableIds.flatMap((id) => restaurant.tableNames[id] ?? []),
    notes,
    occasion,
    source,
    cancelledBy,
    createdAt: iso(booking.createdAt),
    warning: second ? `${time} comes twice on that date. This is the ${which}.` : undefined,
  };
}

export function clocksOf(hours: Hours, timezone: string) {
  const endTime = isAllDay(hours) ? '24:00' : toClock(hours.end);
  return { startTime: toClock(hours.start), endTime, timezone };
}

export function toInventory(
  { restaurant, zone, now }: ApiRequest,
  range: Range,
): z.output<typeof inventorySchema> {
  const { id, maxSize, maxParties, every, weekdays, dates } = range;
  const ownZone = restaurant.settings.timezone;
  const asked = clocksOf(convertHours(range, ownZone, zone, now), zone);
  const local = clocksOf(range, ownZone);
  return { id, ...asked, maxSize, maxParties, every, weekdays, dates, local };
}
