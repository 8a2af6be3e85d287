import { readDate, weekdayNamed, type DateCell } from '../cells/read-date.js';
import { readCount } from '../cells/read-size.js';
import { readStatus } from '../cells/read-status.js';
import { readTime } from '../cells/read-time.js';
import { isBlank, isDitto, tidyCell } from '../cells/read-values.js';
import type { RowBlock } from '../shape/find-blocks.js';

const SAMPLED_LINES = 200;

/** One column's cells in some of the rows that look like bookings. */
export class Sample {
  /** Without the empty ones. */
  readonly values: string[];

  /** `cells` has one for each sampled row, so that columns can be compared. */
  constructor(readonly cells: string[]) {
    this.values = cells.filter(Boolean);
  }

  mostly(test: RegExp | ((value: string) => unknown)): boolean {
    const passes = (value: string) => (test instanceof RegExp ? test.test(value) : test(value));
    const some = this.values.slice(0, 40);
    return some.filter(passes).length > some.length / 2;
  }

  /** 19.05 and 7-9 could be dates with no year, and are far more often something else. */
  get holdsDates(): boolean {
    return this.mostly((value) => dateIn(value) && !/^\d\d?[-.,]\d\d?$/.test(value));
  }

  get holdsDatesWithTimes(): boolean {
    return this.mostly((value) => dateIn(value)?.clock?.minute);
  }

  /** A bare number reads as a time too, and proves nothing. */
  get holdsTimes(): boolean {
    return this.mostly(
      (value) => /\d[:h]\d\d|\d ?[ap]\.?m|^0\.\d{3}|^0\.(5|75)$/i.test(value) && readTime(value),
    );
  }

  get holdsCounts(): boolean {
    return this.mostly((value) => (readCount(value)?.count ?? Infinity) < 1000);
  }

  get holdsStatuses(): boolean {
    return this.mostly(readStatus);
  }

  get holdsWeekdays(): boolean {
    return this.mostly(weekdayNamed);
  }
}

export function dateIn(cell: string): DateCell | undefined {
  const date = readDate(cell, false);
  return typeof date === 'string' ? undefined : date;
}

/** Headings and totals fill few cells, so the fuller rows are taken where there are any. */
export function sampleColumns(blocks: RowBlock[], width: number): Sample[] {
  const rows: string[][] = [];
  for (const { lines, header, headerRows } of blocks) {
    for (const { row, cells } of lines) {
      if (rows.length >= SAMPLED_LINES) break;
      if (row > (header?.row ?? 0) && !headerRows.includes(row)) rows.push(cells.map(tidyCell));
    }
  }
  const full = rows.filter((cells) => cells.filter(Boolean).length >= 3);
  const isValue = (cell: string) => /[\p{L}\d]/u.test(cell) && !isBlank(cell) && !isDitto(cell);
  return Array.from({ length: width }, (_, index) => {
    const cells = (full.length > 0 ? full : rows).map((row) => row[index] ?? '');
    return new Sample(cells.map((cell) => (isValue(cell) ? cell : '')));
  });
}
