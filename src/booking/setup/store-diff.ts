import type { Adjustment } from '../../domain/adjustment.js';
import { without, type InventoryDiff } from '../../domain/setup/inventory-diff.js';
import { inBatches } from '../../pace.js';
import type { UnitOfWork } from '../unit-of-work.js';

const among = (rows: readonly { id: string }[]) => ({
  where: { id: { in: rows.map(({ id }) => id) } },
});

export async function storeAdjustments(
  { db, restaurant }: UnitOfWork,
  adjustments: readonly Adjustment[],
) {
  for (const batch of inBatches(adjustments)) {
    await db.adjustment.createMany({
      data: batch.map((one) => ({
        ...one,
        restaurantId: restaurant.id,
        createdAt: new Date(one.createdAt),
      })),
    });
  }
}

/** Replaces the rows of `before` with those of `after`. */
export async function storeDiff(work: UnitOfWork, { before, after }: InventoryDiff): Promise<void> {
  const { db, actor } = work;
  const restaurantId = work.restaurant.id;
  if (before.ranges.length > 0) await db.inventoryRange.deleteMany(among(before.ranges));
  if (before.adjustments.length > 0) await db.adjustment.deleteMany(among(before.adjustments));
  if (before.blocks.length > 0) await db.tableBlock.deleteMany(among(before.blocks));
  // A removed table keeps its row, so that past bookings can still name it.
  const removed = without(before.tables, after.tables);
  if (removed.length > 0)
    await db.diningTable.updateMany({ ...among(removed), data: { removed: true } });

  const known = after.tables.filter(({ id }) => id in work.restaurant.tableNames);
  for (const { id, ...table } of known)
    await db.diningTable.update({ where: { id }, data: { ...table, removed: false } });
  await db.diningTable.createMany({
    data: without(after.tables, known).map((table) => ({ ...table, restaurantId })),
  });
  await db.inventoryRange.createMany({
    data: after.ranges.map(({ dates: _none, ...range }) => ({ ...range, restaurantId })),
  });
  await db.tableBlock.createMany({
    data: after.blocks.map(({ start, end, ...block }) => ({
      ...block,
      restaurantId,
      startsAt: new Date(start),
      endsAt: new Date(end),
      createdBy: actor.by,
    })),
  });
  await storeAdjustments(work, after.adjustments);
}
