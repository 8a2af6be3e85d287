import { toClock } from '../../../../domain/calendar.js';
import type { Range } from '../../../../domain/restaurant.js';
import { SEATING_INTERVALS } from '../../../../domain/setup/check-range.js';
import { writeDates } from '../../../../domain/setup/say-setup.js';
import { WEEKDAYS } from '../../../../domain/wording.js';
import { context, divider, option } from '../../../views/blocks.js';
import type { Modal } from '../../../views/form.js';
import {
  checkboxInput,
  input,
  numberInput,
  selectInput,
  textInput,
} from '../../../views/inputs.js';
import { rangeForm } from '../actions.js';

/** What ends the field names of each party size. */
export const SIZE_ROWS = ['', '2', '3', '4'];

function timeInput(id: string, label: string, hint: string, minute?: number) {
  const initial = minute === undefined ? {} : { initial_time: toClock(minute) };
  return input({ id, label, hint }, { type: 'timepicker', ...initial });
}

function sizeInputs(row: string, range?: Range) {
  const optional = row !== '';
  const hint = optional ? undefined : 'A smaller party may take the place too.';
  return [
    numberInput(
      {
        id: `maxSize${row}`,
        label: optional ? `Size ${row}: party of up to` : 'Party of up to',
        hint,
        optional,
      },
      range?.maxSize,
    ),
    numberInput(
      {
        id: `maxParties${row}`,
        label: optional ? `Size ${row}: parties per seating` : 'Parties per seating',
        optional,
      },
      range?.maxParties,
    ),
  ];
}

export function rangeModal(range?: Range): Modal {
  return rangeForm.modal(
    { id: range?.id },
    {
      title: range ? 'Edit a range' : 'Add inventory',
      submit: range ? 'Save' : 'Add',
      blocks: [
        timeInput('start', 'Start', 'The first seating.', range?.start),
        timeInput('end', 'End', 'The last seating is the one before this.', range?.end),
        selectInput(
          { id: 'every', label: 'A seating every' },
          SEATING_INTERVALS.map((step) => option(`${step} minutes`, String(step))),
          String(range?.every ?? SEATING_INTERVALS[0]),
        ),
        ...sizeInputs('', range),
        checkboxInput(
          { id: 'weekdays', label: 'Weekdays', hint: 'Tick none for every day.', optional: true },
          WEEKDAYS.map((name, index) => option(name, String(index + 1))),
          range?.weekdays.map(String),
        ),
        textInput(
          {
            id: 'dates',
            label: 'Or only these dates',
            hint: "Like Dec 24-26, Dec 31. A date's own ranges replace the usual ones.",
            optional: true,
          },
          writeDates(range?.dates ?? []),
        ),
        ...(range
          ? []
          : [
              divider,
              context('More party sizes for the same hours, if you like.'),
              ...SIZE_ROWS.slice(1).flatMap((row) => sizeInputs(row)),
            ]),
      ],
    },
  );
}
