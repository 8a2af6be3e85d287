import { LIMITS } from '../../domain/limits.js';
import { Refusal } from '../../domain/refusal.js';
import { findDayPart, NOON, type TimeFind } from '../extract/time.js';
import type { Field, Slots } from '../reading.js';
import { cues, type Phrase } from '../scan/phrase.js';
import { is } from '../scan/token.js';
import { combineDays } from './combine-days.js';
import type { Finds } from './numbers.js';
import { isRejected, leadOf } from './old-and-new.js';
import { resolveWhen, type WhenQuery } from './when.js';

/** All the ways to read a phrase's size, date and time. */
export interface Resolution {
  readings: Slots[];
  /** Fields to ask about that have no short list of answers. */
  open: Field[];
  doubts: (string | undefined)[];
  problem?: Refusal;
  maybeMeantDate?: string;
  through?: string;
}

const MOST_OPTIONS = 4;
const REPEATS = cues(
  'every|each other? #weekday|#unit|#daypart',
  'weekly|daily|nightly|monthly|fortnightly|recurring|#weekdays',
);
const LOOSE_DATE_WORDS = cues(
  '#month|#ordinal|#numeric-date|week|weeks|month|fortnight|easter|thanksgiving|weekday|weeknight',
  'mothers|fathers|labor|memorial|independence|patricks day',
  'new year|years',
  'next|following|same|that|another day|night|year',
  '#number|few|couple of? days',
);

function isWholeSize(size: number): boolean {
  return Number.isInteger(size) && size >= 1 && size <= LIMITS.partySize;
}

/** "7 or 8pm": the 7 is in the same half of the day. */
function shareHalf(times: TimeFind[]): TimeFind[] {
  const stated = times.find((time) => !time.bare);
  return times.map((time) =>
    time.bare && stated && stated.minute >= NOON && time.minute < 10 * 60
      ? { ...time, bare: false, minute: time.minute + NOON }
      : time,
  );
}

function findProblem(phrase: Phrase, { times, days }: Finds): Refusal | undefined {
  const time = times.find(({ minute }) => Number.isNaN(minute));
  if (time) {
    const message = `“${phrase.typed(time)}” is not a time. Write it like 7:30pm or 19:30.`;
    return new Refusal('unreadableTime', message, { field: 'time' });
  }
  const day = days.find(({ options }) => options.length === 0);
  if (!day) return undefined;
  const message = `“${phrase.typed(day)}” is not a date. Write it like Dec 24 or 2026-12-24.`;
  return new Refusal('unreadableDate', message, { field: 'date' });
}

/** Reasons to ask about a new booking although each field may have a single value. */
function findOpenFields(phrase: Phrase, finds: Finds): [Field, string][] {
  const open: [Field, string][] = [];
  const lists = { size: finds.sizes, time: finds.times, date: finds.days };
  for (const field of ['size', 'time', 'date'] as const) {
    const [find, another] = lists[field];
    if (!find || another) continue;
    const lead = phrase.tokens[leadOf(phrase, find)];
    const bounded =
      field === 'size'
        ? is(lead, 'least', 'most', 'than', 'upto') ||
          (is(lead, 'to') && is(phrase.before(find, 2), 'up')) ||
          (is(phrase.free(find.to), '+') && !is(phrase.after(find, 2), '#word', '#number'))
        : is(lead, 'after', 'before', 'until', 'than') && !lead?.role;
    const orElse =
      is(phrase.after(find), 'or') &&
      is(phrase.after(find, 2), 'later', 'earlier', 'more', 'less', 'after', 'before', 'fewer');
    if (isRejected(phrase, find) || bounded || orElse)
      open.push([field, `The ${field} is not settled.`]);
  }
  if (phrase.says(REPEATS) || finds.days.some((day) => is(phrase.before(day), 'every', 'each'))) {
    open.push(['date', 'A booking is for one date. Book each date by itself.']);
  }
  const loose = phrase
    .find(LOOSE_DATE_WORDS)
    .find((span) => !is(phrase.tokens[span.from], 'may', '#spelled') || span.to - span.from > 1);
  if (loose) open.push(['date', `It is not clear which date “${phrase.typed(loose)}” means.`]);
  return open;
}

export function resolveSlots(
  phrase: Phrase,
  finds: Finds,
  purpose: WhenQuery['purpose'],
): Resolution {
  const problem = findProblem(phrase, finds);
  const questions = purpose === 'new' ? findOpenFields(phrase, finds) : [];
  const open = questions.map(([field]) => field);
  const doubts: Resolution['doubts'] = questions.map(([, doubt]) => doubt);

  const sizes = [...new Set(finds.sizes.flatMap(({ options }) => options))];
  if (!sizes.every(isWholeSize) || finds.sizes.some(({ options }) => options.length === 0)) {
    open.push('size');
    if (sizes.length > 0)
      doubts.push(`A party is a whole number of guests, from 1 to ${LIMITS.partySize}.`);
  }
  if (sizes.length > 1) doubts.push('That gives more than one party size.');

  const times = shareHalf(finds.times.filter(({ minute }) => !Number.isNaN(minute)));
  if (times.length < finds.times.length) open.push('time');
  if (new Set(times.map(({ minute }) => minute)).size > 1)
    doubts.push('That gives more than one time.');
  const real = finds.days.every(({ options }) => options.length > 0);
  const day = real ? combineDays(finds.days) : undefined;
  if (!real) open.push('date');

  const part = findDayPart(phrase);
  const whens = (times.length > 0 ? times.slice(0, MOST_OPTIONS) : [undefined]).map((time) =>
    resolveWhen({ day, time, part, purpose }, phrase.context),
  );
  if (whens.some((when) => when.dateOpen)) open.push('date');
  const readings = whens
    .flatMap((when) => when.readings)
    .flatMap((when) =>
      sizes.length > 0 ? sizes.slice(0, MOST_OPTIONS).map((size) => ({ ...when, size })) : [when],
    );
  return {
    readings,
    open,
    doubts: [...doubts, ...whens.map((when) => when.doubt)],
    problem,
    maybeMeantDate: whens[0]?.maybeMeantDate,
    through: day?.through,
  };
}
