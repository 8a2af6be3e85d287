import { z } from 'zod';
import { newAdjustmentSchema } from '../../../domain/adjustment.js';
import { inventoryChangeSchema } from '../../../domain/setup/inventory-change.js';
import { defineAction, type ButtonLook } from '../../views/action.js';
import { runCommand } from '../../views/actions/general.js';
import { defineForm } from '../../views/form.js';

const id = z.guid();
const byId = z.object({ id });
/** Where a page starts. */
const from = z.string().optional();

/** Makes a change of inventory: a proposal, an Undo or a Remove. */
export const changeButton = defineAction('change-inventory', inventoryChangeSchema);

export const openRangeForm = defineAction('range-form', z.object({ id: id.optional() }));
export const removeRangeButton = defineAction('remove-range', byId);
export const removeAdjustmentButton = defineAction('remove-extra', byId);
export const turnInventoryPage = defineAction('inventory-page', z.object({ from }));

export const addSizeRow = defineAction('add-size-row', z.object({ sizes: z.int().default(2) }));

const adjustmentDraft = newAdjustmentSchema.extend({ id }).partial();
export const openAdjustmentForm = defineAction('adjustment-form', adjustmentDraft);
export const redrawAdjustmentForm = defineAction('redraw-adjustment', z.unknown());
export const turnWeek = defineAction('week-page', z.object({ first: z.iso.date().optional() }));
export const turnHistoryPage = defineAction(
  'inventory-history-page',
  z.object({ before: z.int32().optional() }),
);

export const openTableForm = defineAction('table-form', z.object({ id: id.optional() }));
export const removeTableButton = defineAction('remove-table', byId);
export const liftBlockButton = defineAction('lift-block', z.object({ id, blockId: id }));
export const turnTablePage = defineAction('table-page', z.object({ from }));

/** With an id they edit, and without one they add. */
export const rangeForm = defineForm('range', z.object({ id: id.optional() }));
export const adjustmentForm = defineForm('adjustment', adjustmentDraft);
export const tableForm = defineForm('table', z.object({ id: id.optional() }));

/** A button that types `/inventory TEXT`. */
export function inventoryButton(label: string, text: string, look?: ButtonLook) {
  return runCommand.button(label, { command: '/inventory', text }, look);
}

export function undoButton(changeId: string, look?: ButtonLook) {
  return changeButton.button('Undo', [{ kind: 'undo', changeId }], look);
}
