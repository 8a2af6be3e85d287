import { z } from 'zod';
import { changeInventory } from '../../booking/setup/change-inventory.js';
import { GRID_MINUTES, MINUTE_MS } from '../../domain/calendar.js';
import { rangesOf } from '../../domain/inventory.js';
import { LIMITS } from '../../domain/limits.js';
import { convertHours, isAllDay } from '../../domain/other-zone.js';
import { Refusal } from '../../domain/refusal.js';
import { offsetAt } from '../../domain/zone.js';
import {
  clock,
  date,
  endClock,
  fieldsOf,
  minutesOf,
  size,
  timezone,
  wholeNumber,
} from './fields.js';
import { inventorySchema, tableSchema, toInventory } from './records.js';
import { defineRoute, zoneOnly } from './route.js';

const newRange = fieldsOf({
  startTime: clock.describe('The first seating.'),
  endTime: endClock.describe('Seatings run up to this time, without it. It may be past midnight.'),
  maxSize: size.describe('The largest party that one of these places takes.'),
  maxParties: wholeNumber(LIMITS.parties).describe('Places at each seating.'),
  every: z.literal([15, 30, 60], 'must be 15, 30 or 60').default(GRID_MINUTES),
  weekdays: z
    .array(wholeNumber(7), 'must be a list of numbers from 1, Monday, to 7')
    .default([])
    .describe("The restaurant's service days, from 1, Monday, to 7. Default: every day."),
  dates: z
    .array(date, 'must be a list of dates')
    .default([])
    .describe("The restaurant's service days. A date with ranges of its own uses only those."),
  timezone,
});

const add = defineRoute(
  {
    name: 'addInventory',
    method: 'post',
    path: '/inventories',
    summary: "Add a range. It is stored on the restaurant's wall clock, at today's offset.",
    input: newRange,
    answer: inventorySchema,
  },
  async (call, { startTime, endTime, maxSize, maxParties, every, weekdays, dates }) => {
    const { deps, actor, zone, now } = call;
    const ownZone = call.restaurant.settings.timezone;
    const asked = { start: minutesOf(startTime), end: minutesOf(endTime) };
    const shift = (offsetAt(now, ownZone) - offsetAt(now, zone)) / MINUTE_MS;
    if (isAllDay(asked) && shift % every !== 0) {
      const message = `A whole day is stored from the restaurant's midnight, which would move these seatings. Send it with the timezone ${ownZone}.`;
      throw new Refusal('badRange', message);
    }
    const hours = convertHours(asked, zone, ownZone, now);
    const places = [{ maxSize, maxParties }];
    const added = await changeInventory(deps, actor, [
      { kind: 'add-ranges', ...hours, every, weekdays, dates, places },
    ]);
    const [range] = added.ranges;
    if (!range) throw new Error('One size was sent, and no range came back.');
    return toInventory(call, range);
  },
);

const list = defineRoute(
  {
    name: 'listInventories',
    method: 'get',
    path: '/inventories',
    summary: 'List the ranges.',
    input: zoneOnly,
    answer: z.array(inventorySchema),
  },
  (call) => rangesOf(call.restaurant).map((range) => toInventory(call, range)),
);

const remove = defineRoute(
  {
    name: 'removeInventory',
    method: 'delete',
    path: '/inventories/:id',
    summary: 'Remove a range. Refused while bookings need it.',
    input: zoneOnly,
    answer: inventorySchema,
  },
  async (call) => {
    const { diff } = await changeInventory(call.deps, call.actor, [
      { kind: 'remove-range', id: call.ref },
    ]);
    const [range] = rangesOf(diff.before);
    if (!range) throw new Error('A range was removed, and none came back.');
    return toInventory(call, range);
  },
);

const tables = defineRoute(
  {
    name: 'listTables',
    method: 'get',
    path: '/tables',
    summary: 'List the tables.',
    input: zoneOnly,
    answer: z.array(tableSchema),
  },
  ({ restaurant }) => restaurant.tables.map((table) => tableSchema.parse(table)),
);

export const setupRoutes = [add, list, remove, tables];
