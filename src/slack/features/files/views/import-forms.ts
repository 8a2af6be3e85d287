import { STATUSES } from '../../../../domain/booking.js';
import { quote } from '../../../../files/import/choices.js';
import { FIELDS, type ImportField } from '../../../../files/import/fields.js';
import { FILE_LIMITS } from '../../../../files/import/limits.js';
import type { FileReading } from '../../../../files/import/read-bookings.js';
import { context, option, section } from '../../../views/blocks.js';
import type { Modal } from '../../../views/form.js';
import { input, selectInput } from '../../../views/inputs.js';
import { choicesForm, uploadForm, type Upload } from '../actions.js';

/** With the questions and statuses, this stays under a modal's 100 blocks. */
const MOST_COLUMNS = 80;

export const shownField = (field: ImportField | undefined) => field ?? 'ignore';

export function uploadModal(): Modal {
  const hint = `CSV or xlsx, up to ${FILE_LIMITS.rows.toLocaleString('en-US')} rows.`;
  return uploadForm.modal(null, {
    title: 'Import bookings',
    submit: 'Preview',
    blocks: [
      section("Upload OpenTable's export, or any sheet with a name, party size, date and time."),
      input({ id: 'file', label: 'File', hint }, { type: 'file_input', max_files: 1 }),
      context('You see a preview first. Nothing is stored until you confirm it.'),
    ],
  });
}

export function choicesModal(upload: Upload, reading: FileReading): Modal {
  const { questions, settled, unknownStatuses: statusWords } = reading;
  const columns = reading.columns.slice(0, MOST_COLUMNS);
  const fields = columns.map(({ field }) => shownField(field));
  const fieldOptions = [
    option('Not used', shownField(undefined)),
    ...FIELDS.map((field) => option(field.replace('-', ' '), field)),
  ];
  return choicesForm.modal(
    { ...upload, fields, statusWords },
    {
      title: 'How to read the file',
      submit: 'Preview',
      blocks: [
        ...[...questions, ...settled].map((question) => {
          const { about, message } = question;
          if (about === 'map') return section(message);
          const options = question.options.slice(0, 100).map((one) => option(one.label, one.value));
          const optional = settled.includes(question);
          return selectInput(
            { id: about, label: message, optional },
            options,
            upload.choices[about],
          );
        }),
        ...statusWords.map((word, index) =>
          selectInput(
            { id: `status${index}`, label: `The status ${quote(word)} means`, optional: true },
            STATUSES.map((status) => option(status, status)),
          ),
        ),
        ...columns.map(({ heading, sample }, index) =>
          selectInput(
            { id: `column${index}`, label: heading, hint: sample && `Such as ${quote(sample)}` },
            fieldOptions,
            fields[index],
          ),
        ),
      ],
    },
  );
}
