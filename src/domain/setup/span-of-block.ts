import { DAY_MINUTES, MINUTE_MS, serviceMinute, type LocalDate } from '../calendar.js';
import { Refusal } from '../refusal.js';
import { instantAt, seatingAt, voiceOf, type RestaurantNow } from '../restaurant.js';
import type { TimeSpan, Table } from '../tables/types.js';
import { sayWhen } from '../wording.js';

/** `start` and `end` are times of day on the service day `day`. */
export interface BlockTimes {
  day?: LocalDate;
  start?: number;
  end?: number;
}

const BASE_MINUTES = 30;
const MINUTES_PER_SEAT = 30;

/** With no start it runs from now, or from the start of a later day. A day alone means all of it. */
export function spanOfBlock(
  { restaurant, now }: RestaurantNow,
  { seats }: Table,
  times: BlockTimes,
): TimeSpan {
  const { dayStart } = restaurant.settings;
  const present = seatingAt(restaurant, now);
  const day = times.day ?? present.day;
  const at = (minute: number) => instantAt(restaurant, { day, minute });
  const fromNow = times.start === undefined && day === present.day;
  const first = fromNow ? present.minute : serviceMinute(times.start ?? dayStart, dayStart);
  const start = fromNow ? now - (now % MINUTE_MS) : at(first);

  let end = start + (BASE_MINUTES + MINUTES_PER_SEAT * seats) * MINUTE_MS;
  if (times.end !== undefined) {
    const last = serviceMinute(times.end, dayStart);
    // "10pm-6am" runs into the next service day; "until 2pm", said at 3, is a slip.
    const wraps = last <= first && (!fromNow || last === dayStart);
    end = at(wraps ? last + DAY_MINUTES : last);
  } else if (times.day && times.start === undefined) {
    end = at(dayStart + DAY_MINUTES);
  }
  if (end > Math.max(start, now)) return { start, end };
  const when = sayWhen(seatingAt(restaurant, end), voiceOf(restaurant, now));
  throw new Refusal('past', `That block would be over by ${when}. Give a later end.`);
}
