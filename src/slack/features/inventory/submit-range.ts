import { parseClock } from '../../../domain/calendar.js';
import { Refusal } from '../../../domain/refusal.js';
import type { Places, Range } from '../../../domain/restaurant.js';
import { rangeById } from '../../../domain/setup/change-ranges.js';
import { writeDates } from '../../../domain/setup/say-setup.js';
import { readDates } from '../../../language/dates/read-dates.js';
import type { FormValues } from '../../transport/form-values.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { readingContext } from '../reading-context.js';
import { makeChange } from './make-change.js';
import { rangeModal, SIZE_ROWS } from './views/range-form.js';

function timeIn(values: FormValues, field: string): number {
  const text = values.text(field);
  const minute = parseClock(text ?? '');
  if (minute !== undefined) return minute;
  throw new Refusal(text ? 'unreadableTime' : 'missingField', `Pick the ${field} time.`, { field });
}

function onField(error: unknown, rename: (field: string) => string): never {
  if (!(error instanceof Refusal) || error.kind === 'bookingsInTheWay') throw error;
  throw new Refusal(error.kind, error.message, { field: rename(error.detail.field ?? '') });
}

function datesIn(request: SlackRequest, values: FormValues, range?: Range) {
  const text = values.text('dates');
  if (!text) return [];
  if (range && text === writeDates(range.dates)) return range.dates;
  try {
    return readDates(text, readingContext(request), 'future');
  } catch (error) {
    return onField(error, () => 'dates');
  }
}

function placesIn(values: FormValues, row: string): Places {
  const maxSize = values.number(`maxSize${row}`);
  if (maxSize !== undefined) return { maxSize, maxParties: values.number(`maxParties${row}`) ?? 0 };
  throw new Refusal('missingField', 'The party size is missing.', { field: `maxSize${row}` });
}

export async function submitRange(
  request: SlackRequest,
  values: FormValues,
  { id }: { id?: string },
) {
  const edited = id === undefined ? undefined : rangeById(request.restaurant, id);
  const when = {
    start: timeIn(values, 'start'),
    end: timeIn(values, 'end'),
    every: values.number('every') ?? 0,
    weekdays: values.list('weekdays').map(Number),
    dates: datesIn(request, values, edited),
  };
  const form = rangeModal(edited);
  if (edited) {
    const changes = { ...when, ...placesIn(values, '') };
    return makeChange(request, [{ kind: 'edit-range', id: edited.id, changes }], form);
  }

  const rows = SIZE_ROWS.filter(
    (row) => row === '' || values.text(`maxSize${row}`) || values.text(`maxParties${row}`),
  );
  // A refusal counts the sizes that were given, but rows of the form may be left empty between them.
  const toRow = (field: string) => field.replace(/\d$/, (nth) => rows[Number(nth) - 1] ?? '');
  const places = rows.map((row) => placesIn(values, row));
  return makeChange(request, [{ kind: 'add-ranges', ...when, places }], form).catch(
    (error: unknown) => onField(error, toRow),
  );
}
