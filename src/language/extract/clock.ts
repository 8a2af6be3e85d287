import { DAY_MINUTES } from '../../domain/calendar.js';
import type { Phrase } from '../scan/phrase.js';
import { is, type Span, type Token } from '../scan/token.js';

export type DayPart = 'morning' | 'midday' | 'evening';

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

export function partOf(token: Token | undefined): DayPart | undefined {
  return token && Object.hasOwn(PARTS, token.word) ? PARTS[token.word] : undefined;
}

/** The minute that a bare time has in a part of the day. "1 tonight" is after midnight. */
export function inPart(minute: number, part: DayPart, dayStart: number): number {
  if (part === 'morning') return minute;
  if (part === 'midday') return minute >= 8 * 60 ? minute : minute + NOON;
  return minute < Math.min(dayStart, 3 * 60) || minute < 60 ? minute : minute + NOON;
}

/** The time that a number or clock token shows, with the am or pm that follows it. */
export function clockOf(token: Token | undefined, half?: Token, minutes = 0): Time {
  const digits = is(token, '#spelled') ? String(token?.value) : (token?.word ?? '');
  const [, h = '', mark, m] = /^(\d\d?)(?:([:;.h]?)(\d\d))?(?::00)?$/.exec(digits) ?? [];
  const [hour, minute] = [h ? Number(h) : NaN, m ? Number(m) : minutes];
  const pm = half?.word.startsWith('p');
  const impossible = !(hour * 60 + minute <= DAY_MINUTES) || minute > 59;
  if (impossible || (half && (pm ? hour === 0 || hour === 24 : hour > 12))) {
    return { minute: NaN, bare: false };
  }
  if (half) return { minute: (hour % 12) * 60 + minute + (pm ? NOON : 0), bare: false };
  const bare = hour >= 1 && hour <= 12 && !h.startsWith('0') && !(mark === 'h' && hour > 9);
  return { minute: (bare ? hour % 12 : hour % 24) * 60 + minute, bare, endsDay: hour === 24 };
}

/** The part of the day that the phrase speaks of, if it speaks of just one. */
export function findDayPart(phrase: Phrase): DayPart | undefined {
  const parts = phrase.tokens
    .filter((token) => token.role !== 'name' && !is(phrase.tokens[token.index - 1], 'good'))
    .map(partOf)
    .filter(Boolean);
  return new Set(parts).size === 1 ? parts[0] : undefined;
}
