import { rangesOf } from '../inventory.js';
import { Refusal } from '../refusal.js';
import type { Restaurant } from '../restaurant.js';
import { addAdjustment, removeAdjustment, type Editing } from './change-adjustments.js';
import { addRanges, editRange, removeRange } from './change-ranges.js';
import {
  addTables,
  blockTables,
  editTables,
  removeTables,
  unblockTables,
} from './change-tables.js';
import { checkBeside } from './check-range.js';
import type { InventoryStep } from './inventory-change.js';
import { differing, hasRows, withDiff, without, withRows } from './inventory-diff.js';
import { checkRoom } from './shape-table.js';

function applyStep(editing: Editing, step: InventoryStep): Restaurant {
  switch (step.kind) {
    case 'add-adjustment':
      return addAdjustment(editing, step.adjustment);
    case 'remove-adjustment':
      return removeAdjustment(editing, step.id);
    case 'add-ranges':
      return addRanges(editing, step);
    case 'edit-range':
      return editRange(editing, step);
    case 'remove-range':
      return removeRange(editing, step.id);
    case 'add-tables':
      return addTables(editing, step);
    case 'edit-tables':
      return editTables(editing, step);
    case 'remove-tables':
      return removeTables(editing, step);
    case 'block-tables':
      return blockTables(editing, step);
    case 'unblock-tables':
      return unblockTables(editing, step);
    case 'undo':
      return undoChange(editing, step.changeId);
  }
}

/** The restaurant as a change would leave it. Whether its bookings still fit is asked afterwards. */
export function applyChange(editing: Editing, steps: readonly InventoryStep[]): Restaurant {
  return steps.reduce(
    (restaurant, step) => applyStep({ ...editing, restaurant }, step),
    editing.restaurant,
  );
}

/** The restaurant with an earlier change taken back, unless a later one has built on it. */
function undoChange({ restaurant, voice, undoable }: Editing, changeId: string): Restaurant {
  const diff = undoable?.get(changeId);
  if (!diff)
    throw new Refusal(
      'nothingToUndo',
      'That change has been undone already. "/inventory history" lists the rest.',
    );
  const { before, after } = diff;
  if (hasRows(differing(after, restaurant))) {
    const message =
      'That has been changed again since. Undo the later change first: "/inventory history" lists them.';
    throw new Refusal('changedMeanwhile', message);
  }
  const reverted = withDiff(restaurant, { before: after, after: before });
  checkRoom(reverted.tables);
  for (const range of rangesOf(before)) {
    const others = {
      ...reverted,
      ranges: without(reverted.ranges, [range]),
      adjustments: without(reverted.adjustments, [range]),
    };
    checkBeside(range, others, voice);
  }
  const blocks = reverted.blocks.filter(
    ({ tableId }) => !reverted.tables.some(({ id }) => id === tableId),
  );
  return withRows(reverted, { blocks });
}
