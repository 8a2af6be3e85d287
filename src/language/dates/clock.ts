import type { Phrase } from '../scan/phrase.js';
import { is, type Span, type Token } from '../scan/token.js';
import { parseTime } from './chrono.js';

export type DayPart = 'morning' | 'midday' | 'evening' | 'pm';

export interface Time {
  /** Minutes since midnight; before noon when `bare`. NaN when no clock shows such a time. */
  minute: number;
  /** It does not say which half of the day it is in. */
  bare: boolean;
  /** "Midnight" ends the day that is named with it. */
  endsDay?: boolean;
  /** Counted from now, so it brings its own date: "in 20 minutes". */
  daysAhead?: number;
}
export type TimeFind = Time & Span;

export const NOON = 720;
const PARTS: Record<string, DayPart> = {
  morning: 'morning',
  breakfast: 'morning',
  brunch: 'midday',
  lunch: 'midday',
  afternoon: 'midday',
  evening: 'evening',
  night: 'evening',
  tonight: 'evening',
  dinner: 'evening',
  supper: 'evening',
};

/** "Am" and "eve" are parts of the day only after a day: "tomorrow am", "sat eve". */
const AFTER_DAYS: Record<string, DayPart> = { am: 'morning', pm: 'pm', eve: 'evening' };

export function partOf(phrase: Phrase, token: Token | undefined): DayPart | undefined {
  if (!token || token.role === 'name') return undefined;
  const before = phrase.tokens[token.index - 1];
  if (is(token, '#daypart', 'tonight')) return is(before, 'good') ? undefined : PARTS[token.word];
  const followsDay =
    is(before, '#weekday', 'today', 'tomorrow', 'this', 'the') && token.text !== 'Eve';
  return followsDay && is(token, '#meridiem', 'eve') ? AFTER_DAYS[token.word] : undefined;
}

/** Whether an hour is one at which people sit down in that part of the day. */
export function suitsPart(hour: number, part: DayPart): boolean {
  if (part === 'morning') return hour >= 6 && hour <= 11;
  if (part === 'midday') return hour <= 2 || (hour >= 10 && hour <= 14);
  return part === 'pm' || hour >= 4;
}

/** The minute that a bare time has in a part of the day. "1 tonight" is after midnight. */
export function inPart(minute: number, part: DayPart, dayStart: number): number {
  if (part === 'morning') return minute;
  if (part === 'pm') return minute + NOON;
  if (part === 'midday') return minute >= 8 * 60 ? minute : minute + NOON;
  return minute < Math.min(dayStart, 3 * 60) || minute < 60 ? minute : minute + NOON;
}

/** The time in words that chrono knows: "at 7:15 pm", "noon", "15 to at 8". */
export function timeOf(words: string): Time {
  const found = parseTime(words);
  const [hour, minute] = [found?.get('hour') ?? NaN, found?.get('minute') ?? 0];
  if (!found || (hour === 24 && minute > 0)) return { minute: NaN, bare: false };
  const bare = !found.isCertain('meridiem');
  const endsDay = hour === 24 || words === 'midnight';
  return { minute: (hour % (bare ? 12 : 24)) * 60 + minute, bare, endsDay };
}

export function clockWords(token: Token | undefined, half?: Token, minutes = 0): string {
  if (token && is(token, 'noon', 'midnight')) return token.word;
  const digits = is(token, '#spelled') ? token?.value : token?.word.replace(/(:\d\d):00$/, '$1');
  return `at ${digits}${minutes ? `:${minutes}` : ''}${half ? ` ${half.word[0]}m` : ''}`;
}

/** The time that a number or clock token shows, with the am or pm that follows it. */
export function clockOf(token: Token | undefined, half?: Token, minutes = 0): Time {
  const words = clockWords(token, half, minutes);
  // Chrono would read "0 pm" as noon, "7:5 pm" as 7:05 and "7.5 pm" likewise.
  return timeOf(/^at 0+(\D\d+)? pm|\d[:.]\d [ap]/.test(words) ? '' : words);
}

/** The part of the day that the phrase speaks of, if it speaks of just one. */
export function findDayPart(phrase: Phrase): DayPart | undefined {
  const parts = phrase.tokens.map((token) => partOf(phrase, token)).filter(Boolean);
  return new Set(parts).size === 1 ? parts[0] : undefined;
}
