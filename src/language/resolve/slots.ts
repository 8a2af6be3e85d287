import { LIMITS } from '../../domain/limits.js';
import { Refusal } from '../../domain/refusal.js';
import { findDayPart, NOON, type TimeFind } from '../dates/clock.js';
import type { Field, Slots } from '../reading.js';
import type { Phrase } from '../scan/phrase.js';
import { combineDays } from '../dates/combine-days.js';
import { combineSizes } from './combine-sizes.js';
import type { Finds } from './numbers.js';
import { findOpenFields } from './open-fields.js';
import { resolveWhen, type WhenQuery } from '../dates/when.js';

/** All the ways to read a phrase's size, date and time. */
export interface Resolution {
  readings: Slots[];
  /** Fields to ask about that have no short list of answers. */
  open: Field[];
  doubts: (string | undefined)[];
  problem?: Refusal;
  /** The time has passed today, and no date was given. */
  passed: boolean;
  maybeMeantDate?: string;
  through?: string;
}

const MOST_OPTIONS = 4;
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

export function resolveSlots(
  phrase: Phrase,
  finds: Finds,
  purpose: WhenQuery['purpose'],
): Resolution {
  const problem = findProblem(phrase, finds);
  const questions = purpose === 'new' ? findOpenFields(phrase, finds) : [];
  const open = questions.map(([field]) => field);
  const doubts: Resolution['doubts'] = questions.map(([, doubt]) => doubt);

  const parties = combineSizes(phrase, finds.sizes);
  const sizes = [...new Set(parties.flatMap(({ options }) => options))];
  if (!sizes.every(isWholeSize) || parties.some(({ options }) => options.length === 0)) {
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
  if (day?.sizeOn && sizes.length > 0) open.push('size');

  const part = findDayPart(phrase);
  const whens = (times.length > 0 ? times.slice(0, MOST_OPTIONS) : [undefined]).map((time) =>
    resolveWhen({ day, time, part, purpose }, phrase.context),
  );

  const readings = whens
    .flatMap((when) => when.readings)
    .flatMap((when) =>
      sizes.length > 0
        ? sizes.slice(0, MOST_OPTIONS).map((size) => ({ ...when, size }))
        : [{ ...when, size: day?.sizeOn?.[when.date ?? ''] }],
    );
  return {
    readings,
    open,
    doubts: [...doubts, ...whens.map((when) => when.doubt)],
    problem,
    passed: whens.some((when) => when.dateOpen),
    maybeMeantDate: whens[0]?.maybeMeantDate,
    through: day?.through,
  };
}
