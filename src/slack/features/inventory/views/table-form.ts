import type { Table } from '../../../../domain/tables/types.js';
import { option } from '../../../views/blocks.js';
import type { Modal } from '../../../views/form.js';
import { checkboxInput, numberInput, textInput } from '../../../views/inputs.js';
import { tableForm } from '../actions.js';

export function tableModal(table?: Table): Modal {
  const optional = (id: string, label: string, hint?: string) => ({
    id,
    label,
    hint,
    optional: true,
  });
  const names = table
    ? { id: 'names', label: 'Name' }
    : { id: 'names', label: 'Names', hint: 'One, or several alike: T1, or T1-T8, Bar.' };
  return tableForm.modal(
    { id: table?.id },
    {
      title: table ? 'Edit a table' : 'Add tables',
      submit: table ? 'Save' : 'Add',
      blocks: [
        textInput(names, table?.name),
        numberInput({ id: 'seats', label: 'Seats' }, table?.seats),
        numberInput(
          optional('minParty', 'Least party', 'Smaller parties sit here only if a host says so.'),
          table?.minParty === 1 ? undefined : table?.minParty,
        ),
        textInput(optional('area', 'Area', 'Like indoor, patio or window.'), table?.area),
        textInput(
          optional('group', 'Joinable group', 'Tables of one group can be pushed together.'),
          table?.group,
        ),
        checkboxInput(
          optional('walkInOnly', 'Walk-ins'),
          [option('Keep for walk-ins', 'yes')],
          table?.walkInOnly ? ['yes'] : [],
        ),
      ],
    },
  );
}
