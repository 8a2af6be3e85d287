import type { ViewContext } from '../../domain/restaurant.js';
import type { InventoryDiff } from '../../domain/setup/inventory-diff.js';
import { sayDiff } from '../../domain/setup/say-diff.js';
import { clip } from './blocks.js';

const MOST_LINES = 12;

/** A change of inventory in sentences, cut short where it is very long. */
export function changeLines(ctx: ViewContext, diff: InventoryDiff): string[] {
  const said = sayDiff(ctx, diff).map((line) => clip(line, 1000));
  if (said.length <= MOST_LINES) return said;
  return [...said.slice(0, MOST_LINES), `And ${said.length - MOST_LINES} more.`];
}
