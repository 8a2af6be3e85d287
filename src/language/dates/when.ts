import {
  addDays,
  DAY_MINUTES,
  GRID_MINUTES,
  toSeating,
  toWallTime,
} from '../../domain/calendar.js';
import type { LocalDate, WallTime } from '../../domain/calendar.js';
import type { Day } from './day.js';
import { inPart, NOON, type DayPart, type Time } from './clock.js';
import type { ReadingContext, Slots } from '../reading.js';

export interface WhenQuery {
  day: Day | undefined;
  time: Time | undefined;
  part: DayPart | undefined;
  /** `new` places a booking, so the past is queried. `old` looks for one that exists. */
  purpose: 'new' | 'old';
}

export interface When {
  /** Every way to read it. */
  readings: Pick<Slots, 'date' | 'time'>[];
  /** The date must be asked about, even if there is one reading. */
  dateOpen?: boolean;
  doubt?: string;
  maybeMeantDate?: LocalDate;
}

function hasInventory(wall: WallTime, { seatingsOn, dayStart }: ReadingContext): boolean {
  const { day, minute } = toSeating(wall, dayStart);
  // 7:10 is off the grid, but it is plainly in the evening that has a 7:00.
  return seatingsOn?.(day).some((each) => Math.abs(each - minute) <= 2 * GRID_MINUTES) ?? false;
}

function isPast({ date, minute }: WallTime, { now }: ReadingContext): boolean {
  return date < now.date || (date === now.date && minute < now.minute);
}

/** The candidates that have inventory, or else the first. */
function preferInventory(walls: WallTime[], context: ReadingContext): WallTime[] {
  const served = walls.length > 1 ? walls.filter((wall) => hasInventory(wall, context)) : [];
  return served.length > 0 ? served : walls.slice(0, 1);
}

/** A time before the service day starts is on the date named, or in the night that follows it. */
function place(
  date: LocalDate,
  minute: number,
  query: WhenQuery,
  context: ReadingContext,
): WallTime[] {
  const [sameDate, thatNight] = [
    { date, minute },
    { date: addDays(date, 1), minute },
  ];
  if (minute >= context.dayStart && !(minute === 0 && query.time?.endsDay)) return [sameDate];
  const kind = query.day?.kind;
  if (!kind || kind === 'today') return [isPast(sameDate, context) ? thatNight : sameDate];
  if (kind === 'tonight') return isPast(sameDate, context) ? [thatNight] : [sameDate, thatNight];
  if (query.part === 'evening' || query.time?.endsDay || query.time?.bare) return [thatNight];
  const holiday = query.day?.holiday?.[1];
  if (query.part === 'morning' || (kind === 'written' && !holiday)) return [sameDate];
  if (/eve$|night$|halloween/.test(holiday ?? '')) return [thatNight];
  return isPast(sameDate, context) ? [thatNight] : preferInventory([sameDate, thatNight], context);
}

function wallsOn(
  date: LocalDate,
  time: Time,
  query: WhenQuery,
  context: ReadingContext,
): WallTime[] {
  const at = (minute: number) => place(date, minute, query, context);
  if (!time.bare) return at(time.minute);
  if (query.part) return at(inPart(time.minute, query.part, context.dayStart));
  const [am, pm] = [at(time.minute), at(time.minute + NOON)];
  const usual = time.minute >= 10 * 60 ? [...am, ...pm] : [...pm, ...am];
  const served = preferInventory(usual, context);
  const ahead = served.filter((wall) => query.purpose === 'old' || !isPast(wall, context));
  return ahead.length > 0 ? ahead : served;
}

/** The dates that a day may mean, given the hour at which it was typed. */
function datesOf(
  day: Day,
  { purpose }: WhenQuery,
  context: ReadingContext,
): Omit<When, 'readings'> & { dates: LocalDate[] } {
  const { now, dayStart, seatingsOn } = context;
  const serviceDay = toSeating(now, dayStart).day;
  if (serviceDay !== now.date && day.kind === 'tomorrow') {
    return seatingsOn?.(serviceDay).some((minute) => minute >= DAY_MINUTES)
      ? {
          dates: [now.date, ...day.options],
          doubt: 'It is after midnight, so “tomorrow” could be either day.',
        }
      : { dates: day.options, maybeMeantDate: now.date };
  }
  if (day.justPassed && day.last) {
    if (purpose === 'old') return { dates: [day.last] };
    return { dates: [day.last, ...day.options], doubt: 'That date has just passed.' };
  }
  return { dates: day.options, doubt: day.options.length > 1 ? day.doubt : undefined };
}

function withoutDay(time: Time, query: WhenQuery, context: ReadingContext): When {
  const { now, anchorDay, dayStart } = context;
  if (time.daysAhead !== undefined) {
    return { readings: [{ date: addDays(now.date, time.daysAhead), time: time.minute }] };
  }
  if (anchorDay) {
    const onAnchor = (minute: number) =>
      toWallTime({ day: anchorDay, minute: minute < dayStart ? minute + DAY_MINUTES : minute });
    const day: Day = { kind: 'written', options: [anchorDay] };
    return {
      readings: wallsOn(anchorDay, time, { ...query, day }, context).map(({ minute }) =>
        toReading(onAnchor(minute)),
      ),
    };
  }
  const walls = wallsOn(now.date, time, query, context);
  const passed = query.purpose === 'new' && walls.every((wall) => isPast(wall, context));
  if (!passed) return { readings: walls.map(toReading) };
  const tomorrow = wallsOn(addDays(now.date, 1), time, query, context);
  return {
    readings: tomorrow.map(toReading),
    dateOpen: true,
    doubt: 'That time has passed today.',
  };
}

const toReading = ({ date, minute }: WallTime) => ({ date, time: minute });

/** Puts a day and a time on the calendar, by the restaurant's inventory where they are unclear. */
export function resolveWhen(query: WhenQuery, context: ReadingContext): When {
  const { day, time, purpose } = query;
  if (!day) return time ? withoutDay(time, query, context) : { readings: [{}] };
  if (!time && purpose === 'old' && (day.kind === 'today' || day.kind === 'tonight')) {
    return { readings: [{ date: toSeating(context.now, context.dayStart).day }] };
  }
  const { dates, ...rest } = datesOf(day, query, context);
  if (!time) return { ...rest, readings: dates.map((date) => ({ date })) };

  const walls = dates.flatMap((date) => wallsOn(date, time, query, context));
  const [only] = walls;
  if (only && purpose === 'new' && day.weekday && walls.every((wall) => isPast(wall, context))) {
    const nextWeek = { ...only, date: addDays(only.date, 7) };
    return { readings: [only, nextWeek].map(toReading), doubt: 'That time has passed today.' };
  }
  const twice =
    walls.length > dates.length ? 'There are seatings at both readings of that time.' : undefined;
  return { ...rest, doubt: rest.doubt ?? twice, readings: walls.map(toReading) };
}
