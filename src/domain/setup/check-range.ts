import { DAY_MINUTES, GRID_MINUTES, isLocalDate, toClock } from '../calendar.js';
import { includesMinute } from '../hours.js';
import { rangesOf } from '../inventory.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import type { Days, Hours, Places, Range, Restaurant } from '../restaurant.js';
import { sayDate, sayTime, type Voice } from '../wording.js';
import { sayDays, sayHours } from './say-setup.js';

export type NewRange = Omit<Range, 'id'>;

export const SEATING_INTERVALS = [GRID_MINUTES, 30, 60];
export const MOST_RANGES = 500;
const MOST_DATES = 366;

export const isWithin = (value: number, least: number, most: number) =>
  Number.isInteger(value) && value >= least && value <= most;

/** `row` tells apart the fields of a form that has several sizes. */
export function checkPlaces({ maxSize, maxParties }: Places, row = ''): void {
  if (!isWithin(maxSize, 1, LIMITS.partySize)) {
    const message = `The party size must be a whole number from 1 to ${LIMITS.partySize}.`;
    throw new Refusal('badMaxSize', message, { field: `maxSize${row}` });
  }
  if (!isWithin(maxParties, 1, LIMITS.parties)) {
    const message = `The number of parties must be a whole number from 1 to ${LIMITS.parties}.`;
    throw new Refusal('badMaxParties', message, { field: `maxParties${row}` });
  }
}

/** The hours as they are stored: midnight is 0 as a start and 1440 as an end. */
export function checkHours(hours: Hours, voice: Voice): Hours {
  for (const field of ['start', 'end'] as const) {
    const minute = hours[field];
    if (!isWithin(minute, 0, DAY_MINUTES)) {
      throw new Refusal('unreadableTime', `The ${field} is not a time. Write it like 17:00.`, {
        field,
      });
    }
    const earlier = minute - (minute % GRID_MINUTES);
    if (earlier === minute) continue;
    const around = `${sayTime(earlier, voice)} or ${sayTime(earlier + GRID_MINUTES, voice)}`;
    const message = `${sayTime(minute, voice)} is off the 15-minute grid. Try ${around}.`;
    throw new Refusal('offGrid', message, { field });
  }
  if (hours.start === hours.end) {
    const message = 'That starts and ends at the same time. Give a later end.';
    throw new Refusal('badRange', message, { field: 'end' });
  }
  return { start: hours.start % DAY_MINUTES, end: hours.end || DAY_MINUTES };
}

export function checkEvery(every: number): number {
  if (SEATING_INTERVALS.includes(every)) return every;
  const message = 'Seatings can be every 15, 30 or 60 minutes. Choose one of those.';
  throw new Refusal('offGrid', message, { field: 'every' });
}

/** `kept` are dates that an edited range already had, and may keep though they have passed. */
export function checkDays({ weekdays, dates }: Days, voice: Voice, kept: string[] = []): Days {
  const onDates = { field: 'dates' };
  if (weekdays.length > 0 && dates.length > 0) {
    throw new Refusal('badRange', 'Choose weekdays or dates, not both.', onDates);
  }
  if (!weekdays.every((weekday) => isWithin(weekday, 1, 7))) {
    const message = 'Weekdays run from 1, Monday, to 7, Sunday.';
    throw new Refusal('badRange', message, { field: 'weekdays' });
  }
  if (!dates.every(isLocalDate)) {
    const message = 'That date does not exist. Write it as YYYY-MM-DD.';
    throw new Refusal('unreadableDate', message, onDates);
  }
  if (dates.length > MOST_DATES) {
    throw new Refusal('badRange', `Give at most ${MOST_DATES} dates at a time.`, onDates);
  }
  const passed = dates.find((date) => date < voice.today && !kept.includes(date));
  if (passed) {
    const message = `${sayDate(passed, voice)} has already passed. Pick a later date.`;
    throw new Refusal('past', message, onDates);
  }
  return {
    weekdays: [...new Set(weekdays)].toSorted((a, b) => a - b),
    dates: [...new Set(dates)].toSorted(),
  };
}

/** Such a range would put its last seatings in the morning of the day that it starts in. */
export function straddlesDayStart(range: Hours & Days, dayStart: number): boolean {
  const isDaily = range.weekdays.length + range.dates.length === 0;
  return !isDaily && range.start !== dayStart && includesMinute(range, dayStart);
}

function sharesDay(a: Days, b: Days): boolean {
  if (a.dates.length + b.dates.length > 0) return a.dates.some((date) => b.dates.includes(date));
  if (a.weekdays.length === 0 || b.weekdays.length === 0) return true;
  return a.weekdays.some((weekday) => b.weekdays.includes(weekday));
}

export function clashes(a: NewRange, b: NewRange): boolean {
  const sharesTime = includesMinute(a, b.start) || includesMinute(b, a.start);
  return a.maxSize === b.maxSize && sharesTime && sharesDay(a, b);
}

export function checkWithinDay(hours: Hours, dayStart: number, voice: Voice): void {
  if (hours.start === dayStart || !includesMinute(hours, dayStart)) return;
  const [start, turn, end] = [hours.start, dayStart, hours.end].map(toClock);
  const message = `That runs past ${sayTime(dayStart, voice)}, when the next service day starts. Add it as two ranges, ${start}-${turn} and then ${turn}-${end} on the day after, or change "/restaurant set day-start".`;
  throw new Refusal('badRange', message, { field: 'end' });
}

/** Whether a range, sound in itself, can stand beside the restaurant's. */
export function checkBeside(range: NewRange, restaurant: Restaurant, voice: Voice, row = ''): void {
  const { dayStart } = restaurant.settings;
  if (straddlesDayStart(range, dayStart)) checkWithinDay(range, dayStart, voice);
  const twin = rangesOf(restaurant).find((other) => clashes(range, other));
  if (!twin) return;
  const message = `Inventory already exists for parties of up to ${twin.maxSize} from ${sayHours(twin, voice)}, ${sayDays(twin, voice)}. Edit that range, or pick hours outside it.`;
  throw new Refusal('rangeExists', message, { field: `maxSize${row}` });
}
