import { listDays } from '../../../booking/reservations/list-bookings.js';
import { everyDayFrom, oneOffPlaces, type AdjustedDays } from '../../../domain/adjustment.js';
import { toSeating } from '../../../domain/calendar.js';
import { Refusal } from '../../../domain/refusal.js';
import { requireManager } from '../../../domain/roles.js';
import { adjusting } from '../../../domain/setup/inventory-change.js';
import type { InventoryRequest } from '../../../language/inventory-request.js';
import { readInventory } from '../../../language/read-inventory.js';
import type { SlashCommand } from '../../transport/feature.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { actions } from '../../views/blocks.js';
import { say } from '../../views/reply.js';
import { readingContext } from '../reading-context.js';
import { inventoryButton } from './actions.js';
import { changeByPhrase, showRangeForm } from './change-ranges.js';
import { showTableForm } from './change-tables.js';
import { makeChange } from './make-change.js';
import { dayView } from './views/day-view.js';
import { inventoryHelp } from './views/help.js';
import { inventoryList } from './views/inventory-list.js';
import { tableList } from './views/table-list.js';

const LOOKS: InventoryRequest['kind'][] = ['list', 'day', 'tables', 'help', 'ask'];
const CHANGES =
  /^(?:tables? +)?(?:add|edit|remove|close|open|pause|resume|covers|extra|(?:un)?block)\b/i;

function read(request: SlackRequest, text: string): InventoryRequest {
  try {
    return readInventory(text, readingContext(request));
  } catch (error) {
    // Staff should not be coached through the wording of a change that they may not make.
    if (error instanceof Refusal && CHANGES.test(text)) requireManager(request.role);
    throw error;
  }
}

async function answer(request: SlackRequest, parsed: InventoryRequest): Promise<void> {
  switch (parsed.kind) {
    case 'help':
      return request.reply(inventoryHelp(request.role));
    case 'list':
      return request.reply(inventoryList(request));
    case 'tables':
      return request.reply(tableList(request));
    case 'day':
      return request.reply(
        dayView(request, parsed.day, await listDays(request, parsed.day, parsed.day)),
      );
    case 'ask': {
      const buttons = parsed.choices.map(({ label, phrase }) => inventoryButton(label, phrase));
      return request.reply(say(parsed.question, actions(...buttons)));
    }
    case 'form':
      return showRangeForm(request, {});
    case 'add':
      return makeChange(request, [{ ...parsed, kind: 'add-ranges' }]);
    case 'edit':
    case 'remove':
      return changeByPhrase(request, parsed);
    case 'close':
    case 'open':
    case 'pause':
    case 'resume': {
      const days: AdjustedDays =
        parsed.days.length > 0
          ? { kind: 'dates', dates: parsed.days }
          : everyDayFrom(request.voice.today);
      return makeChange(request, [adjusting({ days, effect: { kind: parsed.kind } })]);
    }
    case 'covers': {
      const { covers, hours } = parsed;
      const step = adjusting({
        days: everyDayFrom(request.voice.today),
        hours: hours && { kind: 'between', ...hours },
        effect: { kind: 'cap-covers', covers },
      });
      return makeChange(request, [step]);
    }
    case 'extra': {
      const seating = toSeating(
        { date: parsed.date, minute: parsed.time },
        request.restaurant.settings.dayStart,
      );
      return makeChange(request, [adjusting(oneOffPlaces(seating, parsed))]);
    }
    case 'table-form':
      return showTableForm(request, {});
    case 'table-add':
      return makeChange(request, [{ kind: 'add-tables', names: parsed.names, fields: parsed }]);
    case 'table-edit':
      return makeChange(request, [{ kind: 'edit-tables', tables: parsed, fields: parsed }]);
    case 'table-remove':
      return makeChange(request, [{ kind: 'remove-tables', tables: parsed }]);
    case 'table-block':
      return makeChange(request, [{ kind: 'block-tables', tables: parsed, times: parsed }]);
    case 'table-unblock':
      return makeChange(request, [{ kind: 'unblock-tables', tables: parsed }]);
  }
}

export const inventoryCommand: SlashCommand = {
  role: 'staff',
  opensModal: (text) => /^(?:tables? +add|add +tables?|edit\b(?!.*part).*)?$/i.test(text),
  async run(request, text) {
    const parsed = read(request, text);
    if (!LOOKS.includes(parsed.kind)) requireManager(request.role);
    return answer(request, parsed);
  },
};
