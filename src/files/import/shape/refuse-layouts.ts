import { fold } from '../../../domain/fold.js';
import { readDate } from '../cells/read-date.js';
import { tidyCell } from '../cells/read-values.js';
import type { Layout } from '../columns/map-columns.js';
import { essentialOf, hintOf, meaningOf } from '../fields.js';
import { calendarFile, unreadable } from '../limits.js';
import type { SheetRow } from '../sheet.js';
import type { RowBlock } from './find-blocks.js';

const NEXT_STEP =
  'Put the bookings one under another, a row each with its name, party size, date and time, and import that.';
const CALENDAR_TITLE = /^(subject|summary|title|event|event (title|name)|objet|betreff|asunto)$/;
const CALENDAR_START =
  /^(start|starts|dtstart|begin|event start|beginnt am|debut|date de debut|fecha de comienzo)\b/;
/** What runs across the top of a grid: days, times or tables. */
const GRID_LABELS: ((cell: string) => boolean)[] = [
  (cell) =>
    /^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?\b/i.test(cell) ||
    typeof readDate(cell, false) !== 'string',
  (cell) => /^\d\d?(:\d\d( ?[ap]m)?| ?[ap]m)$/i.test(cell),
  (cell) => /^(table |t)\d+\b/i.test(cell),
];

/** Refuses a sheet that does not have one booking to a row, and says what it is. */
export function refuseOtherLayouts(
  { header, lines }: RowBlock,
  { columns, essentials }: Layout,
): void {
  if (header && repeatsItself(header)) {
    throw unreadable(
      `That sheet has lists side by side: row ${header.row} repeats its headings. ${NEXT_STEP}`,
    );
  }
  if (essentials.size.length > 0) return;
  const has = (pattern: RegExp) => columns.some(({ heading }) => pattern.test(fold(heading)));
  if (has(CALENDAR_TITLE) && (has(CALENDAR_START) || essentials.name.length === 0))
    throw calendarFile();
  const across = lines
    .slice(0, 5)
    .find((line) => line.row <= (header?.row ?? Infinity) && isGridTop(line));
  if (across && essentials.name.length === 0) {
    throw unreadable(
      `That sheet is a grid, with days, times or tables across row ${across.row}. ${NEXT_STEP}`,
    );
  }
}

/** It heads two columns of names alike, and two of sizes or times. */
function repeatsItself({ cells }: SheetRow): boolean {
  const seen = new Set<string>();
  const twice = new Set<string | undefined>();
  for (const cell of cells) {
    const meaning = meaningOf(cell) ?? hintOf(cell);
    const key = `${meaning?.field} ${meaning?.rank}`;
    if (seen.has(key)) twice.add(essentialOf(meaning?.field));
    seen.add(key);
  }
  const timesAreAlike = cells.filter((cell) => fold(cell) === 'time').length > 1;
  return twice.has('name') && (twice.has('size') || timesAreAlike);
}

function isGridTop({ cells }: SheetRow): boolean {
  const texts = cells.map(tidyCell).filter(Boolean);
  return GRID_LABELS.some(
    (isLabel) => texts.filter(isLabel).length >= Math.max(2, texts.length * 0.6),
  );
}
