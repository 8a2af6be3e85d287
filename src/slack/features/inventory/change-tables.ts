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
import type { SlackRequest } from '../../transport/slack-request.js';
import { actions, context } from '../../views/blocks.js';
import type { Modal } from '../../views/form.js';
import { say } from '../../views/reply.js';
import { inventoryButton, liftBlockButton, openTableForm } from './actions.js';
import { makeChange } from './make-change.js';
import { tableModal } from './views/table-form.js';
import { describeTable, sayRoom, saySpan } from './views/table-list.js';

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
    tables.map((table) => [table.name, describeTable(table)]),
    ': ',
  );

const sayBlocks = (request: SlackRequest, blocks: readonly TableBlock[]) =>
  sayAlike(
    blocks.map((one) => [sayTables(request.restaurant, [one.tableId]), saySpan(request, one)]),
    ' ',
  );

export function add(request: SlackRequest, names: string[], fields: TableChanges, form?: Modal) {
  const outcome = ({ tables, areFirst }: { tables: Table[]; areFirst: boolean }) =>
    say(
      `Added ${sayEach(tables)}.`,
      context(
        `The room has ${sayRoom(request.restaurant.tables)}.`,
        areFirst && 'From now on a booking needs a table as well as inventory, so add them all.',
      ),
      seeAll(),
    );
  return makeChange(
    request,
    addTables(request.deps, request.actor(), names, fields),
    outcome,
    form,
  );
}

export function edit(request: SlackRequest, ref: TablesRef, changes: TableChanges, form?: Modal) {
  const narrows = changes.walkInOnly === true || (changes.minParty ?? 1) > 1;
  const outcome = ({ tables }: { tables: Table[] }) =>
    say(
      `Changed ${sayEach(tables)}.`,
      narrows && context('A party already booked there keeps the table if it has enough seats.'),
      seeAll(),
    );
  return makeChange(
    request,
    editTables(request.deps, request.actor(), ref, changes),
    outcome,
    form,
  );
}

export function remove(request: SlackRequest, ref: TablesRef) {
  return makeChange(
    request,
    removeTables(request.deps, request.actor(), ref),
    ({ tables, wereLast }) => {
      const removed = `Removed ${sayNames(tables.map(({ name }) => name))}.`;
      if (!wereLast) return say(removed, seeAll());
      return say(`${removed} With no tables left, inventory alone decides. Every booking stands.`);
    },
  );
}

export function block(request: SlackRequest, names: string[], times: BlockTimes) {
  return makeChange(
    request,
    blockTables(request.deps, request.actor(), { names }, times),
    ({ blocks }) => {
      const [only, another] = blocks;
      return say(
        `Blocked ${sayBlocks(request, blocks)}.`,
        only && !another
          ? actions(liftBlockButton.button('Unblock', { id: only.tableId, blockId: only.id }))
          : seeAll(),
      );
    },
  );
}

export function unblock(request: SlackRequest, ref: TablesRef, blockId?: string) {
  const change = unblockTables(request.deps, request.actor(), ref, blockId);
  return makeChange(request, change, ({ blocks }) =>
    say(`Unblocked ${sayBlocks(request, blocks)}.`),
  );
}

function modalFor({ restaurant }: SlackRequest, id: string | undefined): Modal {
  return tableModal(id === undefined ? undefined : tablesBy(restaurant.tables, { id })[0]);
}

export function showTableForm(request: SlackRequest, { id }: { id?: string }) {
  const button = openTableForm.button('Open the form', { id }, { style: 'primary' });
  return request.showModal(modalFor(request, id), say('That takes a form.', actions(button)));
}

export function submitTable(request: SlackRequest, values: FormValues, { id }: { id?: string }) {
  const names = readTableNames(values.text('names') ?? '');
  const fields = {
    seats: values.number('seats') ?? 0,
    minParty: values.number('minParty') ?? 1,
    area: values.text('area') ?? null,
    group: values.text('group') ?? null,
    walkInOnly: values.list('walkInOnly').length > 0,
  };
  const form = modalFor(request, id);
  if (id === undefined) return add(request, names, fields, form);
  const [name, another] = names;
  if (name && !another) return edit(request, { id }, { ...fields, name }, form);
  throw new Refusal('badTable', 'A table has one name, with no spaces.', { field: 'names' });
}
