import { rangeById } from '../../../domain/setup/change-ranges.js';
import type { FormValues } from '../../transport/form-values.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { makeChange } from './make-change.js';
import { datesIn, filledRows, hoursIn, onField, placesIn } from './read-form.js';
import { SIZE_ROWS } from './views/inventory-inputs.js';
import { rangeModal } from './views/range-form.js';

export async function submitRange(
  request: SlackRequest,
  values: FormValues,
  { id }: { id?: string },
) {
  const edited = id === undefined ? undefined : rangeById(request.restaurant, id);
  const when = {
    ...hoursIn(values),
    every: values.number('every') ?? 0,
    weekdays: values.list('weekdays').map(Number),
    dates: datesIn(request, values, edited?.dates),
  };
  const form = rangeModal(
    request,
    edited,
    SIZE_ROWS.filter((row) => values.has(`maxSize${row}`)).length,
  );
  if (edited) {
    const changes = { ...when, ...placesIn(values, '') };
    return makeChange(request, [{ kind: 'edit-range', id: edited.id, changes }], form);
  }

  const rows = filledRows(values);
  // A refusal counts the sizes that were given, but rows of the form may be left empty between them.
  const toRow = (field: string) => field.replace(/\d$/, (nth) => rows[Number(nth) - 1] ?? '');
  const places = rows.map((row) => placesIn(values, row));
  return makeChange(request, [{ kind: 'add-ranges', ...when, places }], form).catch(
    (error: unknown) => onField(error, toRow),
  );
}
