import { listDays } from '../../../booking/reservations/list-bookings.js';
import { Refusal } from '../../../domain/refusal.js';
import { requireManager } from '../../../domain/roles.js';
import type { InventoryRequest } from '../../../language/inventory-request.js';
import { readInventory } from '../../../language/read-inventory.js';
import type { Command } from '../../transport/feature.js';
import { readingContext } from '../reading-context.js';
import type { Turn } from '../../transport/slack-request.js';
import { actions } from '../../views/blocks.js';
import { say } from '../../views/reply.js';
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

function read(turn: Turn, text: string): InventoryRequest {
  try {
    return readInventory(text, readingContext(turn));
  } catch (error) {
    // Staff should not be coached through the wording of a change that they may not make.
    if (error instanceof Refusal && CHANGES.test(text)) requireManager(turn.role);
    throw error;
  }
}

async function answer(turn: Turn, request: InventoryRequest): Promise<void> {
  switch (request.kind) {
    case 'help':
      return turn.reply(inventoryHelp(turn.role));
    case 'list':
      return turn.reply(inventoryList(turn));
    case 'tables':
      return turn.reply(tableList(turn));
    case 'day':
      return turn.reply(dayView(turn, request.day, await listDays(turn, request.day, request.day)));
    case 'ask': {
      const buttons = request.choices.map(({ label, phrase }) => inventoryButton(label, phrase));
      return turn.reply(say(request.question, actions(...buttons)));
    }
    case 'form':
      return showRangeForm(turn, {});
    case 'add':
      return addByPhrase(turn, request);
    case 'edit':
    case 'remove':
      return changeByPhrase(turn, request);
    case 'close':
    case 'open':
    case 'pause':
    case 'resume':
      return days[request.kind](turn, request.days);
    case 'covers':
      return days.setCovers(turn, request.covers, request.hours);
    case 'extra':
      return days.addOneOff(turn, { date: request.date, minute: request.time }, request);
    case 'table-form':
      return tables.showTableForm(turn, {});
    case 'table-add':
      return tables.add(turn, request.names, request);
    case 'table-edit':
      return tables.edit(turn, request, request);
    case 'table-remove':
      return tables.remove(turn, request);
    case 'table-block':
      return tables.block(turn, request.names, request);
    case 'table-unblock':
      return tables.unblock(turn, request);
  }
}

export const inventoryCommand: Command = {
  role: 'staff',
  opensModal: (text) => /^(?:tables? +add|add +tables?|edit\b(?!.*part).*)?$/i.test(text),
  async run(turn, text) {
    const request = read(turn, text);
    if (!LOOKS.includes(request.kind)) requireManager(turn.role);
    return answer(turn, request);
  },
};
