import { randomUUID } from 'node:crypto';
import { Refusal } from '../../domain/refusal.js';
import { spanOfBlock, type BlockTimes } from '../../domain/setup/span-of-block.js';
import { sayList } from '../../domain/wording.js';
import type { Actor, Deps } from '../deps.js';
import { changeSetup } from './change-setup.js';
import { tablesBy, type TablesRef } from './change-tables.js';

export function blockTables(deps: Deps, actor: Actor, ref: TablesRef, times: BlockTimes) {
  return changeSetup(deps, actor, async (work) => {
    const blocks = tablesBy(work.restaurant.tables, ref).map((table) => ({
      id: randomUUID(),
      tableId: table.id,
      ...spanOfBlock(work, table, times),
    }));
    await work.db.tableBlock.createMany({
      data: blocks.map(({ start, end, ...block }) => ({
        ...block,
        restaurantId: work.restaurant.id,
        startsAt: new Date(start),
        endsAt: new Date(end),
        createdBy: actor.by,
      })),
    });
    return { blocks };
  });
}

/** Lifts these tables' present and coming blocks, or only the one named. */
export function unblockTables(deps: Deps, actor: Actor, ref: TablesRef, blockId?: string) {
  return changeSetup(deps, actor, async ({ db, restaurant, now }) => {
    const tables = tablesBy(restaurant.tables, ref);
    const blocks = restaurant.blocks
      .filter(({ tableId, end }) => end > now && tables.some(({ id }) => id === tableId))
      .filter(({ id }) => id === (blockId ?? id));
    if (blocks.length === 0) {
      const names = tables.map(({ name }) => name);
      throw new Refusal('badTable', `There is no block to lift on ${sayList(names, 'or')}.`);
    }
    await db.tableBlock.deleteMany({ where: { id: { in: blocks.map(({ id }) => id) } } });
    return { blocks };
  });
}
