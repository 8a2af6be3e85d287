import type { Adjustment } from './adjustment.js';
import { toSeating, toWallTime, type LocalDate, type Seating } from './calendar.js';
import type { Settings } from './settings.js';
import type { Table, TableBlock } from './tables/types.js';
import type { Voice } from './wording.js';
import { nearestInstant, wallTimeAt, type Instant } from './zone.js';

/** Times of day in minutes, half-open. `end` is at most 1440, and below `start` across midnight. */
export interface Hours {
  start: number;
  end: number;
}

/** Service days. Weekdays run from 1, Monday, to 7. With neither, every day is meant. */
export interface Days {
  weekdays: number[];
  dates: LocalDate[];
}

export interface Places {
  maxSize: number;
  maxParties: number;
}

export interface Range extends Hours, Days, Places {
  id: string;
  every: number;
}

/** A restaurant with everything that its managers have set up. */
export interface Restaurant {
  id: string;
  workspaceId: string;
  name: string;
  slug: string;
  settings: Settings;
  channelIds: string[];
  feedChannelId: string | null;
  managerIds: string[];
  staffIds: string[];
  /** Until then someone may have App Home open. */
  homeViewedUntil: Instant | null;

  /** The usual week. `rangesOf` adds the ranges for dates. */
  ranges: Range[];
  /** Earliest first. */
  adjustments: Adjustment[];

  /** In natural order of name. */
  tables: Table[];
  blocks: TableBlock[];
  /** By id, removed tables included. */
  tableNames: Record<string, string>;
}

/** A restaurant at one moment. */
export interface RestaurantNow {
  restaurant: Restaurant;
  now: Instant;
}

/** What is needed to put things into words for a restaurant: replies, pages and mail. */
export interface ViewContext extends RestaurantNow {
  voice: Voice;
}

type HasSettings = Pick<Restaurant, 'settings'>;

export function seatingAt({ settings }: HasSettings, instant: Instant): Seating {
  return toSeating(wallTimeAt(instant, settings.timezone), settings.dayStart);
}

export function instantAt({ settings }: HasSettings, seating: Seating): Instant {
  return nearestInstant(toWallTime(seating), settings.timezone);
}

export function voiceOf(restaurant: HasSettings, now: Instant): Voice {
  return { locale: restaurant.settings.locale, today: seatingAt(restaurant, now).day };
}

/** "T4" or "T8+T9"; empty when there are no tables. */
export function sayTables({ tableNames }: Restaurant, tableIds: readonly string[]): string {
  return tableIds.map((id) => tableNames[id] ?? '?').join('+');
}

export function seatsAt({ tables }: Restaurant, tableIds: readonly string[]): number {
  return tables.reduce(
    (seats, table) => seats + (tableIds.includes(table.id) ? table.seats : 0),
    0,
  );
}

/** Whether a booking depends on the rest of the room, and not only on its own slot. */
export function limitsRoom({ tables, settings }: Restaurant): boolean {
  return tables.length > 0 || settings.seats !== null;
}
