import { fold } from './fold.js';
import { Refusal } from './refusal.js';
import type { Table } from './tables/types.js';
import { sayList } from './wording.js';

const onTables = { field: 'tables' };
const squeeze = (name: string) => fold(name).replaceAll(' ', '');

/** The tables that a name could mean: "12" finds T12 and P12, unless a table is called just that. */
export function matchTables(tables: readonly Table[], typed: string): Table[] {
  const wanted = squeeze(typed);
  const exact = tables.filter((table) => squeeze(table.name) === wanted);
  if (exact.length > 0) return exact;
  return tables.filter(
    ({ name }) => squeeze(name).replace(/^\D+/, '') === wanted || `t${squeeze(name)}` === wanted,
  );
}

/** The one table that a host means, or a refusal. */
export function findTable(tables: readonly Table[], typed: string): Table {
  const [table, ...more] = matchTables(tables, typed);
  if (!table) {
    const message = `There is no table ${typed}. "/inventory tables" lists them.`;
    throw new Refusal('badTable', message, onTables);
  }
  if (more.length > 0) {
    const names = [table, ...more].map(({ name }) => name);
    const message = `Table ${typed} could be ${sayList(names, 'or')}. Give its whole name.`;
    throw new Refusal('badTable', message, onTables);
  }
  return table;
}

/** The ids of tables named for one party. Several must belong to one joinable group. */
export function findTablesForParty(tables: readonly Table[], typed: readonly string[]): string[] {
  const named = [...new Set(typed.map((name) => findTable(tables, name)))];
  if (named.length > 1 && named.some(({ group }) => group === null || group !== named[0]?.group)) {
    const message = `${sayList(named.map(({ name }) => name))} can't be joined. Name tables from one group.`;
    throw new Refusal('badTable', message, onTables);
  }
  return tables.filter((table) => named.includes(table)).map(({ id }) => id);
}
