import { fold } from '../../../domain/fold.js';
import { Refusal } from '../../../domain/refusal.js';
import { sayList } from '../../../domain/wording.js';
import { addTo, pace } from '../../../pace.js';
import { quote, type Question } from '../choices.js';
import { unreadable } from '../limits.js';
import type { RowBlock } from '../shape/find-blocks.js';
import type { Entry } from '../shape/list-entries.js';
import { refuseOtherLayouts } from '../shape/refuse-layouts.js';
import { mayBeMadeOn } from './choose-when.js';
import {
  findColumn,
  mapColumns,
  type Column,
  type ColumnChoices,
  type Layout,
} from './map-columns.js';

export interface LaidOut {
  blocks: [RowBlock, Layout][];
  /** Those of the first header, then any that only a later one has. A manager's numbers count these. */
  columns: Column[];
}

const MOST_LAYOUTS = 100;

/** Maps the columns of each different header. */
export async function layOutBlocks(blocks: RowBlock[], map: ColumnChoices = {}): Promise<LaidOut> {
  const alike = new Map<string, RowBlock[]>();
  let key = '';
  for (const block of blocks) {
    // A sheet with no header goes on from the one before it, and a date in a header heads a day.
    key = block.header?.cells.map((cell) => (/\d.*\d/.test(cell) ? '' : fold(cell))).join() ?? key;
    addTo(alike, key, block);
  }
  if (alike.size > MOST_LAYOUTS) {
    throw unreadable(
      `The file has more than ${MOST_LAYOUTS} different rows of headings. Give its lists the same ones.`,
    );
  }

  const layouts = new Map<RowBlock, Layout>();
  const columns: Column[] = [];
  for (const group of alike.values()) {
    await pace();
    const isFirst = columns.length === 0;
    const headings = (group[0]?.header?.cells ?? []).map((cell, at) => cell || `Column ${at + 1}`);
    const known = new Set(columns.map(({ heading }) => fold(heading)));
    const listed = [
      ...columns.map(({ heading }) => heading),
      ...headings.filter((one) => !known.has(fold(one))),
    ];
    const byHeading = Object.entries(map).map(
      ([name, field]) => [listed[Number(name) - 1] ?? (Number(name) ? '\0' : name), field] as const,
    );
    const layout = mapColumns(group, isFirst ? map : Object.fromEntries(byHeading));
    if (group[0]) refuseOtherLayouts(group[0], layout);
    columns.push(...layout.columns.filter(({ heading }) => !known.has(fold(heading))));
    for (const block of group) layouts.set(block, layout);
  }
  const missing = Object.keys(map).find((name) => !findColumn(columns, name));
  if (missing !== undefined) {
    const headings = columns.map(({ heading }) => quote(heading)).join(', ');
    throw new Refusal('badInput', `The file has no column ${quote(missing)}. It has ${headings}.`);
  }
  const pairs = blocks.flatMap((block): [RowBlock, Layout][] => {
    const layout = layouts.get(block);
    return layout ? [[block, layout]] : [];
  });
  return { blocks: pairs, columns };
}

/** What must be said of a header before its rows can be read. `hasTimes`: the dates give times of day. */
export function askForColumns(
  [block, { essentials, rivalDates }]: [RowBlock, Layout],
  entries: Entry[],
  hasTimes: boolean,
): Question | undefined {
  const row = block.header?.row ?? block.lines[0]?.row;
  if (rivalDates.length > 0) {
    const headings = sayList(
      rivalDates.map(({ heading }) => quote(heading)),
      'or',
    );
    return { about: 'map', row, message: `Is ${headings} the date of the visit?`, options: [] };
  }
  const missing = [
    essentials.name.length > 0 ? [] : 'name',
    essentials.size.length > 0 ? [] : 'size',
    essentials.date.length > 0 || entries.some(({ date }) => date) ? [] : 'date',
    essentials.time.length > 0 || hasTimes ? [] : 'time',
  ].flat();
  if (missing.length === 0) return undefined;
  const message = `I found no column for the ${sayList(missing)}. Say which it is, or add it to the file.`;
  return { about: 'map', row, message, options: [] };
}

/** What a manager should check in how a header's columns are used. */
export function sayDoubts({ columns, doubted }: Layout, entries: Entry[]): string[] {
  const doubts = doubted.map(
    ({ column, about }) =>
      `The column ${quote(column.heading)} is not used, though it may bear on the ${about}. Say what it holds, or that it is to be ignored.`,
  );
  const column = columns.find(({ field }) => field === 'date');
  if (
    column &&
    mayBeMadeOn({ column }) &&
    entries.some(({ headed, date }) => headed && headed.date !== date)
  ) {
    doubts.push(
      `Dates come from ${quote(column.heading)}, and not from the headings. If it is when the booking was made, say that it is to be ignored.`,
    );
  }
  return doubts;
}
