import { everyDayFrom, isOfTables } from '../../../../domain/adjustment.js';
import type { Booking } from '../../../../domain/booking.js';
import { isPaused } from '../../../../domain/inventory.js';
import { Refusal } from '../../../../domain/refusal.js';
import { sayTables, type ViewContext } from '../../../../domain/restaurant.js';
import { adjusting, type InventoryStep } from '../../../../domain/setup/inventory-change.js';
import { sayDates, sayPartyWithCode } from '../../../../domain/setup/say-setup.js';
import { count } from '../../../../domain/wording.js';
import { actions, clip, context, lines, type Block } from '../../../views/blocks.js';
import { refusalReply, type Reply } from '../../../views/reply.js';
import { changeButton } from '../actions.js';
import { keepUsualButton } from './other-meanings.js';

const MOST_ROWS = 60;
/** As many dates as one button can carry. */
const MOST_PAUSED_DAYS = 120;

const daysOf = (bookings: readonly Booking[]) => [...new Set(bookings.map(({ day }) => day))];

/** One line each; past `MOST_ROWS`, where to find the rest. */
function rows(
  { voice }: ViewContext,
  bookings: readonly Booking[],
  more?: (booking: Booking) => string,
) {
  const shown = bookings
    .slice(0, MOST_ROWS)
    .map(
      (one) => sayPartyWithCode({ ...one, name: clip(one.name, 40) }, voice) + (more?.(one) ?? ''),
    );
  const rest = bookings.slice(MOST_ROWS);
  const days = daysOf(rest);
  if (rest.length === 0) return shown;
  const pointer = `And ${rest.length} more on ${sayDates(days, voice, 40)}. "/reserve list ${days[0]}" shows a whole day.`;
  return [...shown, pointer];
}

/** Why the planner did not move a party itself. */
function sayFixed({ restaurant }: ViewContext, { status, pinned, tableIds }: Booking): string {
  const how = status === 'seated' ? 'seated at' : pinned && 'pinned to';
  return how && tableIds.length > 0 ? `, ${how} ${sayTables(restaurant, tableIds)}` : '';
}

/** The same closures as pauses; for any other change, a pause of the days that hold the bookings. */
function pauseInstead(
  ctx: ViewContext,
  steps: readonly InventoryStep[],
  bookings: readonly Booking[],
) {
  const pause = { kind: 'pause' } as const;
  const closures = steps.flatMap((step) =>
    step.kind === 'add-adjustment' &&
    step.adjustment.effect.kind === 'close' &&
    !isOfTables(step.adjustment)
      ? [step.adjustment]
      : [],
  );
  if (closures.length > 0 && closures.length === steps.length) {
    return changeButton.button(
      'Pause new bookings instead',
      closures.map((one) => adjusting({ ...one, effect: pause })),
    );
  }
  const dates = daysOf(bookings).filter((day) => !isPaused(ctx.restaurant, day));
  if (dates.length === 0) return undefined;
  if (dates.length > MOST_PAUSED_DAYS) {
    return changeButton.button('Pause all new bookings', [
      adjusting({ days: everyDayFrom(ctx.voice.today), effect: pause }),
    ]);
  }
  const which = dates.length === 1 ? sayDates(dates, ctx.voice) : `these ${dates.length} days`;
  return changeButton.button(`Pause ${which} instead`, [
    adjusting({ days: { kind: 'dates', dates }, effect: pause }),
  ]);
}

/** `ofTables` marks a change to the tables, for which a pause is no substitute. */
export function inTheWay(
  ctx: ViewContext,
  steps: readonly InventoryStep[],
  bookings: readonly Booking[],
  ofTables: boolean,
): Reply {
  const pause = !ofTables && pauseInstead(ctx, steps, bookings);
  const fixed = ofTables && bookings.find((one) => sayFixed(ctx, one));
  const them = bookings.length === 1 ? 'it' : 'them';
  const orPause = pause ? ', or pause new bookings instead' : '';
  const message = `Nothing was changed: ${count(bookings.length, 'booking')} would have no place. Move or cancel ${them} first${orPause}.`;
  return refusalReply(
    new Refusal('bookingsInTheWay', message),
    ...lines(rows(ctx, bookings, (one) => sayFixed(ctx, one))),
    fixed &&
      context(
        `I never move a seated or pinned party. Give it a table with "/reserve change ${fixed.code} table NAME".`,
      ),
    actions(keepUsualButton(steps), pause),
  );
}

interface Shown {
  moved: Booking[];
  /** By booking id, the tables that it had. */
  from: Map<string, string[]>;
  tableless: Booking[];
}

export function effectBlocks(ctx: ViewContext, { moved, from, tableless }: Shown): Block[] {
  const { restaurant } = ctx;
  const had = ({ id }: Booking) => sayTables(restaurant, from.get(id) ?? []);
  const has = ({ tableIds }: Booking) => sayTables(restaurant, tableIds);
  const placed = moved.filter(has);
  const group = (title: string, bookings: Booking[], more?: (booking: Booking) => string) =>
    bookings.length > 0 ? lines([title, ...rows(ctx, bookings, more)]) : [];
  return [
    ...group('Moved to make it fit:', placed.filter(had), (one) => `: ${had(one)} → ${has(one)}`),
    ...group(
      'Given a table:',
      placed.filter((one) => !had(one)),
      (one) => `: ${has(one)}`,
    ),
    ...group(
      `⚠️ Still booked, but with no table yet. I'll seat ${tableless.length === 1 ? 'it' : 'them'} as you add tables:`,
      tableless,
    ),
  ];
}
