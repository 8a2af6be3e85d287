import { listDays } from '../../../booking/reservations/list-bookings.js';
import { Refusal } from '../../../domain/refusal.js';
import { requireManager } from '../../../domain/roles.js';
import type { InventoryRequest } from '../../../language/inventory-request.js';
import { readInventory } from '../../../language/read-inventory.js';
import type { SlashCommand } from '../../transport/feature.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { actions } from '../../views/blocks.js';
import { say } from '../../views/reply.js';
import { readingContext } from '../reading-context.js';
import { inventoryButton } from './actions.js';
import * as days from './change-days.js';
import { addByPhrase, changeByPhrase, showRangeForm } from './change-ranges.js';
import * as tables from './change-tables.js';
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
      return addByPhrase(request, parsed);
    case 'edit':
    case 'remove':
      return changeByPhrase(request, parsed);
    case 'close':
    case 'open':
    case 'pause':
    case 'resume':
      return days[parsed.kind](request, parsed.days);
    case 'covers':
      return days.setCovers(request, parsed.covers, parsed.hours);
    case 'extra':
      return days.addOneOff(request, { date: parsed.date, minute: parsed.time }, parsed);
    case 'table-form':
      return tables.showTableForm(request, {});
    case 'table-add':
      return tables.add(request, parsed.names, parsed);
    case 'table-edit':
      return tables.edit(request, parsed, parsed);
    case 'table-remove':
      return tables.remove(request, parsed);
    case 'table-block':
      return tables.block(request, parsed.names, parsed);
    case 'table-unblock':
      return tables.unblock(request, parsed);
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
