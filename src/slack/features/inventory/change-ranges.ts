import { rangesOf } from '../../../domain/inventory.js';
import { Refusal } from '../../../domain/refusal.js';
import type { Range } from '../../../domain/restaurant.js';
import { rangeById } from '../../../domain/setup/change-ranges.js';
import type { InventoryCommand } from '../../../language/inventory/command.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { actions, context } from '../../views/blocks.js';
import { refusalReply, say } from '../../views/reply.js';
import { inventoryButton, openRangeForm } from './actions.js';
import { makeChange } from './make-change.js';
import { inventoryList, rangeRow, ROWS_PER_PAGE } from './views/inventory-list.js';
import { rangeModal } from './views/range-form.js';

type Description = Extract<InventoryCommand, { kind: 'remove' | 'edit' }>;

export function showRangeForm(request: SlackRequest, { id }: { id?: string }) {
  const range = id === undefined ? undefined : rangeById(request.restaurant, id);
  const button = openRangeForm.button('Open the form', { id }, { style: 'primary' });
  return request.showModal(rangeModal(request, range), say('That takes a form.', actions(button)));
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
export function changeByPhrase(request: SlackRequest, wanted: Description) {
  const { kind, hours, maxSize, maxParties, weekdays, dates } = wanted;
  const found = rangesOf(request.restaurant).filter((range) => matches(range, wanted));
  const [range] = found;
  if (!range) {
    const refusal = new Refusal('notFound', 'No range matches that. Pick it from the list.');
    return request.reply(
      refusalReply(refusal, actions(inventoryButton('See the inventory', 'list'))),
    );
  }
  const days = weekdays.length + dates.length;
  const isWhole = days === 0 || days === range.weekdays.length + range.dates.length;
  const isNamed = kind === 'edit' || hours || maxSize !== undefined || days > 0;
  if (found.length > ROWS_PER_PAGE) return request.reply(inventoryList(request));
  if (found.length > 1 || !isWhole || !isNamed) {
    const question = isWhole
      ? `Which range do you want to ${kind}?`
      : 'That range has other days too.';
    return request.reply(
      say(
        question,
        ...found.flatMap((one) => rangeRow(request, one)),
        context('Nothing has changed yet.'),
      ),
    );
  }
  if (kind === 'remove') return makeChange(request, [{ kind: 'remove-range', id: range.id }]);
  if (maxParties === undefined) return showRangeForm(request, range);
  return makeChange(request, [{ kind: 'edit-range', id: range.id, changes: { maxParties } }]);
}
