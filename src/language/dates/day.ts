import { addDays, daysBetween, isLocalDate, type LocalDate } from '../../domain/calendar.js';
import type { Match } from '../scan/phrase.js';
import type { Span } from '../scan/token.js';
import { dateIn, parseDate } from './chrono.js';
import { inMonth, occurrences } from './date-arithmetic.js';
import type { Holiday } from './holidays.js';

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
  holiday?: Holiday;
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

/** A date that comes round, from its last and coming occurrences. */
export function recurring(candidates: LocalDate[], today: LocalDate, recentDays = 31): Day {
  const { last, next } = occurrences(candidates, today);
  const ago = last ? daysBetween(last, today) : Infinity;
  const lastIsNearer = last !== undefined && (!next || ago < daysBetween(today, next));
  return { ...on('written', next ?? ''), last, justPassed: ago <= recentDays, lastIsNearer };
}

export const YEARS_AHEAD = [-1, 0, 1, 2, 3, 4];

/** The day in words that chrono knows. What chrono only implies, such as the year, stays open. */
export function dayOf(match: Match, words: string, today = todayOf(match)): Day {
  const found = parseDate(words, today, match.phrase.context.locale);
  if (!found) return on('written');
  const { start, end } = found;
  const date = dateIn(start);
  if (end) return { ...on('span', date), through: dateIn(end) };
  if (words === 'today' || words === 'tonight' || words === 'tomorrow') return on(words, date);
  if (words.startsWith('this ')) {
    const last = date === today ? undefined : addDays(date, -7);
    return { ...on('weekday', date), weekday: start.get('weekday') || 7, last };
  }
  if (start.isCertain('year') || !start.isCertain('day'))
    return on(match.got.weekday && !words.startsWith('last') ? 'weekday' : 'written', date);
  const inMonths = (months: number[]) =>
    months.map((n) => inMonth(today, n, start.get('day') ?? 0));
  if (!start.isCertain('month')) return recurring(inMonths([-1, 0, 1, 2]), today, 2);
  const ahead = (start.get('month') ?? 0) - Number(today.slice(5, 7));
  return recurring(inMonths(YEARS_AHEAD.map((years) => years * 12 + ahead)), today);
}

export const WHICH = 'which=this|next|last|following|coming';
/** A match of `WHICH` as chrono words it. */
export const which = ({ got }: Match) => got.which?.word.replace(/.*ing/, 'next') ?? 'this';
