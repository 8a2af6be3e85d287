import type { InventoryChanged } from '../../../../booking/setup/change-inventory.js';
import { comingDays, isOfTables, type NewAdjustment } from '../../../../domain/adjustment.js';
import { isClosed, planOf, rangesOf, stopOn } from '../../../../domain/inventory.js';
import { usualRangesOn } from '../../../../domain/plan-day.js';
import type { ViewContext } from '../../../../domain/restaurant.js';
import { adjustmentsOver, describeDay } from '../../../../domain/setup/describe-day.js';
import type { InventoryStep } from '../../../../domain/setup/inventory-change.js';
import type { InventoryDiff } from '../../../../domain/setup/inventory-diff.js';
import {
  sayAdjustedDays,
  sayAdjustment,
  type Speaker,
} from '../../../../domain/setup/say-adjustment.js';
import { sayDates } from '../../../../domain/setup/say-setup.js';
import { sayDate } from '../../../../domain/wording.js';
import { actions, clip, context, lines, present } from '../../../views/blocks.js';
import { changeLines } from '../../../views/inventory-change.js';
import { reply, type Reply } from '../../../views/reply.js';
import { inventoryButton, undoButton } from '../actions.js';
import { keepUsualButton, offerSwap } from './other-meanings.js';
import { sayRoom } from './table-list.js';

const DAYS_CHECKED = 14;
const MOST_WARNINGS = 5;

const sayStill = (speaker: Speaker, adjustment: NewAdjustment) =>
  `⚠️ This still holds: ${sayAdjustment(speaker, adjustment)}.`;

export function sayNoChange({ voice }: ViewContext, steps: readonly InventoryStep[]): string {
  const [asked] = adjustmentsIn(steps);
  const when = asked
    ? ` ${sayAdjustedDays(asked.days, voice).replace(/^every day$/, 'on any day')}`
    : '';
  if (asked?.effect.kind === 'open') return `Nothing changed: there was no such closure${when}.`;
  if (asked?.effect.kind === 'resume') return `Nothing changed: there was no pause${when} to lift.`;
  return asked?.effect.kind === 'cap-covers'
    ? 'Nothing changed: covers have no cap.'
    : 'Nothing changed: it was so already.';
}

function adjustmentsIn(steps: readonly InventoryStep[]): NewAdjustment[] {
  return steps.flatMap((step) => (step.kind === 'add-adjustment' ? [step.adjustment] : []));
}

/** Dates take either their own ranges or the usual ones, which is easy to forget from either side. */
function rangeRemarks({ restaurant, voice }: ViewContext, { before, after }: InventoryDiff) {
  const coming = (dates: string[]) =>
    [...new Set(dates)].filter((day) => day >= voice.today).toSorted();
  const datesOf = (rows: typeof after) => coming(rangesOf(rows).flatMap(({ dates }) => dates));
  const special = datesOf(restaurant);
  const replaced = datesOf(after).filter((day) => usualRangesOn(restaurant, day).length > 0);
  const skipped = special.filter((day) => usualRangesOn(after, day).length > 0);
  const usualAgain = datesOf(before).filter(
    (day) => !special.includes(day) && usualRangesOn(restaurant, day).length > 0,
  );
  return {
    replacesUsual: replaced.length > 0,
    remarks: [
      ...adjustmentsOver({ restaurant, voice }, after.ranges)
        .slice(0, MOST_WARNINGS)
        .map((one) => sayStill({ restaurant, voice }, one)),
      replaced.length > 0 &&
        `⚠️ A date's own ranges replace the usual ones: on ${sayDates(replaced, voice)} only ranges given for that date apply.`,
      skipped.length > 0 && `Not on dates with ranges of their own: ${sayDates(skipped, voice)}.`,
      usualAgain.length > 0 && `The usual ranges apply again on ${sayDates(usualAgain, voice)}.`,
    ],
  };
}

/** What still keeps bookings out of the days that an adjustment was meant to open or add to. */
function stillShut(ctx: ViewContext, { days, effect }: NewAdjustment): string[] {
  const { restaurant, voice } = ctx;
  const opens = effect.kind === 'open' || effect.kind === 'resume';
  if (!opens && !('every' in effect) && effect.kind !== 'add-places') return [];
  // Someone who resumes every day knows of the days that are closed.
  if (opens && days.kind !== 'dates') return [];
  const coming = comingDays(days, voice.today).slice(0, DAYS_CHECKED);
  const stops = new Set(coming.flatMap((day) => stopOn(restaurant, day) ?? []));
  const empty = coming.filter(
    (day) => planOf(restaurant, day).seatings.size === 0 && !isClosed(restaurant, day),
  );
  return present([
    ...[...stops].map((stop) => sayStill(ctx, stop)),
    empty.length > 0 &&
      `⚠️ There is no inventory on ${sayDates(empty, voice)}. Add some, as in "/inventory add 5pm-10pm 3 parties of 4 on ${empty[0]}".`,
  ]);
}

function tableRemarks({ restaurant: { tables } }: ViewContext, { before, after }: InventoryDiff) {
  const areAdded = after.tables.length > before.tables.length;
  const narrows = before.tables.some((was) =>
    after.tables.some(
      (is) =>
        is.id === was.id && (is.minParty > was.minParty || (is.walkInOnly && !was.walkInOnly)),
    ),
  );
  return [
    areAdded && `The room has ${sayRoom(tables)}.`,
    areAdded &&
      tables.length === after.tables.length &&
      'From now on a booking needs a table as well as inventory, so add them all.',
    narrows && 'A party already booked there keeps the table if it has enough seats.',
    before.tables.length > 0 &&
      tables.length === 0 &&
      'With no tables left, inventory alone decides. Every booking stands.',
  ];
}

/** The first day that an adjustment changes in part, as it now is. */
function firstDayNow(ctx: ViewContext, adjustments: readonly NewAdjustment[]) {
  const partial = adjustments.find(
    (one) =>
      !isOfTables(one) &&
      one.effect.kind !== 'cap-covers' &&
      (one.hours.kind !== 'all' || 'parties' in one.effect || 'by' in one.effect),
  );
  const [day] = partial ? comingDays(partial.days, ctx.voice.today) : [];
  if (!day) return undefined;
  return context(
    [`${sayDate(day, ctx.voice, 'short')} is now:`, ...describeDay(ctx, day)].join('\n'),
  );
}

/** The answer to a change that was made. */
export function changeOutcome(
  ctx: ViewContext,
  steps: readonly InventoryStep[],
  { changeId, diff, isUndo }: InventoryChanged,
): Reply {
  const asked = adjustmentsIn(steps);
  const [first = sayNoChange(ctx, steps), ...rest] = changeLines(ctx, diff);
  const lead = isUndo ? `Undone. ${first}` : first;
  const { replacesUsual, remarks } = rangeRemarks(ctx, diff);
  const swap = offerSwap(ctx.voice, steps, changeId);
  const ofTables = [diff.before, diff.after].some(
    ({ tables, blocks }) => tables.length + blocks.length > 0,
  );
  return reply(
    clip([lead, ...rest].join(' '), 1000),
    ...lines([
      lead,
      ...rest,
      swap?.warning,
      ...remarks,
      ...asked.flatMap((one) => stillShut(ctx, one)),
    ]),
    context(
      asked.some(({ effect }) => effect.kind === 'pause') && 'Bookings already made stand.',
      ...tableRemarks(ctx, diff),
    ),
    changeId && firstDayNow(ctx, asked),
    actions(
      swap?.button,
      replacesUsual && keepUsualButton(steps, changeId),
      changeId && !isUndo && undoButton(changeId),
      ofTables
        ? inventoryButton('See the tables', 'tables')
        : inventoryButton('See the inventory', 'list'),
    ),
  );
}
