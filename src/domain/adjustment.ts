import type { LocalDate } from './calendar.js';
import type { Hours, Places } from './restaurant.js';

/** Service days. `weekdays` run from 1, Monday, to 7; with none, every day of the span counts. */
export type AdjustedDays =
  | { kind: 'dates'; dates: LocalDate[] }
  /** With no `last`, it runs until it is removed. */
  | { kind: 'span'; first: LocalDate; last: LocalDate | null; weekdays: number[] }
  /** From one `MM-DD` to another, every year. Thanksgiving is the Thursday of 11-22 to 11-28. */
  | { kind: 'yearly'; first: string; last: string; weekdays: number[] };

export type AdjustedHours =
  { kind: 'all' } | { kind: 'service'; name: string } | ({ kind: 'between' } & Hours);

export type AdjustedScope =
  | { kind: 'everything' }
  /** Parties from `least` to `most` guests; with no `most`, all larger ones. */
  | { kind: 'sizes'; least: number; most: number | null }
  | { kind: 'area'; area: string }
  | { kind: 'tables'; tableIds: string[] }
  | { kind: 'online' };

export type AdjustedEffect =
  | { kind: 'close' }
  | { kind: 'pause' }
  /** Lifts the closures and pauses of earlier adjustments, where they meet this one. */
  | { kind: 'open' }
  /** With no `places`, the new hours take those of the nearest usual service. */
  | { kind: 'add-hours' | 'replace-hours'; every: number; places: Places[] }
  | { kind: 'set-parties'; parties: number }
  | { kind: 'shift-parties'; by: number }
  | { kind: 'cap-covers'; covers: number | null };

/** A departure from the usual week. It changes only what it names, and the later of two wins. */
export interface NewAdjustment {
  days: AdjustedDays;
  hours: AdjustedHours;
  scope: AdjustedScope;
  effect: AdjustedEffect;
  reason: string | null;
}
