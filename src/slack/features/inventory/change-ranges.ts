import { addRanges, type RangesInput } from '../../../booking/setup/change-ranges.js';
import { editRange } from '../../../booking/setup/edit-range.js';
import { rangeById, removeRange } from '../../../booking/setup/remove-range.js';
import { Refusal } from '../../../domain/refusal.js';
import type { Range } from '../../../domain/restaurant.js';
import type { InventoryRequest } from '../../../language/inventory-request.js';
import type { Turn } from '../../transport/slack-request.js';
import { actions, context } from '../../views/blocks.js';
import { refusalReply, say } from '../../views/reply.js';
import { inventoryButton, openRangeForm } from './actions.js';
import { makeChange } from './make-change.js';
import { inventoryList, rangeRow, ROWS_PER_PAGE } from './views/inventory-list.js';
import { rangeModal } from './views/range-form.js';
import { rangeRemoved, rangesSaved } from './views/range-outcome.js';

type Description = Extract<InventoryRequest, { kind: 'remove' | 'edit' }>;

export function showRangeForm(turn: Turn, { id }: { id?: string }) {
  const range = id === undefined ? undefined : rangeById(turn.restaurant, id);
  const button = openRangeForm.button('Open the form', { id }, { style: 'primary' });
  return turn.showModal(rangeModal(range), say('That takes a form.', actions(button)));
}

export function addByPhrase(turn: Turn, input: RangesInput) {
  const change = addRanges(turn.book, turn.actor(), input);
  return makeChange(turn, change, ({ ranges }) => rangesSaved(turn, 'Added', ranges));
}

export function removeById(turn: Turn, { id }: { id: string }) {
  const change = removeRange(turn.book, turn.actor(), id);
  return makeChange(turn, change, ({ range }) => rangeRemoved(turn, range));
}

function matches(range: Range, { kind, hours, maxSize, maxParties, weekdays, dates }: Description) {
  return (
    (!hours || (hours.start === range.start && hours.end === range.end)) &&
    (maxSize ?? range.maxSize) === range.maxSize &&
    (kind === 'edit' || (maxParties ?? range.maxParties) === range.maxParties) &&
    weekdays.every((weekday) => range.weekdays.includes(weekday)) &&
    dates.every((date) => range.dates.includes(date))
  );
}

/** Acts only where the words fit one range, and the whole of it: "fri" never removes "fri,sat". */
export function changeByPhrase(turn: Turn, wanted: Description) {
  const { kind, hours, maxSize, maxParties, weekdays, dates } = wanted;
  const found = turn.restaurant.ranges.filter((range) => matches(range, wanted));
  const [range] = found;
  if (!range) {
    const refusal = new Refusal('notFound', 'No range matches that. Pick it from the list.');
    return turn.reply(refusalReply(refusal, actions(inventoryButton('See the inventory', 'list'))));
  }
  const days = weekdays.length + dates.length;
  const isWhole = days === 0 || days === range.weekdays.length + range.dates.length;
  const isNamed = kind === 'edit' || hours || maxSize !== undefined || days > 0;
  if (found.length > ROWS_PER_PAGE) return turn.reply(inventoryList(turn));
  if (found.length > 1 || !isWhole || !isNamed) {
    const question = isWhole
      ? `Which range do you want to ${kind}?`
      : 'That range has other days too.';
    return turn.reply(
      say(
        question,
        ...found.flatMap((one) => rangeRow(turn, one)),
        context('Nothing has changed yet.'),
      ),
    );
  }
  if (kind === 'remove') return removeById(turn, range);
  if (maxParties === undefined) return showRangeForm(turn, range);
  const change = editRange(turn.book, turn.actor(), range.id, { maxParties });
  return makeChange(turn, change, (saved) => rangesSaved(turn, 'Changed to', [saved.range]));
}
