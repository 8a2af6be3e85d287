import { coversOf, usesInventory, type Booking } from './booking.js';
import { GRID_MINUTES, isSameSeating, toWallTime, type Seating } from './calendar.js';
import { coversCapAt, fits, isPaused, placesFor, slotsOn } from './inventory.js';
import { Refusal } from './refusal.js';
import {
  instantAt,
  voiceOf,
  type Places,
  type Restaurant,
  type RestaurantNow,
} from './restaurant.js';
import { count, sayDate, sayTime, sayWhen } from './wording.js';
import { instantsOf } from './zone.js';

/** What a decision is made against. `bookings` may hold more than it needs. */
export interface DayState extends RestaurantNow {
  bookings: readonly Booking[];
}

/** How often the wall clock shows this time: 0 or 2 times when the clocks change. */
export function occurrencesOf({ settings }: Restaurant, seating: Seating): number {
  return instantsOf(toWallTime(seating), settings.timezone).length;
}

/** Why nobody can be booked for this time, whatever the inventory. */
export function refuseTime({ restaurant, now }: RestaurantNow, seating: Seating) {
  const voice = voiceOf(restaurant, now);
  const time = sayTime(seating.minute, voice);
  const onTime = { field: 'time' };
  const overshoot = seating.minute % GRID_MINUTES;
  if (overshoot !== 0) {
    const earlier = seating.minute - overshoot;
    const around = `${sayTime(earlier, voice)} or ${sayTime(earlier + GRID_MINUTES, voice)}`;
    return new Refusal('offGrid', `${time} is off the 15-minute grid. Try ${around}.`, onTime);
  }
  if (instantAt(restaurant, seating) < now) {
    const field = seating.day < voice.today ? 'date' : 'time';
    const message = `${sayWhen(seating, voice)} has already passed. Pick a later ${field}.`;
    return new Refusal('past', message, { field });
  }
  if (occurrencesOf(restaurant, seating) === 0) {
    const date = sayDate(toWallTime(seating).date, voice);
    const message = `There is no ${time} on ${date}: the clocks go forward. Pick another time.`;
    return new Refusal('skippedTime', message, onTime);
  }
  return undefined;
}

/** Why the day takes no new bookings. */
export function refuseDay({ restaurant, now }: RestaurantNow, day: string) {
  const date = () => sayDate(day, voiceOf(restaurant, now));
  const onDate = { field: 'date' };
  if (restaurant.closedDays.includes(day)) {
    return new Refusal('closed', `The restaurant is closed on ${date()}. Try another day.`, onDate);
  }
  if (isPaused(restaurant, day)) {
    const message = `New bookings are paused for ${date()}. A manager can resume them.`;
    return new Refusal('paused', message, onDate);
  }
  return undefined;
}

/** Why the slot's places, or its cap on covers, can't take one more party of this size. */
export function refuseSlot(
  { restaurant, bookings, now }: DayState,
  party: Seating & { size: number },
  places: readonly Places[] = slotsOn(restaurant, party.day).get(party.minute) ?? [],
) {
  const when = () => sayWhen(party, voiceOf(restaurant, now));
  const onTime = { field: 'time' };
  if (places.length === 0) {
    return new Refusal('noInventory', `No inventory is set up for ${when()}.`, onTime);
  }
  if (placesFor(party.size, places) === 0) {
    const largest = Math.max(...places.map((place) => place.maxSize));
    const message = `No inventory is set up for a party of ${party.size} on ${when()}. The largest party then is ${largest}.`;
    return new Refusal('noInventory', message, { field: 'size' });
  }
  const arriving = bookings.filter((other) => isSameSeating(other, party) && usesInventory(other));
  if (!fits([party.size, ...arriving.map((other) => other.size)], places)) {
    return new Refusal('full', `${when()} is full for a party of ${party.size}.`, onTime);
  }
  const cap = coversCapAt(restaurant, party.minute);
  if (cap !== undefined && coversOf(arriving) + party.size > cap) {
    const taken = arriving.length > 0 ? `, and the book has ${coversOf(arriving)}` : '';
    const message = `${when()} is full for a party of ${party.size}: at most ${count(cap, 'guest')} may arrive then${taken}.`;
    return new Refusal('full', message, { ...onTime, limitedBy: 'covers' });
  }
  return undefined;
}
