import { DAY_MINUTES, GRID_MINUTES, toClock } from '../../../../domain/calendar.js';
import { seatingsOf } from '../../../../domain/hours.js';
import type { Places, ViewContext } from '../../../../domain/restaurant.js';
import { SEATING_INTERVALS } from '../../../../domain/setup/check-range.js';
import { sayTime, WEEKDAYS } from '../../../../domain/wording.js';
import { option } from '../../../views/blocks.js';
import { checkboxInput, numberInput, selectInput, type InputField } from '../../../views/inputs.js';

/** What ends the field names of each party size. */
export const SIZE_ROWS = ['', '2', '3', '4', '5', '6', '7', '8', '9'];

/** The quarter hours of a service day. Slack's own time picker lists whole hours only. */
export function quarterHourInput(
  { restaurant, voice }: ViewContext,
  field: InputField,
  minute?: number,
) {
  const { dayStart } = restaurant.settings;
  const minutes = seatingsOf(
    { start: dayStart, end: dayStart + DAY_MINUTES, every: GRID_MINUTES },
    dayStart,
  );
  // Written without `option`'s emoji flag, so that a form with two such menus fits in an ack.
  const options = minutes.map((one) => ({
    text: { type: 'plain_text', text: sayTime(one, voice) } as const,
    value: toClock(one),
  }));
  return selectInput(field, options, minute === undefined ? undefined : toClock(minute));
}

export function everyInput(every = GRID_MINUTES) {
  const options = SEATING_INTERVALS.map((step) => option(`${step} minutes`, String(step)));
  return selectInput({ id: 'every', label: 'A seating every' }, options, String(every));
}

export function weekdaysInput(weekdays: readonly number[] = []) {
  return checkboxInput(
    { id: 'weekdays', label: 'Weekdays', hint: 'Tick none for every day.', optional: true },
    WEEKDAYS.map((name, index) => option(name, String(index + 1))),
    weekdays.map(String),
  );
}

export function sizeInputs(
  row: string,
  field: Pick<InputField, 'hint' | 'optional'>,
  places?: Places,
) {
  const { optional } = field;
  const label = (words: string) => (row ? `Size ${row}: ${words.toLowerCase()}` : words);
  return [
    numberInput({ ...field, id: `maxSize${row}`, label: label('Party of up to') }, places?.maxSize),
    numberInput(
      { optional, id: `maxParties${row}`, label: label('Parties per seating') },
      places?.maxParties,
    ),
  ];
}
