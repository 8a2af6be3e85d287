import { onPress, onSubmit, type Feature } from '../../transport/feature.js';
import * as action from './actions.js';
import { removeOneOff } from './change-days.js';
import { removeById, showRangeForm } from './change-ranges.js';
import { remove, showTableForm, submitTable, unblock } from './change-tables.js';
import { inventoryCommand } from './command.js';
import { submitRange } from './submit-range.js';
import { inventoryList } from './views/inventory-list.js';
import { tableList } from './views/table-list.js';

const staff = { role: 'staff' } as const;
const manager = { role: 'manager' } as const;
const managerForm = { ...manager, opensModal: true };

export const inventory: Feature = {
  commands: { '/inventory': inventoryCommand },
  presses: [
    onPress(action.turnInventoryPage, staff, (request, { from }) =>
      request.replace(inventoryList(request, from)),
    ),
    onPress(action.turnTablePage, staff, (request, { from }) =>
      request.replace(tableList(request, from)),
    ),
    onPress(action.openRangeForm, managerForm, showRangeForm),
    onPress(action.removeRangeButton, manager, removeById),
    onPress(action.removeExtraButton, manager, removeOneOff),
    onPress(action.openTableForm, managerForm, showTableForm),
    onPress(action.removeTableButton, manager, remove),
    onPress(action.liftBlockButton, manager, (request, { id, blockId }) =>
      unblock(request, { id }, blockId),
    ),
  ],
  submissions: [
    onSubmit(action.rangeForm, manager, submitRange),
    onSubmit(action.tableForm, manager, submitTable),
  ],
};
