import { parseArgs } from 'node:util';
import { STATUSES } from '../domain/booking.js';
import {
  ALL_SHEETS,
  choicesSchema,
  type ImportChoices,
  type Question,
} from '../files/import/choices.js';
import { FIELDS } from '../files/import/fields.js';
import { SetupError } from './config.js';
import { RESTAURANT_OPTIONS, RESTAURANT_USAGE } from './with-restaurant.js';

export const IMPORT_USAGE = `Usage: hoststand import FILE [options]

Brings in bookings from CSV or xlsx (- reads standard input). Importing a file again adds nothing.

  --dry-run              Say what would happen, and store nothing
  --json                 Print {"rows": […], "problems": […]}
  --add-places           Add a one-off place for each upcoming row that needs one
  --remind               Send upcoming guests their reminder, the day before
  --map COLUMN=FIELD     What a column (its heading or number) holds; may be repeated
  --date-order dmy|mdy   Whether 03/04/2027 has the day or the month first
  --bare-times am|pm     Whether 7:30 is before or after noon
  --year YYYY            The year of the first date that is written without one
  --status WORD=STATUS   What one of the file's statuses means; may be repeated
  --encoding NAME        Such as windows-1250
  --sheet NAME           Which sheet of a workbook, or "*" for all that list bookings
${RESTAURANT_USAGE}

Fields: ${FIELDS.join(', ')}, or ignore.
`;

const FLAGS: Record<keyof ImportChoices, string> = {
  encoding: '--encoding',
  sheet: '--sheet',
  map: '--map',
  dateOrder: '--date-order',
  bareTimes: '--bare-times',
  year: '--year',
  statuses: '--status',
};

const TAKES: Record<string, string> = {
  map: `--map takes COLUMN=FIELD, where FIELD is one of ${FIELDS.join(', ')}, or ignore.`,
  dateOrder: '--date-order takes dmy or mdy.',
  bareTimes: '--bare-times takes am or pm.',
  year: '--year takes a year such as 2027.',
  statuses: `--status takes WORD=STATUS, where STATUS is one of ${STATUSES.join(', ')}.`,
};

export function parseImportArgs(args: string[]) {
  const options = {
    ...RESTAURANT_OPTIONS,
    'dry-run': { type: 'boolean' },
    json: { type: 'boolean' },
    'add-places': { type: 'boolean' },
    remind: { type: 'boolean' },
    map: { type: 'string', multiple: true },
    status: { type: 'string', multiple: true },
    'date-order': { type: 'string' },
    'bare-times': { type: 'string' },
    encoding: { type: 'string' },
    sheet: { type: 'string' },
    year: { type: 'string' },
  } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const parsed = choicesSchema.safeParse({
    encoding: values.encoding,
    sheet: values.sheet,
    year: values.year,
    dateOrder: values['date-order']?.toLowerCase(),
    bareTimes: values['bare-times']?.toLowerCase(),
    map: toPairs(values.map, [...FIELDS, 'ignore']),
    statuses: toPairs(values.status, STATUSES),
  });
  if (!parsed.success) throw new SetupError(TAKES[String(parsed.error.issues[0]?.path[0])]);
  return { values, files: positionals, choices: parsed.data };
}

/** Reads THEIRS=OURS, and the other way round where only that makes sense. */
function toPairs(given: string[] | undefined, ours: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    (given ?? []).map((pair) => {
      const [, left = '', right = ''] = /^(.*?)\s*=\s*([^=]*)$/.exec(pair.trim()) ?? [];
      const isReversed = ours.includes(left) && !ours.includes(right);
      return isReversed ? [right, left] : [left, right.toLowerCase()];
    }),
  );
}

/** A question with the options that answer it. */
export function sayQuestion({ about, message, options }: Question): string {
  const answers = options.map(({ value, label }) =>
    value === label
      ? `${FLAGS[about]} "${value}"`
      : `${FLAGS[about]} ${value === ALL_SHEETS ? `"${value}"` : value} for ${label}`,
  );
  return `${message} Use ${answers.join('; ') || `${FLAGS[about]} COLUMN=FIELD`}.`;
}
