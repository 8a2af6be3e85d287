import { fold } from '../../../domain/fold.js';
import { Refusal } from '../../../domain/refusal.js';
import { addTo } from '../../../pace.js';
import { readCount } from '../cells/read-size.js';
import { readFlag } from '../cells/read-values.js';
import { quote, type ImportChoices } from '../choices.js';
import {
  essentialOf,
  hintOf,
  isOfSomethingElse,
  KEYWORD_RANK,
  meaningOf,
  REPEATABLE,
  wordsOf,
  type ImportField,
} from '../fields.js';
import type { RowBlock } from '../shape/find-blocks.js';
import { chooseDate, chooseTime } from './choose-when.js';
import { sampleColumns, type Sample } from './sample-values.js';

export interface Column {
  /** From 0. */
  index: number;
  heading: string;
  /** Undefined for a column that is not used. */
  field: ImportField | undefined;
  /** Its first value; empty if it has none near the top. */
  sample: string;
  isWeekday?: boolean;
  /** It holds free text, which may say that a booking is off. */
  isRemark?: boolean;
}

/** How the rows under one header, or several that are alike, are read. */
export interface Layout {
  columns: Column[];
  indexes: Map<ImportField, number[]>;
  essentials: Record<'name' | 'size' | 'date' | 'time', number[]>;
  /** Columns that could each be the day of the visit. */
  rivalDates: Column[];
  /** Columns that are not used, though they might change a row's date, time, size or status. */
  doubted: { column: Column; about: string }[];
  /** The size column leaves the children out. */
  addsChildren: boolean;
  hasHeader: boolean;
}

/** A column, with what its heading and values suggest. */
export interface Candidate {
  column: Column;
  sample: Sample;
  field: ImportField | undefined;
  rank: number;
}

export type ColumnChoices = NonNullable<ImportChoices['map']>;

/** Beside a column of notes, these tend to be about the sheet and not about the visit. */
const ASIDE = /^(remark|comment|memo)s?$/i;
/** Columns about the guest, or about something else that can be cancelled. */
const NOT_OF_BOOKING =
  /\b(pay\w*|paid|deposit|card|fees?|policy|terms|tags?|history|previous|past|last|visits|sms|e ?mail|marketing|loyalty|rating|change asked|guest confirmed)\b/;
const UNKNOWN_RANK = 2000;
const NUMBER_SIGN = /^(?:#|no\.?|nos\.?|n[°º]|nr\.?|nb|num|number|count|total|for)$/i;

/** Says what each column holds, by its heading and its values. `map` is by heading or by number. */
export function mapColumns(blocks: RowBlock[], map: ColumnChoices): Layout {
  const header = blocks[0]?.header;
  let width = header?.cells.length ?? 0;
  for (const block of blocks) {
    for (const { row, cells } of block.lines) {
      if (row > (block.header?.row ?? 0))
        width = Math.max(width, Math.min(cells.length, block.header?.room ?? Infinity));
    }
  }
  const all = sampleColumns(blocks, width).map((sample, index) => {
    const heading = header?.cells[index] || `Column ${index + 1}`;
    return toCandidate(
      { index, heading, field: undefined, sample: sample.values[0] ?? '' },
      sample,
    );
  });
  const columns = all.map(({ column }) => column);
  const chosen = applyMap(columns, map);
  const has = (field: ImportField) => columns.some((column) => column.field === field);
  const open = all.filter(({ column }) => !chosen.has(column)).toSorted((a, b) => a.rank - b.rank);
  const addsByChoice = has('size') && has('children');

  for (const { column, field, rank } of open) {
    if (!field || field === 'date' || field === 'time') continue;
    const essential = essentialOf(field);
    const isSpare =
      rank % 1000 >= KEYWORD_RANK &&
      essential === 'name' &&
      field === 'name' &&
      (has('first-name') || has('last-name'));
    const joins = REPEATABLE.includes(field) && !ASIDE.test(column.heading);
    if (!isSpare && (joins || !has(field))) column.field = field;
  }
  const unused = () => open.filter(({ column }) => !column.field);
  // A file with no header is asked about, since a column's values alone may mislead.
  const dates = has('date') || !header ? [] : chooseDate(unused());
  if (dates.length === 1 && dates[0]) dates[0].column.field = 'date';
  const date = all.find(({ column }) => column.field === 'date');
  const time = has('time') || !header ? undefined : chooseTime(unused(), date);
  if (time) time.column.field = 'time';
  if (header) chooseByValues(unused(), has);

  for (const { column, sample } of all) {
    const isFree =
      !column.field && !chosen.has(column) && !NOT_OF_BOOKING.test(wordsOf(column.heading));
    column.isWeekday = isFree && sample.holdsWeekdays;
    column.isRemark =
      isFree ||
      ['notes', 'tables', 'occasion', 'area', 'phone', 'arrived'].includes(column.field ?? '');
  }
  const indexesOf = (essential: string) =>
    columns.flatMap(({ field, index }) => (essentialOf(field) === essential ? index : []));
  const indexes = new Map<ImportField, number[]>();
  for (const { field, index } of columns) if (field) addTo(indexes, field, index);
  return {
    columns,
    indexes,
    essentials: {
      name: indexesOf('name'),
      size: indexesOf('size'),
      date: indexesOf('date'),
      time: indexesOf('time'),
    },
    rivalDates: dates.length > 1 ? dates.map(({ column }) => column) : [],
    doubted: unused().flatMap((one) => doubtAbout(one, all) ?? []),
    addsChildren: addsByChoice || leavesChildrenOut(all),
    hasHeader: header !== undefined,
  };
}

function toCandidate(column: Column, sample: Sample): Candidate {
  const { heading } = column;
  const meaning = meaningOf(heading) ?? hintOf(heading);
  if (!meaning) return { column, sample, field: undefined, rank: UNKNOWN_RANK };
  const isHint = !meaningOf(heading);
  const field =
    isHint && !bearsOut(meaning.field, sample)
      ? undefined
      : judgeByValues(meaning.field, heading, sample);
  const handicap = (column.sample ? 0 : 1000) + (ASIDE.test(heading) ? 150 : 0);
  return { column, sample, field, rank: meaning.rank + handicap };
}

function bearsOut(field: ImportField, sample: Sample): boolean {
  if (field === 'date' || field === 'time') return sample.holdsDates || sample.mostly(/\d/);
  if (field === 'cancelled') return sample.mostly((value) => readFlag(value) !== undefined);
  if (field === 'phone') return sample.mostly(/\d{3}.*\d{3}/);
  return essentialOf(field) === 'size' || field === 'children' ? sample.holdsCounts : true;
}

/** "Guests" and "Party" are names in some sheets and sizes in others; "Day" may be a weekday. */
function judgeByValues(
  field: ImportField,
  heading: string,
  sample: Sample,
): ImportField | undefined {
  const { values } = sample;
  const isEither = /^(guests?|guest s|party|diners?|group)$/.test(fold(heading));
  if (
    field === 'size' &&
    isEither &&
    values.some((value) => /^\D+$/.test(value)) &&
    !values.some(readCount)
  )
    return 'name';
  if (field === 'name' && sample.mostly(/^\d{1,3}$/))
    return isEither || /nombre/i.test(heading) ? 'size' : undefined;
  if (field === 'name' && sample.mostly(/^\d+$/)) return undefined;
  if (field === 'phone' && sample.mostly(/@/)) return 'email';
  if (field === 'phone' && fold(heading) === 'contact' && sample.mostly(/^\D+$/)) return 'name';
  if (field === 'date' && sample.holdsTimes) return 'time';
  if (field === 'date' && sample.mostly(/^\D+$/) && !sample.holdsDates) return undefined;
  if (
    field === 'time' &&
    sample.mostly(/^\D+$/) &&
    !sample.mostly(/noon|half|quarter|seven|eight/i)
  )
    return undefined;
  // "Kind" is a child in German, and "Ad" may be an advert.
  if (
    (field === 'children' || field === 'adults') &&
    heading.length <= 4 &&
    !/kid/i.test(heading) &&
    values.length > 0 &&
    !sample.holdsCounts
  )
    return undefined;
  // A number above one counts the guest's earlier no-shows.
  if (
    (field === 'no-show' || field === 'cancelled') &&
    values.some((value) => /^(?:[2-9]|\d\d)$/.test(value))
  )
    return undefined;
  return field;
}

/** For a size or a status under a heading that says little. */
function chooseByValues(unused: Candidate[], has: (field: ImportField) => boolean): void {
  const statuses = unused.filter(
    ({ column, sample }) =>
      sample.holdsStatuses &&
      !NOT_OF_BOOKING.test(wordsOf(column.heading)) &&
      /status|state|stage|result/i.test(column.heading),
  );
  if (!has('status') && statuses[0]) statuses[0].column.field = 'status';
  // "No." may number the rows, and then it only goes up.
  const climbs = ({ values }: Sample) =>
    values.every(
      (value, at) => at === 0 || value === '1' || Number(value) === Number(values[at - 1]) + 1,
    );
  const [size, another] = unused.filter(
    ({ column, sample }) =>
      NUMBER_SIGN.test(column.heading) && sample.mostly(/^[12]?\d$/) && !climbs(sample),
  );
  if (!has('size') && !has('adults') && size && !another) size.column.field = 'size';
}

/** No party is all children, so a size that is no more than they are can't include them. */
function leavesChildrenOut(all: Candidate[]): boolean {
  const size = all.find(({ column }) => column.field === 'size');
  if (!size || /\b(total|incl\w*)\b/.test(wordsOf(size.column.heading))) return false;
  return all.some(({ column, sample }) => {
    if (column.field !== 'children' || /\b(which|incl\w*)\b/.test(wordsOf(column.heading)))
      return false;
    const isExtra = /\b(plus|extra|additional)\b|^\+/i.test(column.heading);
    return (
      isExtra ||
      sample.cells.some(
        (cell, at) => Number(cell) > 0 && Number(cell) >= Number(size.sample.cells[at] || NaN),
      )
    );
  });
}

function doubtAbout(
  { column, sample, field }: Candidate,
  all: Candidate[],
): Layout['doubted'][number] | undefined {
  const words = wordsOf(column.heading);
  if (sample.values.length === 0 || NOT_OF_BOOKING.test(words)) return undefined;
  const differsFrom = (used: ImportField) => {
    const other = all.find((one) => one.column.field === used)?.sample;
    return !other || sample.cells.some((cell, at) => cell && cell !== other.cells[at]);
  };
  const isOfVisit = !isOfSomethingElse(column.heading);
  if (isOfVisit && sample.holdsDates && differsFrom('date')) return { column, about: 'date' };
  if (isOfVisit && field === 'time' && differsFrom('time')) return { column, about: 'time' };
  // Beside the adults, any column of small numbers may be the rest of the party.
  const followsAdults =
    !field && all[column.index - 1]?.column.field === 'adults' && sample.mostly(/^\d$/);
  const mayCount =
    field === 'size' ||
    followsAdults ||
    (/\b(extra|additional|plus|guests?|people|child\w*|kids?)\b/.test(words) &&
      !/\b(id|no|number|ages?)\b/.test(words) &&
      sample.mostly(/^\d\d?$/));
  if (mayCount && (field !== 'size' || differsFrom('size'))) return { column, about: 'party size' };
  const mayEnd =
    field === 'status' ||
    /\b(status|cancel\w*|active|confirmed|attending|coming|approved|accepted|declined|rejected)\b/.test(
      words,
    );
  const isAllYes =
    sample.values.every((value) => /^(?:y|yes|true|1)$/i.test(value)) &&
    !/cancel|declined|rejected/.test(words);
  return mayEnd && !isAllYes && differsFrom('status') ? { column, about: 'status' } : undefined;
}

function applyMap(columns: Column[], map: ColumnChoices): Set<Column> {
  const chosen = new Set<Column>();
  for (const [name, field] of Object.entries(map)) {
    const column = findColumn(columns, name);
    if (!column) continue;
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

/** By its number from 1, or its heading. */
export function findColumn(columns: Column[], name: string): Column | undefined {
  const key = (text: string) => fold(text) || text;
  return columns[Number(name) - 1] ?? columns.find(({ heading }) => key(heading) === key(name));
}
