import { isOfTables, type AdjustedScope, type Adjustment } from './adjustment.js';
import { addDays, DAY_MINUTES, GRID_MINUTES, type LocalDate, type Seating } from './calendar.js';
import { planOf, stopsAt } from './inventory.js';
import { instantAt, type Restaurant } from './restaurant.js';
import type { Table, TableBlock } from './tables/types.js';

/** An area is named by its tables' area or by their group. */
export function includesTable(scope: AdjustedScope, { id, area, group }: Table): boolean {
  if (scope.kind === 'tables') return scope.tableIds.includes(id);
  const wanted = scope.kind === 'area' && scope.area.toLowerCase();
  return area?.toLowerCase() === wanted || group?.toLowerCase() === wanted;
}

export function closureOfTable(
  restaurant: Restaurant,
  table: Table,
  { day, minute }: Seating,
): Adjustment | undefined {
  return stopsAt(planOf(restaurant, day), minute, (scope) => includesTable(scope, table)).at(-1);
}

/** The service minutes, half-open, for which adjustments close a table. */
export function closedMinutes(restaurant: Restaurant, table: Table, day: LocalDate) {
  const runs: { start: number; end: number }[] = [];
  if (!planOf(restaurant, day).adjustments.some(({ scope }) => includesTable(scope, table)))
    return runs;
  const { dayStart } = restaurant.settings;
  for (let minute = dayStart; minute < dayStart + DAY_MINUTES; minute += GRID_MINUTES) {
    if (!closureOfTable(restaurant, table, { day, minute })) continue;
    const run = runs.at(-1);
    if (run?.end === minute) run.end += GRID_MINUTES;
    else runs.push({ start: minute, end: minute + GRID_MINUTES });
  }
  return runs;
}

/**
 * When tables are out of use for the parties of these service days: their blocks, and the hours
 * that adjustments close. A stay can reach into the next day, so that day counts too.
 */
export function blocksOn(restaurant: Restaurant, days: readonly LocalDate[]): TableBlock[] {
  if (!restaurant.adjustments.some(isOfTables)) return restaurant.blocks;
  const closed = [...new Set(days.flatMap((day) => [day, addDays(day, 1)]))].flatMap((day) =>
    restaurant.tables.flatMap((table) =>
      closedMinutes(restaurant, table, day).map(({ start, end }) => ({
        id: `${table.id} ${day} ${start} ${end}`,
        tableId: table.id,
        start: instantAt(restaurant, { day, minute: start }),
        end: instantAt(restaurant, { day, minute: end }),
      })),
    ),
  );
  return [...restaurant.blocks, ...closed];
}
