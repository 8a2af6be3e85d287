import { includesTable } from '../../../../domain/closed-tables.js';
import { currentAdjustments } from '../../../../domain/setup/change-adjustments.js';
import { sayAdjustment } from '../../../../domain/setup/say-adjustment.js';
import { describeTable, saySpan } from '../../../../domain/setup/say-setup.js';
import type { Table } from '../../../../domain/tables/types.js';
import { count } from '../../../../domain/wording.js';
import { actions, context, dotted, header, section } from '../../../views/blocks.js';
import { pageButtons, pageOf } from '../../../views/page.js';
import { reply, say, type Reply } from '../../../views/reply.js';
import { liftBlockButton, openTableForm, removeTableButton, turnTablePage } from '../actions.js';
import { ROWS_PER_PAGE, type Viewer } from './inventory-list.js';

const MOST_BLOCKS = 5;
/** Without buttons a row takes one block, not two. */
const STAFF_ROWS_PER_PAGE = 2 * ROWS_PER_PAGE;

function tableRow(viewer: Viewer, table: Table) {
  const { id, name } = table;
  const blocks = viewer.restaurant.blocks.filter(
    ({ tableId, end }) => tableId === id && end > viewer.now,
  );
  const [next] = blocks;
  const text = [
    dotted(name, describeTable(table)),
    ...currentAdjustments(viewer)
      .filter(({ scope }) => includesTable(scope, table))
      .slice(0, MOST_BLOCKS)
      .map((one) => sayAdjustment(viewer, one)),
    ...blocks.slice(0, MOST_BLOCKS).map((block) => `Blocked ${saySpan(viewer, block)}`),
    ...(blocks.length > MOST_BLOCKS ? [count(blocks.length - MOST_BLOCKS, 'later block')] : []),
  ].join('\n');
  const confirm = {
    title: `Remove ${name}?`,
    text: 'Its bookings move to other tables. If one has nowhere to go, nothing changes.',
    yes: 'Remove',
  };
  const lift = blocks.length > 1 ? 'Lift the first block' : 'Unblock';
  return [
    section(text),
    viewer.role === 'manager' &&
      actions(
        openTableForm.button('Edit', { id }),
        removeTableButton.button('Remove', { id }, { confirm }),
        next && liftBlockButton.button(lift, { id, blockId: next.id }),
      ),
  ];
}

export function sayRoom(tables: readonly Table[]): string {
  const seats = tables.reduce((sum, table) => sum + table.seats, 0);
  return `${count(tables.length, 'table')}, ${count(seats, 'seat')}`;
}

export function tableList(viewer: Viewer, from?: string): Reply {
  const { tables } = viewer.restaurant;
  const isManager = viewer.role === 'manager';
  const add = isManager && openTableForm.button('Add tables', {});
  if (tables.length === 0) {
    return say(
      'There are no tables, so inventory alone decides.',
      context('With tables, each booking gets one: "/inventory table add T1-T8 seats 2".'),
      actions(add),
    );
  }
  const page = pageOf(tables, { from, size: isManager ? ROWS_PER_PAGE : STAFF_ROWS_PER_PAGE });
  const list = reply(
    sayRoom(tables),
    header(sayRoom(tables)),
    ...page.items.flatMap((table) => tableRow(viewer, table)),
    context(page.position),
    actions(
      ...pageButtons(page, (label, start) => turnTablePage.button(label, { from: start })),
      add,
    ),
  );
  return { ...list, stays: true };
}
