import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { adjustmentSchema, placesSchema } from '../adjustment.js';
import type { Restaurant } from '../restaurant.js';

/** What a change of inventory can touch. */
export type InventoryRows = Pick<Restaurant, 'ranges' | 'adjustments' | 'tables' | 'blocks'>;

/** The rows that a change touched, as they were and as it left them. */
export interface InventoryDiff {
  before: InventoryRows;
  after: InventoryRows;
}

const [id, number, label] = [z.string(), z.number(), z.string().nullable()];
const span = { id, start: number, end: number };
const rowsSchema = z.object({
  ranges: z.array(
    placesSchema.extend({
      ...span,
      every: number,
      weekdays: z.array(number),
      dates: z.array(z.string()),
    }),
  ),
  adjustments: z.array(adjustmentSchema),
  tables: z.array(
    z.object({
      id,
      name: z.string(),
      seats: number,
      minParty: number,
      area: label,
      group: label,
      walkInOnly: z.boolean(),
    }),
  ),
  blocks: z.array(z.object({ ...span, tableId: id })),
});
export const inventoryDiffSchema = z.object({ before: rowsSchema, after: rowsSchema });

type Row = { id: string };

function combine(
  a: InventoryRows,
  b: InventoryRows,
  join: <T extends Row>(a: T[], b: T[]) => T[],
): InventoryRows {
  return {
    ranges: join(a.ranges, b.ranges),
    adjustments: join(a.adjustments, b.adjustments),
    tables: join(a.tables, b.tables),
    blocks: join(a.blocks, b.blocks),
  };
}

/** The rows whose ids are not among `others`. */
export function without<T extends Row>(rows: readonly T[], others: readonly Row[]): T[] {
  const ids = new Set(others.map((row) => row.id));
  return rows.filter((row) => !ids.has(row.id));
}

/** The rows that `others` lacks, or has with other values. */
export function differing(rows: InventoryRows, others: InventoryRows): InventoryRows {
  return combine(rows, others, (own, theirs) => {
    const byId = new Map(theirs.map((row) => [row.id, row]));
    return own.filter((row) => !isDeepStrictEqual(row, byId.get(row.id)));
  });
}

export function diffOf(before: InventoryRows, after: InventoryRows): InventoryDiff {
  return { before: differing(before, after), after: differing(after, before) };
}

export function hasRows({ ranges, adjustments, tables, blocks }: InventoryRows): boolean {
  return ranges.length + adjustments.length + tables.length + blocks.length > 0;
}

/** The restaurant with the rows of `before` taken out, and those of `after` put in. */
export function withDiff(restaurant: Restaurant, { before, after }: InventoryDiff): Restaurant {
  const kept = combine(restaurant, before, without);
  const rows = combine(kept, after, (own, added) => [...without(own, added), ...added]);
  rows.adjustments.sort((a, b) => a.position - b.position || a.createdAt - b.createdAt);
  const names = Object.fromEntries(after.tables.map((table) => [table.id, table.name]));
  return { ...restaurant, ...rows, tableNames: { ...restaurant.tableNames, ...names } };
}

export function withRows(
  restaurant: Restaurant,
  removed: Partial<InventoryRows>,
  added: Partial<InventoryRows> = {},
) {
  const none = { ranges: [], adjustments: [], tables: [], blocks: [] };
  return withDiff(restaurant, { before: { ...none, ...removed }, after: { ...none, ...added } });
}
