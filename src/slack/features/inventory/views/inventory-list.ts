import { newAdjustmentSchema, type Adjustment } from '../../../../domain/adjustment.js';
import { rangesOf } from '../../../../domain/inventory.js';
import type { Range, ViewContext } from '../../../../domain/restaurant.js';
import { currentAdjustments } from '../../../../domain/setup/change-adjustments.js';
import { sayAdjustment } from '../../../../domain/setup/say-adjustment.js';
import {
  sayDays,
  sayHours,
  sayPlaces,
  sayRanges,
  saySeatings,
} from '../../../../domain/setup/say-setup.js';
import { count } from '../../../../domain/wording.js';
import type { SlackRequest } from '../../../transport/slack-request.js';
import { actions, context, header, markup, sayWho, section } from '../../../views/blocks.js';
import { firstSteps } from '../../../views/offers.js';
import { pageButtons, pageOf } from '../../../views/page.js';
import { reply, type Reply } from '../../../views/reply.js';
import {
  inventoryButton,
  openAdjustmentForm,
  openRangeForm,
  removeAdjustmentButton,
  removeRangeButton,
  turnInventoryPage,
} from '../actions.js';
import { isFormEffect } from './adjustment-form.js';

export type Viewer = ViewContext & Pick<SlackRequest, 'role'>;

/** A row takes two of a message's 50 blocks. */
export const ROWS_PER_PAGE = 18;
/** An adjustment's row takes three. */
const ADJUSTED_ROWS_PER_PAGE = 14;

export function rangeRow(viewer: Viewer, range: Range) {
  const { voice, role } = viewer;
  const { id } = range;
  const confirm = { title: 'Remove this range?', text: sayRanges([range], voice), yes: 'Remove' };
  return [
    section(
      `${sayHours(range, voice)}, ${sayDays(range, voice)}: ${sayPlaces(range)}\n${saySeatings(range, voice)}`,
    ),
    role === 'manager' &&
      actions(
        openRangeForm.button('Edit', { id }),
        removeRangeButton.button('Remove', { id }, { confirm }),
      ),
  ];
}

function adjustmentRow(viewer: Viewer, adjustment: Adjustment) {
  const { id, createdBy, effect, lifts } = adjustment;
  const isEditable = isFormEffect(effect.kind) && ('every' in effect || lifts.length === 0);
  return [
    section(`${sayAdjustment(viewer, adjustment)}.`),
    createdBy !== 'system' && context(markup(`Added by ${sayWho(createdBy)}`)),
    viewer.role === 'manager' &&
      actions(
        isEditable &&
          openAdjustmentForm.button('Edit', { ...newAdjustmentSchema.parse(adjustment), id }),
        removeAdjustmentButton.button('Remove', { id }),
      ),
  ];
}

export function inventoryList(viewer: Viewer, from?: string): Reply {
  const { restaurant, voice, role } = viewer;
  const lastDate = ({ dates }: Range) => dates.at(-1) ?? '';
  const ranges = rangesOf(restaurant)
    .filter((range) => range.dates.length === 0 || lastDate(range) >= voice.today)
    .toSorted((a, b) => lastDate(a).localeCompare(lastDate(b)));
  const adjustments = currentAdjustments(viewer).filter(
    ({ effect }) => effect.kind !== 'dated-range',
  );
  const page = pageOf([...ranges, ...adjustments], {
    from,
    size: adjustments.length > 0 ? ADJUSTED_ROWS_PER_PAGE : ROWS_PER_PAGE,
  });
  const adjusted = adjustments.length > 0 ? `, ${count(adjustments.length, 'adjustment')}` : '';
  const title = `Inventory: ${count(ranges.length, 'range')}${adjusted}`;
  const { seats } = restaurant.settings;
  const setUp = firstSteps(viewer, role === 'manager');
  const list = reply(
    title,
    header(title),
    ...setUp,
    ...page.items.flatMap((row) =>
      'effect' in row ? adjustmentRow(viewer, row) : rangeRow(viewer, row),
    ),
    seats !== null && section(`At most ${count(seats, 'guest')} in the room at once.`),
    context(
      page.position,
      ranges.some(lastDate) && 'A date with ranges of its own uses only those.',
      adjustments.length > 1 && 'Where two adjustments meet, the later one wins.',
    ),
    setUp.length === 0 &&
      actions(
        ...pageButtons(page, (label, start) => turnInventoryPage.button(label, { from: start })),
        role === 'manager' && openRangeForm.button('Add a range', {}),
        role === 'manager' && openAdjustmentForm.button('Add an adjustment', {}),
        inventoryButton('This week', 'week'),
        inventoryButton('Today, slot by slot', 'today'),
      ),
  );
  return { ...list, stays: true };
}
