import { clientOf, type Prisma } from '../../db/client.js';
import { inventoryDiffSchema, type InventoryDiff } from '../../domain/setup/inventory-diff.js';
import type { Instant } from '../../domain/zone.js';
import type { ReadContext } from '../read-context.js';

/** A change of inventory, as the history keeps it. */
export interface RecordedChange {
  id: string;
  position: number;
  diff: InventoryDiff;
  /** It took an earlier change back. */
  isUndo: boolean;
  undone: boolean;
  by: string;
  at: Instant;
}

async function load(
  { store, restaurant }: ReadContext,
  where: Prisma.InventoryChangeWhereInput,
  take: number,
): Promise<RecordedChange[]> {
  const rows = await clientOf(store).inventoryChange.findMany({
    where: { ...where, restaurantId: restaurant.id },
    omit: { restaurantId: true },
    orderBy: { position: 'desc' },
    take,
  });
  return rows.map((row) => ({
    ...row,
    diff: inventoryDiffSchema.parse(row.diff),
    at: row.at.getTime(),
  }));
}

/** Newest first, from before a position if one is given. */
export function listChanges(ctx: ReadContext, most: number, before?: number) {
  return load(ctx, { position: { lt: before } }, most);
}

export async function findChange(ctx: ReadContext, id: string) {
  return (await load(ctx, { id }, 1)).at(0);
}

/** The newest change that stands. Undos are passed over, so that undoing again goes further back. */
export async function findLastChange(ctx: ReadContext) {
  return (await load(ctx, { isUndo: false, undone: false }, 1)).at(0);
}
