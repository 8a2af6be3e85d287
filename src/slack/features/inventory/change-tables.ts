import { Refusal } from '../../../domain/refusal.js';
import { tablesBy } from '../../../domain/setup/change-tables.js';
import { readTableNames } from '../../../language/read-table-names.js';
import type { FormValues } from '../../transport/form-values.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { actions } from '../../views/blocks.js';
import type { Modal } from '../../views/form.js';
import { say } from '../../views/reply.js';
import { openTableForm } from './actions.js';
import { makeChange } from './make-change.js';
import { tableModal } from './views/table-form.js';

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
  if (id === undefined) return makeChange(request, [{ kind: 'add-tables', names, fields }], form);
  const [name, another] = names;
  if (name && !another)
    return makeChange(
      request,
      [{ kind: 'edit-tables', tables: { id }, fields: { ...fields, name } }],
      form,
    );
  throw new Refusal('badTable', 'A table has one name, with no spaces.', { field: 'names' });
}
