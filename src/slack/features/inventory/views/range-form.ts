import type { Range, ViewContext } from '../../../../domain/restaurant.js';
import { writeDates } from '../../../../domain/setup/say-setup.js';
import { actions } from '../../../views/blocks.js';
import type { Modal } from '../../../views/form.js';
import { textInput } from '../../../views/inputs.js';
import { addSizeRow, rangeForm } from '../actions.js';
import {
  everyInput,
  quarterHourInput,
  SIZE_ROWS,
  sizeInputs,
  weekdaysInput,
} from './inventory-inputs.js';

/** `sizes` is how many party sizes the form has rows for. */
export function rangeModal(ctx: ViewContext, range?: Range, sizes = 1): Modal {
  return rangeForm.modal(
    { id: range?.id },
    {
      title: range ? 'Edit a range' : 'Add inventory',
      submit: range ? 'Save' : 'Add',
      blocks: [
        quarterHourInput(
          ctx,
          { id: 'start', label: 'Start', hint: 'The first seating.' },
          range?.start,
        ),
        quarterHourInput(
          ctx,
          { id: 'end', label: 'End', hint: 'The last seating is the one before this.' },
          range?.end,
        ),
        everyInput(range?.every),
        ...sizeInputs('', { hint: 'A smaller party may take the place too.' }, range),
        ...SIZE_ROWS.slice(1, sizes).flatMap((row) => sizeInputs(row, { optional: true })),
        !range &&
          sizes < SIZE_ROWS.length &&
          actions(addSizeRow.button('Add another party size', { sizes: sizes + 1 })),
        weekdaysInput(range?.weekdays),
        textInput(
          {
            id: 'dates',
            label: 'Or only these dates',
            hint: "Like Dec 24-26, Dec 31. A date's own ranges replace the usual ones.",
            optional: true,
          },
          writeDates(range?.dates ?? []),
        ),
      ],
    },
  );
}
