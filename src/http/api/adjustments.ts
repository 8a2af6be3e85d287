import { z } from 'zod';
import { changeInventory } from '../../booking/setup/change-inventory.js';
import {
  adjustedDaysSchema,
  type Adjustment,
  type NewAdjustment,
} from '../../domain/adjustment.js';
import { GRID_MINUTES } from '../../domain/calendar.js';
import { LIMITS } from '../../domain/limits.js';
import { convertHours } from '../../domain/other-zone.js';
import { currentAdjustments } from '../../domain/setup/change-adjustments.js';
import { tablesBy } from '../../domain/setup/change-tables.js';
import { without } from '../../domain/setup/inventory-diff.js';
import { sayAdjustment } from '../../domain/setup/say-adjustment.js';
import {
  clock,
  date,
  endClock,
  fieldsOf,
  minutesOf,
  size,
  text,
  timezone,
  wholeNumber,
} from './fields.js';
import { clocksOf } from './records.js';
import { defineRoute, zoneOnly, type ApiRequest } from './route.js';

const kind = <K extends string, S extends z.ZodRawShape>(name: K, shape: S) =>
  fieldsOf({ kind: z.literal(name), ...shape });
const kinds = (...names: string[]) => `must be one of: ${names.join(', ')}`;

const whole = z.int('must be a whole number');
const weekdays = z
  .array(wholeNumber(7), 'must be a list of numbers from 1, Monday, to 7')
  .default([]);
const monthDay = text.regex(/^\d\d-\d\d$/, 'must be written MM-DD');
const places = { maxSize: size, maxParties: wholeNumber(LIMITS.parties) };
const every = z.literal([15, 30, 60], 'must be 15, 30 or 60').default(GRID_MINUTES);
const newHours = {
  every,
  places: z
    .array(fieldsOf(places), 'must be a list')
    .default([])
    .describe('Default: those of the nearest usual range.'),
};

const days = z.discriminatedUnion(
  'kind',
  [
    kind('dates', { dates: z.array(date, 'must be a list of dates') }),
    kind('span', {
      first: date.optional().describe('Default: today.'),
      last: date.nullable().default(null),
      weekdays,
    }),
    kind('yearly', { first: monthDay, last: monthDay, weekdays }),
  ],
  kinds('dates', 'span', 'yearly'),
);
const hours = z.discriminatedUnion(
  'kind',
  [
    kind('all', {}),
    kind('service', { name: text }),
    kind('between', { startTime: clock, endTime: endClock }),
  ],
  kinds('all', 'service', 'between'),
);
const scope = z.discriminatedUnion(
  'kind',
  [
    kind('everything', {}),
    kind('sizes', { least: size, most: size.nullable().default(null) }),
    kind('area', { area: text }),
    kind('tables', {
      tables: z.array(text, 'must be a list of names').min(1, 'must name a table'),
    }),
    kind('online', {}),
  ],
  kinds('everything', 'sizes', 'area', 'tables', 'online'),
);
const effects = [
  kind('close', {}),
  kind('pause', {}),
  kind('open', {}),
  kind('resume', {}),
  kind('add-hours', newHours),
  kind('replace-hours', { ...newHours, service: text.optional() }),
  kind('add-places', places),
  kind('set-parties', { parties: whole }),
  kind('shift-parties', { by: whole }),
  kind('cap-covers', { covers: whole.nullable() }),
  kind('name-service', { name: text }),
] as const;

const newAdjustment = fieldsOf({
  days: days.describe("The restaurant's service days."),
  hours: hours.default({ kind: 'all' }),
  scope: scope.default({ kind: 'everything' }),
  effect: z.discriminatedUnion(
    'kind',
    effects,
    kinds(...effects.map(({ shape }) => shape.kind.value)),
  ),
  reason: text
    .nullable()
    .default(null)
    .describe('For staff. Refusals repeat it, so keep them from guests.'),
  timezone,
});

const adjustmentRecord = z.object({
  id: z
    .uuid()
    .nullable()
    .describe('Null where a request only removed adjustments, or found none to lift.'),
  days: adjustedDaysSchema,
  hours,
  scope,
  effect: z.discriminatedUnion('kind', [...effects, kind('dated-range', { every, ...places })]),
  reason: z.string().nullable(),
  timezone: z.string(),
  summary: z.string().describe("In words, on the restaurant's wall clock."),
});

function toRecord(call: ApiRequest, adjustment: NewAdjustment & Partial<Adjustment>) {
  const { restaurant, zone, now } = call;
  const { id = null, hours: when, scope: what } = adjustment;
  const clocks =
    when.kind === 'between' &&
    clocksOf(convertHours(when, restaurant.settings.timezone, zone, now), zone);
  return adjustmentRecord.parse({
    ...adjustment,
    id,
    hours: clocks
      ? { kind: 'between', startTime: clocks.startTime, endTime: clocks.endTime }
      : when,
    scope:
      what.kind === 'tables'
        ? { kind: 'tables', tables: what.tableIds.map((one) => restaurant.tableNames[one]) }
        : what,
    timezone: zone,
    summary: sayAdjustment(call, adjustment),
  });
}

function fromRequest(
  { restaurant, zone, now, voice }: ApiRequest,
  input: z.output<typeof newAdjustment>,
): NewAdjustment {
  const { days: on, hours: when, scope: what, effect, reason } = input;
  const between = (startTime: string, endTime: string) =>
    convertHours(
      { start: minutesOf(startTime), end: minutesOf(endTime) },
      zone,
      restaurant.settings.timezone,
      now,
    );
  return {
    days: on.kind === 'span' ? { ...on, first: on.first ?? voice.today } : on,
    hours:
      when.kind === 'between'
        ? { kind: 'between', ...between(when.startTime, when.endTime) }
        : when,
    scope:
      what.kind === 'tables'
        ? {
            kind: 'tables',
            tableIds: tablesBy(restaurant.tables, { names: what.tables }).map(({ id }) => id),
          }
        : what,
    effect,
    reason,
  };
}

const add = defineRoute(
  {
    name: 'addAdjustment',
    method: 'post',
    path: '/adjustments',
    summary: 'Depart from the usual week. Refused if bookings would no longer fit.',
    input: newAdjustment,
    answer: adjustmentRecord,
  },
  async (call, input) => {
    const adjustment = fromRequest(call, input);
    const { diff } = await changeInventory(call.deps, call.actor, [
      { kind: 'add-adjustment', adjustment },
    ]);
    return toRecord(
      call,
      without(diff.after.adjustments, diff.before.adjustments)[0] ?? adjustment,
    );
  },
);

const list = defineRoute(
  {
    name: 'listAdjustments',
    method: 'get',
    path: '/adjustments',
    summary: 'List the adjustments that are not over, in the order that they apply.',
    input: zoneOnly,
    answer: z.array(adjustmentRecord),
  },
  (call) => currentAdjustments(call).map((one) => toRecord(call, one)),
);

const remove = defineRoute(
  {
    name: 'removeAdjustment',
    method: 'delete',
    path: '/adjustments/:id',
    summary: 'Remove an adjustment. Refused while bookings need it.',
    input: zoneOnly,
    answer: adjustmentRecord,
  },
  async (call) => {
    const { diff } = await changeInventory(call.deps, call.actor, [
      { kind: 'remove-adjustment', id: call.ref },
    ]);
    const [removed] = without(diff.before.adjustments, diff.after.adjustments);
    if (!removed) throw new Error('An adjustment was removed, and none came back.');
    return toRecord(call, removed);
  },
);

export const adjustmentRoutes = [add, list, remove];
