import { blockTables, unblockTables } from '../../../booking/setup/block-tables.js';
import {
  addTables,
  editTables,
  removeTables,
  tablesBy,
  type TablesRef,
} from '../../../booking/setup/change-tables.js';
import { Refusal } from '../../../domain/refusal.js';
import { sayTables } from '../../../domain/restaurant.js';
import type { TableChanges } from '../../../domain/setup/shape-table.js';
import type { BlockTimes } from '../../../domain/setup/span-of-block.js';
import type { Table, TableBlock } from '../../../domain/tables/types.js';
import { sayList } from '../../../domain/wording.js';
import { readTableNames } from '../../../language/read-table-names.js';
import type { FormValues } from '../../transport/form-values.js';
import type { Modal } from '../../views/form.js';
import type { Turn } from '../../transport/slack-request.js';
import { actions, context } from '../../views/blocks.js';
import { say } from '../../views/reply.js';
import { inventoryButton, liftBlockButton, openTableForm } from './actions.js';
import { makeChange } from './make-change.js';
import { tableModal } from './views/table-form.js';
import { sayRoom, saySpan, sayTable } from './views/table-list.js';

const MOST_NAMES = 12;

const seeAll = () => actions(inventoryButton('See the tables', 'tables'));

function sayNames(names: readonly string[]): string {
  if (names.length <= MOST_NAMES) return sayList(names);
  return `${names.length} tables, ${names[0]} to ${names.at(-1)}`;
}

/** Names together those of which the same is said. */
function sayAlike(items: readonly (readonly [name: string, said: string])[], joiner: string) {
  return [...new Set(items.map(([, said]) => said))]
    .map((said) => {
      const names = items.filter((item) => item[1] === said).map(([name]) => name);
      return `${sayNames(names)}${joiner}${said}`;
    })
    .join('; ');
}

const sayEach = (tables: readonly Table[]) =>
  sayAlike(
    tables.map((table) => [table.name, sayTable(table)]),
    ': ',
  );

const sayBlocks = (turn: Turn, blocks: readonly TableBlock[]) =>
  sayAlike(
    blocks.map((one) => [sayTables(turn.restaurant, [one.tableId]), saySpan(turn, one)]),
    ' ',
  );

export function add(turn: Turn, names: string[], fields: TableChanges, form?: Modal) {
  const outcome = ({ tables, areFirst }: { tables: Table[]; areFirst: boolean }) =>
    say(
      `Added ${sayEach(tables)}.`,
      context(
        `The room has ${sayRoom(turn.restaurant.tables)}.`,
        areFirst && 'From now on a booking needs a table as well as inventory, so add them all.',
      ),
      seeAll(),
    );
  return makeChange(turn, addTables(turn.book, turn.actor(), names, fields), outcome, form);
}

export function edit(turn: Turn, ref: TablesRef, changes: TableChanges, form?: Modal) {
  const narrows = changes.walkInOnly === true || (changes.minParty ?? 1) > 1;
  const outcome = ({ tables }: { tables: Table[] }) =>
    say(
      `Changed ${sayEach(tables)}.`,
      narrows && context('A party already booked there keeps the table if it has enough seats.'),
      seeAll(),
    );
  return makeChange(turn, editTables(turn.book, turn.actor(), ref, changes), outcome, form);
}

export function remove(turn: Turn, ref: TablesRef) {
  return makeChange(turn, removeTables(turn.book, turn.actor(), ref), ({ tables, wereLast }) => {
    const removed = `Removed ${sayNames(tables.map(({ name }) => name))}.`;
    if (!wereLast) return say(removed, seeAll());
    return say(`${removed} With no tables left, inventory alone decides. Every booking stands.`);
  });
}

export function block(turn: Turn, names: string[], times: BlockTimes) {
  return makeChange(turn, blockTables(turn.book, turn.actor(), { names }, times), ({ blocks }) => {
    const [only, another] = blocks;
    return say(
      `Blocked ${sayBlocks(turn, blocks)}.`,
      only && !another
        ? actions(liftBlockButton.button('Unblock', { id: only.tableId, blockId: only.id }))
        : seeAll(),
    );
  });
}

export function unblock(turn: Turn, ref: TablesRef, blockId?: string) {
  const change = unblockTables(turn.book, turn.actor(), ref, blockId);
  return makeChange(turn, change, ({ blocks }) => say(`Unblocked ${sayBlocks(turn, blocks)}.`));
}

function modalFor({ restaurant }: Turn, id: string | undefined): Modal {
  return tableModal(id === undefined ? undefined : tablesBy(restaurant.tables, { id })[0]);
}

export function showTableForm(turn: Turn, { id }: { id?: string }) {
  const button = openTableForm.button('Open the form', { id }, { style: 'primary' });
  return turn.showModal(modalFor(turn, id), say('That takes a form.', actions(button)));
}

export function submitTable(turn: Turn, values: FormValues, { id }: { id?: string }) {
  const names = readTableNames(values.text('names') ?? '');
  const fields = {
    seats: values.number('seats') ?? 0,
    minParty: values.number('minParty') ?? 1,
    area: values.text('area') ?? null,
    group: values.text('group') ?? null,
    walkInOnly: values.list('walkInOnly').length > 0,
  };
  const form = modalFor(turn, id);
  if (id === undefined) return add(turn, names, fields, form);
  const [name, another] = names;
  if (name && !another) return edit(turn, { id }, { ...fields, name }, form);
  throw new Refusal('badTable', 'A table has one name, with no spaces.', { field: 'names' });
}
