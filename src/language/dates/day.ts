import { isLocalDate, type LocalDate } from '../../domain/calendar.js';
import type { Match } from '../scan/phrase.js';
import type { Span } from '../scan/token.js';

export interface Day {
  kind: 'today' | 'tonight' | 'tomorrow' | 'weekday' | 'written' | 'span';
  /** One date, several when it can be read several ways, or none when no calendar has it. */
  options: LocalDate[];
  /** For a date that names no year or week: the last time it came round. */
  last?: LocalDate;
  /** `last` is so recent that it may be what was meant. */
  justPassed?: boolean;
  /** `last` is nearer to today than the next time is. */
  lastIsNearer?: boolean;
  through?: LocalDate;
  /** For a bare weekday. */
  weekday?: number;
  /** A word that is the guest's first name if this date is meant: "Sun Li", "23rd June Carter". */
  firstName?: { word: string; date: LocalDate };
  /** The party that goes with each option, when a number could be either: "8 jan 4". */
  sizeOn?: Record<LocalDate, number>;
  doubt?: string;
}
export type DayFind = Day & Span;

export const todayOf = ({ phrase }: Match) => phrase.context.now.date;

export const on = (kind: Day['kind'], ...options: LocalDate[]): Day => ({
  kind,
  options: [...new Set(options)].filter(
    (date) => isLocalDate(date) && date > '1900' && date < '2200',
  ),
});

export const WHICH = 'which=this|next|last|following|coming';
const WEEKS: Record<string, number> = { last: -1, this: 0, next: 1, following: 1, coming: 1 };
/** How many weeks or months from now a match of `WHICH` points. */
export const offset = ({ got }: Match) => WEEKS[got.which?.word ?? ''] ?? 0;
