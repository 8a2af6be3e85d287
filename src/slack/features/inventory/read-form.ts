import { DAY_MINUTES, parseClock, type LocalDate } from '../../../domain/calendar.js';
import { Refusal } from '../../../domain/refusal.js';
import type { Hours, Places } from '../../../domain/restaurant.js';
import { writeDates } from '../../../domain/setup/say-setup.js';
import { readDates } from '../../../language/dates/read-dates.js';
import type { FormValues } from '../../transport/form-values.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { readingContext } from '../reading-context.js';
import { SIZE_ROWS } from './views/inventory-inputs.js';

function timeIn(values: FormValues, field: string): number {
  const text = values.text(field);
  const minute = parseClock(text ?? '');
  if (minute !== undefined) return minute;
  throw new Refusal(text ? 'unreadableTime' : 'missingField', `Pick the ${field} time.`, { field });
}

/** Throws a refusal again, for the field that the form shows. */
export function onField(error: unknown, rename: (field: string) => string): never {
  if (!(error instanceof Refusal) || error.kind === 'bookingsInTheWay') throw error;
  throw new Refusal(error.kind, error.message, { field: rename(error.detail.field ?? '') });
}

/** `had` are the dates that the form was opened with, some of which may have passed. */
export function datesIn(request: SlackRequest, values: FormValues, had: LocalDate[] = []) {
  const text = values.text('dates');
  if (!text) return [];
  if (text === writeDates(had)) return had;
  try {
    return readDates(text, readingContext(request), 'future');
  } catch (error) {
    return onField(error, () => 'dates');
  }
}

export function placesIn(values: FormValues, row: string): Places {
  const maxSize = values.number(`maxSize${row}`);
  if (maxSize !== undefined) return { maxSize, maxParties: values.number(`maxParties${row}`) ?? 0 };
  throw new Refusal('missingField', 'The party size is missing.', { field: `maxSize${row}` });
}

/** An end at midnight is the end of the day, so that midnight to midnight is all of it. */
export function hoursIn(values: FormValues): Hours {
  return { start: timeIn(values, 'start'), end: timeIn(values, 'end') || DAY_MINUTES };
}

/** The size rows that have something in them. */
export function filledRows(values: FormValues): string[] {
  return SIZE_ROWS.filter((row) => values.text(`maxSize${row}`) ?? values.text(`maxParties${row}`));
}
