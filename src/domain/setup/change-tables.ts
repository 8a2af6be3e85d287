import { randomUUID } from 'node:crypto';
import { everyDayFrom } from '../adjustment.js';
import { findTable } from '../name-tables.js';
import { Refusal } from '../refusal.js';
import type { Restaurant } from '../restaurant.js';
import type { Table } from '../tables/types.js';
import { sayList } from '../wording.js';
import { addAdjustment, type Editing } from './change-adjustments.js';
import type { StepOf, TablesRef } from './inventory-change.js';
import { diffOf, hasRows, without, withRows } from './inventory-diff.js';
import { checkRoom, shapeTable } from './shape-table.js';
import { spanOfBlock } from './span-of-block.js';

export function tablesBy(tables: readonly Table[], ref: TablesRef): Table[] {
  if ('id' in ref) {
    const table = tables.find(({ id }) => id === ref.id);
    if (table) return [table];
    throw new Refusal(
      'notFound',
      'That table has been removed. "/inventory tables" lists the rest.',
    );
  }
  const isAll = (name: string) => name.toLowerCase() === 'all';
  const meansAll = ref.names.every(isAll) && !tables.some(({ name }) => isAll(name));
  if (meansAll && tables.length > 0) return [...tables];
  return [...new Set(ref.names.map((name) => findTable(tables, name)))];
}

export function addTables(
  { restaurant }: Editing,
  { names, fields }: StepOf<'add-tables'>,
): Restaurant {
  const tables = names.map((name) => shapeTable(restaurant.tables, { ...fields, name }));
  checkRoom([...restaurant.tables, ...tables]);
  return withRows(restaurant, {}, { tables });
}

export function editTables({ restaurant }: Editing, step: StepOf<'edit-tables'>): Restaurant {
  const chosen = tablesBy(restaurant.tables, step.tables);
  const others = without(restaurant.tables, chosen);
  const tables = chosen.map((table) => shapeTable(others, { ...table, ...step.fields }));
  checkRoom([...others, ...tables]);
  return withRows(restaurant, {}, { tables });
}

const blocksOf = ({ blocks }: Restaurant, tables: readonly Table[]) =>
  blocks.filter(({ tableId }) => tables.some(({ id }) => id === tableId));

export function removeTables({ restaurant }: Editing, step: StepOf<'remove-tables'>): Restaurant {
  const tables = tablesBy(restaurant.tables, step.tables);
  return withRows(restaurant, { tables, blocks: blocksOf(restaurant, tables) });
}

export function blockTables(editing: Editing, step: StepOf<'block-tables'>): Restaurant {
  const blocks = tablesBy(editing.restaurant.tables, step.tables).map((table) => ({
    id: randomUUID(),
    tableId: table.id,
    ...spanOfBlock(editing, table, step.times),
  }));
  return withRows(editing.restaurant, {}, { blocks });
}

export function unblockTables(editing: Editing, step: StepOf<'unblock-tables'>): Restaurant {
  const { restaurant, now, voice } = editing;
  const tables = tablesBy(restaurant.tables, step.tables);
  const blocks = blocksOf(restaurant, tables).filter(
    ({ id, end }) => end > now && id === (step.blockId ?? id),
  );
  const opened = step.blockId
    ? restaurant
    : addAdjustment(editing, {
        days: everyDayFrom(voice.today),
        hours: { kind: 'all' },
        scope: { kind: 'tables', tableIds: tables.map(({ id }) => id) },
        effect: { kind: 'open' },
        reason: null,
      });
  const { before, after } = diffOf(restaurant, opened);
  if (blocks.length > 0 || hasRows(before) || hasRows(after)) return withRows(opened, { blocks });
  const names = tables.map(({ name }) => name);
  throw new Refusal('badTable', `There is no block to lift on ${sayList(names, 'or')}.`);
}
