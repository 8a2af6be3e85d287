import { isStop, type Adjustment } from '../adjustment.js';
import { rangesOf } from '../inventory.js';
import { sayTables, type Range } from '../restaurant.js';
import type { Table, TableBlock } from '../tables/types.js';
import { without, type InventoryDiff } from './inventory-diff.js';
import { sayAdjustment, type Speaker } from './say-adjustment.js';
import { describeTable, sayAlike, sayNames, sayRanges, saySeatings, saySpan } from './say-setup.js';

type Row = { id: string };

function split<T extends Row>(before: T[], after: T[]) {
  const added = without(after, before);
  return { added, changed: without(after, added), removed: without(before, after) };
}

function rangeLines({ voice }: Speaker, { before, after }: InventoryDiff): string[] {
  const { added, changed, removed } = split(rangesOf(before), rangesOf(after));
  const each = (verb: string, ranges: Range[], withSeatings = true) => {
    const groups = new Map<string, Range[]>();
    for (const range of ranges) {
      const key = [range.start, range.end, range.every, range.weekdays, range.dates].join(' ');
      groups.set(key, [...(groups.get(key) ?? []), range]);
    }
    return [...groups.values()].map((group) => {
      const seatings = withSeatings && group[0] ? ` ${saySeatings(group[0], voice)}.` : '';
      return `${verb} ${sayRanges(group, voice)}.${seatings}`;
    });
  };
  return [
    ...each('Added', added),
    ...each('Changed to', changed),
    ...each('Removed', removed, false),
  ];
}

function adjustmentLines(speaker: Speaker, { before, after }: InventoryDiff): string[] {
  const own = (rows: Adjustment[]) => rows.filter(({ effect }) => effect.kind !== 'dated-range');
  const { added, changed, removed } = split(own(before.adjustments), own(after.adjustments));
  const say = (one: Adjustment) => sayAdjustment(speaker, one);
  const said = added.map(say);
  const ending = (one: Adjustment) => `${isStop(one) ? 'Lifted' : 'Removed'}: ${say(one)}.`;
  const trimmed = changed.flatMap((one) => {
    const was = before.adjustments.find(({ id }) => id === one.id);
    if (was?.days.kind !== 'dates' || one.days.kind !== 'dates') return [`Now: ${say(one)}.`];
    const { dates: left } = one.days;
    const dates = was.days.dates.filter((date) => !left.includes(date));
    const lifted = dates.length > 0 ? [ending({ ...was, days: { kind: 'dates', dates } })] : [];
    return [...lifted, `${dates.length > 0 ? 'Still' : 'Now'}: ${say(one)}.`];
  });
  return [
    ...said.map((line) => `${line}.`),
    ...removed.filter((one) => !said.includes(say(one))).map(ending),
    ...trimmed,
  ];
}

function tableLines(speaker: Speaker, { before, after }: InventoryDiff): string[] {
  const tables = split(before.tables, after.tables);
  const blocks = split(before.blocks, after.blocks);
  const line = <T>(verb: string, rows: T[], say: (rows: T[]) => string) =>
    rows.length > 0 ? [`${verb} ${say(rows)}.`] : [];
  const sayEach = (rows: Table[]) =>
    sayAlike(
      rows.map((one) => [one.name, describeTable(one)]),
      ': ',
    );
  const sayBlocks = (rows: TableBlock[]) =>
    sayAlike(
      rows.map((one) => [sayTables(speaker.restaurant, [one.tableId]), saySpan(speaker, one)]),
      ' ',
    );
  return [
    ...line('Added', tables.added, sayEach),
    ...line('Changed', tables.changed, sayEach),
    ...line('Removed', tables.removed, (rows) => sayNames(rows.map(({ name }) => name))),
    ...line('Blocked', blocks.added, sayBlocks),
    ...line('Unblocked', tables.removed.length > 0 ? [] : blocks.removed, sayBlocks),
  ];
}

/** A change of inventory in sentences, for its reply, the history and the feed. */
export function sayDiff(speaker: Speaker, diff: InventoryDiff): string[] {
  return [
    ...rangeLines(speaker, diff),
    ...adjustmentLines(speaker, diff),
    ...tableLines(speaker, diff),
  ];
}
