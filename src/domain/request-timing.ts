import { addDays, MINUTE_MS, type Seating } from './calendar.js';
import { slotsOn } from './inventory.js';
import { instantAt, seatingAt, type Restaurant, type RestaurantNow } from './restaurant.js';
import type { Instant } from './zone.js';

/** Staff are in this long before a day's first seating, but are not counted on before 10:00. */
const PREPARATION_MINUTES = 180;
const EARLIEST_PREPARATION = 10 * 60;
const LONGEST_WAIT_MINUTES = 120;

/** How long a request waits before staff are reminded, and the least that they then have to answer. */
export function answerTimeMs({ settings }: Restaurant): number {
  return Math.min(settings.requestLapse / 2, LONGEST_WAIT_MINUTES) * MINUTE_MS;
}

/** The first moment of working hours from `from` on, if there is one before `until`. */
export function nextWorkingMoment(
  restaurant: Restaurant,
  from: Instant,
  until: Instant,
): Instant | undefined {
  const lastDay = seatingAt(restaurant, until).day;
  for (let { day } = seatingAt(restaurant, from); day <= lastDay; day = addDays(day, 1)) {
    const seatings = [...slotsOn(restaurant, day).keys()];
    if (seatings.length === 0) continue;
    const first = Math.min(...seatings);
    const minute = Math.max(first - PREPARATION_MINUTES, Math.min(first, EARLIEST_PREPARATION));
    const moment = Math.max(from, instantAt(restaurant, { day, minute }));
    const closes = instantAt(restaurant, { day, minute: Math.max(...seatings) });
    if (moment <= closes) return moment < until ? moment : undefined;
  }
  return undefined;
}

export function isWorkingMoment(restaurant: Restaurant, instant: Instant): boolean {
  return nextWorkingMoment(restaurant, instant, instant + 1) !== undefined;
}

/** When to remind staff of a request that starts to wait now, for a table at `startsAt`. */
export function reminderTime({ restaurant, now }: RestaurantNow, startsAt: Instant) {
  const wait = Math.min(answerTimeMs(restaurant), Math.floor((startsAt - now) / 2));
  return nextWorkingMoment(restaurant, now + wait, startsAt);
}

/** The soonest lapse that leaves staff a reminder, and time to act on it. */
export function lapseAfterReminder(moment: RestaurantNow, startsAt: Instant): Instant {
  const reminder = reminderTime(moment, startsAt) ?? startsAt;
  return Math.min(reminder + answerTimeMs(moment.restaurant), startsAt);
}

/** When a request made now gives up its place. Undefined where requests are confirmed automatically. */
export function lapseOf(moment: RestaurantNow, seating: Seating): Instant | undefined {
  const { restaurant, now } = moment;
  const { autoConfirm, requestLapse } = restaurant.settings;
  if (autoConfirm) return undefined;
  const startsAt = instantAt(restaurant, seating);
  const bySetting = Math.min(now + requestLapse * MINUTE_MS, startsAt);
  return Math.max(bySetting, lapseAfterReminder(moment, startsAt));
}
