import { randomUUID } from 'node:crypto';
import { rangesOf } from '../../domain/inventory.js';
import type { Range } from '../../domain/restaurant.js';
import { applyChange } from '../../domain/setup/apply-change.js';
import type { Editing } from '../../domain/setup/change-adjustments.js';
import type { InventoryStep } from '../../domain/setup/inventory-change.js';
import {
  diffOf,
  hasRows,
  inventoryDiffSchema,
  type InventoryDiff,
} from '../../domain/setup/inventory-diff.js';
import type { Actor, Deps } from '../deps.js';
import type { ReadContext } from '../read-context.js';
import { changeSetup } from './change-setup.js';
import { findChange } from './inventory-history.js';
import { storeDiff } from './store-diff.js';

export interface InventoryChanged {
  /** Its entry in the history; null if it changed nothing. */
  changeId: string | null;
  diff: InventoryDiff;
  isUndo: boolean;
  /** The ranges that it added or edited. */
  ranges: Range[];
}

/** What `applyChange` and `previewChange` need for these steps. */
export async function loadEditing(
  ctx: ReadContext,
  by: string,
  steps: readonly InventoryStep[],
): Promise<Editing> {
  const undoable = new Map<string, InventoryDiff>();
  for (const step of steps) {
    const change = step.kind === 'undo' && (await findChange(ctx, step.changeId));
    if (change && !change.undone) undoable.set(change.id, change.diff);
  }
  return { restaurant: ctx.restaurant, now: ctx.now, voice: ctx.voice, by, undoable };
}

/** The one way to change ranges, adjustments and tables. Every step happens, or none does. */
export function changeInventory(deps: Deps, actor: Actor, steps: readonly InventoryStep[]) {
  return changeSetup(deps, actor, async (work): Promise<InventoryChanged> => {
    const { db, restaurant, now } = work;
    const editing = await loadEditing(work, actor.by, steps);
    const isUndo = steps.every(({ kind }) => kind === 'undo');
    const diff = diffOf(restaurant, applyChange(editing, steps));
    for (const id of editing.undoable?.keys() ?? []) {
      await db.inventoryChange.update({ where: { id }, data: { undone: true } });
    }
    if (!hasRows(diff.before) && !hasRows(diff.after))
      return { changeId: null, diff, isUndo, ranges: [] };

    await storeDiff(work, diff);
    const changeId = randomUUID();
    await db.inventoryChange.create({
      data: {
        id: changeId,
        restaurantId: restaurant.id,
        diff: inventoryDiffSchema.parse(diff),
        isUndo,
        by: actor.by,
        at: new Date(now),
      },
    });
    work.events.push({ type: 'inventory-changed', changeId });
    return { changeId, diff, isUndo, ranges: rangesOf(diff.after) };
  });
}
