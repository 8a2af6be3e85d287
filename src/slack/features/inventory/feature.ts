import { dataOf, onPress, onSubmit, type Feature } from '../../transport/feature.js';
import * as action from './actions.js';
import { showRangeForm } from './change-ranges.js';
import { showTableForm, submitTable } from './change-tables.js';
import { inventoryCommand } from './command.js';
import { makeChange } from './make-change.js';
import { showHistory } from './show-history.js';
import { showWeek } from './show-week.js';
import { formAsChosen, showAdjustmentForm, submitAdjustment } from './submit-adjustment.js';
import { submitRange } from './submit-range.js';
import { inventoryList } from './views/inventory-list.js';
import { rangeModal } from './views/range-form.js';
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
    onPress(action.changeButton, { ...manager, oncePerRow: true }, (request, steps) =>
      makeChange(request, steps),
    ),
    onPress(action.turnWeek, staff, (request, { first }) => showWeek(request, first)),
    onPress(action.turnHistoryPage, staff, (request, { before }) => showHistory(request, before)),
    onPress(action.openAdjustmentForm, managerForm, (request, draft) =>
      showAdjustmentForm(request, draft),
    ),
    onPress(action.redrawAdjustmentForm, manager, (request, _choice, { values, data }) =>
      request.showModal(formAsChosen(request, values, dataOf(action.adjustmentForm, data))),
    ),
    onPress(action.addSizeRow, manager, (request, { sizes }) =>
      request.showModal(rangeModal(request, undefined, sizes)),
    ),
    onPress(action.openRangeForm, managerForm, showRangeForm),
    onPress(action.removeRangeButton, manager, (request, { id }) =>
      makeChange(request, [{ kind: 'remove-range', id }]),
    ),
    onPress(action.removeAdjustmentButton, manager, (request, { id }) =>
      makeChange(request, [{ kind: 'remove-adjustment', id }]),
    ),
    onPress(action.openTableForm, managerForm, showTableForm),
    onPress(action.removeTableButton, manager, (request, tables) =>
      makeChange(request, [{ kind: 'remove-tables', tables }]),
    ),
    onPress(action.liftBlockButton, manager, (request, { id, blockId }) =>
      makeChange(request, [{ kind: 'unblock-tables', tables: { id }, blockId }]),
    ),
  ],
  submissions: [
    onSubmit(action.rangeForm, manager, submitRange),
    onSubmit(action.adjustmentForm, manager, submitAdjustment),
    onSubmit(action.tableForm, manager, submitTable),
  ],
};
