import { fold } from '../../domain/fold.js';
import { Refusal } from '../../domain/refusal.js';
import { sayList } from '../../domain/wording.js';
import { quote, type ImportChoices, type Question } from './choices.js';
import { countFields, meaningOf, REPEATABLE, VISIT_RANK, type ImportField } from './fields.js';
import { readDate } from './read-date.js';
import { readCount, tidyCell } from './read-values.js';
import { TOP_LINES, type SheetRow } from './sheet.js';

export interface Column {
  /** From 0. */
  index: number;
  heading: string;
  /** Undefined for a column that is not used. */
  field: ImportField | undefined;
  /** Its first value; empty if it has none near the top. */
  sample: string;
}

export interface ColumnMap {
  columns: Column[];
  /** Columns that could each be the day of the visit. */
  rivalDates: Column[];
  header: SheetRow | undefined;
  above: SheetRow[];
  body: SheetRow[];
}

const SAMPLED_LINES = 200;
/** Beside a column of notes, these tend to be about the sheet and not about the visit. */
const ASIDE = /^(remark|comment|memo)s?$/i;
const isWordy = (cell: string) => /^\D+$/.test(cell);
const hasDate = (cell: string) => typeof readDate(tidyCell(cell), false) !== 'string';

/** Finds the header under any titles, and says what each column holds. */
export function mapColumns(lines: SheetRow[], map: ImportChoices['map'] = {}): ColumnMap {
  const at = findHeader(lines.slice(0, TOP_LINES));
  const header = lines[at];
  const body = lines.slice(at + 1);
  const top = body.slice(0, SAMPLED_LINES);
  const widest = body.reduce(
    (most, l) => Math.max(most, l.cells.length),
    header?.cells.length ?? 0,
  );
  const width = Math.min(widest, header?.room ?? Infinity);
  const valuesOf = (index: number) =>
    top.map(({ cells }) => tidyCell(cells[index] ?? '')).filter((v) => /[\p{L}\d]/u.test(v));

  const columns = Array.from({ length: width }, (_, index): Column => {
    const heading = tidyCell(header?.cells[index] ?? '') || `Column ${index + 1}`;
    return { index, heading, field: undefined, sample: valuesOf(index)[0] ?? '' };
  });
  const chosen = applyMap(columns, map);
  const guesses = columns
    .filter((column) => !chosen.has(column))
    .flatMap((column) => {
      const meaning = meaningOf(column.heading);
      if (!meaning) return [];
      const field = judgeByValues(meaning.field, column.heading, valuesOf(column.index));
      const handicap = (column.sample ? 0 : 1000) + (ASIDE.test(column.heading) ? 500 : 0);
      return [{ column, field, rank: meaning.rank + handicap }];
    });
  const has = (field: ImportField) => columns.some((column) => column.field === field);
  for (const { column, field } of guesses.toSorted((a, b) => a.rank - b.rank)) {
    const joins = field && REPEATABLE.includes(field) && !ASIDE.test(column.heading);
    if (field && (joins || !has(field))) column.field = field;
  }
  const dates = guesses.filter(({ field, column }) => field === 'date' && hasDate(column.sample));
  const isSettled =
    [...chosen].some(({ field }) => field === 'date') ||
    dates.filter(({ rank }) => rank === VISIT_RANK).length === 1 ||
    new Set(dates.map(({ column }) => column.sample)).size < 2;
  const rivalDates = isSettled ? [] : dates.map(({ column }) => column);
  for (const column of rivalDates) column.field = undefined;
  // One column called "Start" or "Time" may hold the date too.
  const time = columns.find(({ field }) => field === 'time');
  if (time && isSettled && !has('date') && hasDate(time.sample)) time.field = 'date';
  return { columns, rivalDates, header, above: lines.slice(0, Math.max(at, 0)), body };
}

/** The header's position, or -1 if the file starts with its bookings. */
function findHeader(top: SheetRow[]): number {
  const scores = top.map(({ cells }) => (cells.some(hasDate) ? 0 : countFields(cells)));
  const best = Math.max(...scores);
  if (best >= 2) return scores.indexOf(best);
  const widest = Math.max(...top.map(({ cells }) => cells.length));
  const first = top.findIndex(({ cells }) => cells.length > widest / 2);
  return top[first]?.cells.some(hasDate) ? -1 : first;
}

/** "Guests" and "Party" are names in some sheets and sizes in others; "Day" may be a weekday. */
function judgeByValues(
  field: ImportField,
  heading: string,
  values: string[],
): ImportField | undefined {
  const mostly = (pattern: RegExp) =>
    values.filter((value) => pattern.test(value)).length > values.length / 2;
  const isEither = /^(guests?|party|diners?)$/.test(fold(heading));
  if (field === 'size' && isEither && values.some(isWordy) && !values.some(readCount))
    return 'name';
  if (field === 'name' && mostly(/^\d{1,3}$/))
    return isEither || /nombre/i.test(heading) ? 'size' : undefined;
  if (field === 'name' && mostly(/^\d+$/)) return undefined;
  if (field === 'phone' && mostly(/@/)) return 'email';
  if (field === 'phone' && fold(heading) === 'contact' && mostly(/^\D+$/)) return 'name';
  if ((field === 'date' || field === 'time') && mostly(/^\D+$/)) return undefined;
  return field;
}

function applyMap(columns: Column[], map: NonNullable<ImportChoices['map']>): Set<Column> {
  const chosen = new Set<Column>();
  for (const [name, field] of Object.entries(map)) {
    const column =
      columns[Number(name) - 1] ?? columns.find(({ heading }) => fold(heading) === fold(name));
    if (!column) {
      const headings = columns.map(({ heading }) => quote(heading)).join(', ');
      throw new Refusal('badInput', `The file has no column ${quote(name)}. It has ${headings}.`);
    }
    const rival = columns.find((other) => other !== column && other.field === field);
    if (rival?.field && !REPEATABLE.includes(rival.field)) {
      const message = `${quote(rival.heading)} and ${quote(column.heading)} can't both be the ${field}. Choose one.`;
      throw new Refusal('badInput', message);
    }
    column.field = field === 'ignore' ? undefined : field;
    chosen.add(column);
  }
  return chosen;
}

/** `hasTimes` says whether the date column gives times of day. */
export function askForColumns(
  { columns, rivalDates }: ColumnMap,
  hasTimes: boolean,
): Question | undefined {
  if (rivalDates.length > 0) {
    const headings = sayList(
      rivalDates.map(({ heading }) => quote(heading)),
      'or',
    );
    return { about: 'map', message: `Is ${headings} the date of the visit?`, options: [] };
  }
  const has = (...fields: ImportField[]) =>
    columns.some(({ field }) => field && fields.includes(field));
  const missing = [
    has('name', 'first-name', 'last-name') ? [] : 'name',
    has('size') ? [] : 'size',
    has('date') ? [] : 'date',
    has('time') || hasTimes ? [] : 'time',
  ].flat();
  if (missing.length === 0) return undefined;
  const message = `I found no column for the ${sayList(missing)}. Say which it is, or add it to the file.`;
  return { about: 'map', message, options: [] };
}
