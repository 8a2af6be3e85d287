import { findTable } from '../../domain/name-tables.js';
import { Refusal } from '../../domain/refusal.js';
import { checkRoom, shapeTable, type TableChanges } from '../../domain/setup/shape-table.js';
import type { Table } from '../../domain/tables/types.js';
import type { Actor, Deps } from '../deps.js';
import { changeSetup } from './change-setup.js';

/** By name as typed, or by id from a button, which must outlast a renaming. */
export type TablesRef = { names: string[] } | { id: string };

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

export function addTables(deps: Deps, actor: Actor, names: string[], fields: TableChanges) {
  return changeSetup(deps, actor, async ({ db, restaurant }) => {
    const tables = names.map((name) => shapeTable(restaurant.tables, { ...fields, name }));
    checkRoom([...restaurant.tables, ...tables]);
    const data = tables.map((table) => ({ ...table, restaurantId: restaurant.id }));
    await db.diningTable.createMany({ data });
    return { tables, areFirst: restaurant.tables.length === 0 };
  });
}

export function editTables(deps: Deps, actor: Actor, ref: TablesRef, changes: TableChanges) {
  return changeSetup(deps, actor, async ({ db, restaurant }) => {
    const chosen = tablesBy(restaurant.tables, ref);
    const others = restaurant.tables.filter((table) => !chosen.includes(table));
    const tables = chosen.map((table) => shapeTable(others, { ...table, ...changes }));
    checkRoom([...others, ...tables]);
    for (const { id, ...data } of tables) await db.diningTable.update({ where: { id }, data });
    return { tables };
  });
}

export function removeTables(deps: Deps, actor: Actor, ref: TablesRef) {
  return changeSetup(deps, actor, async ({ db, restaurant }) => {
    const tables = tablesBy(restaurant.tables, ref);
    const ids = { in: tables.map(({ id }) => id) };
    await db.diningTable.updateMany({ where: { id: ids }, data: { removed: true } });
    await db.tableBlock.deleteMany({ where: { tableId: ids } });
    return { tables, wereLast: tables.length === restaurant.tables.length };
  });
}
