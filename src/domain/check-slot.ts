import type { AdjustedEffect, Adjustment } from './adjustment.js';
import { coversOf, usesInventory, type Booking } from './booking.js';
import {
  GRID_MINUTES,
  isSameSeating,
  toWallTime,
  type LocalDate,
  type Seating,
} from './calendar.js';
import { closureOfTable } from './closed-tables.js';
import { coversCapAt, fits, placesFor, planOf, slotsOn, stopAt, stopOn } from './inventory.js';
import { Refusal } from './refusal.js';
import {
  instantAt,
  voiceOf,
  type Places,
  type Restaurant,
  type RestaurantNow,
} from './restaurant.js';
import { coversMinute } from './services.js';
import { sayAdjustment } from './setup/say-adjustment.js';
import { count, sayDate, sayTime, sayWhen } from './wording.js';
import { instantsOf } from './zone.js';

/** What a decision is made against. `bookings` may hold more than it needs. */
export interface DayState extends RestaurantNow {
  bookings: readonly Booking[];
}

type SizedSeating = Seating & { size: number };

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

/** Names the adjustment and its reason, which are for staff. `refuseOnline` words it for guests. */
function refuseFor(
  { restaurant, now }: RestaurantNow,
  stop: Adjustment,
  when: string,
  field: string,
) {
  const said = sayAdjustment({ restaurant, voice: voiceOf(restaurant, now) }, stop);
  return stop.effect.kind === 'close'
    ? new Refusal(
        'closed',
        `${when} can't be booked. ${said}. Try another ${field === 'date' ? 'day' : 'time'}.`,
        { field },
      )
    : new Refusal('paused', `${when} can't be booked. ${said}. A manager can resume them.`, {
        field,
      });
}

/** Why the day takes no new bookings, or none of this size. */
export function refuseDay(moment: RestaurantNow, day: LocalDate, size?: number) {
  const { restaurant, now } = moment;
  const stop = stopOn(restaurant, day, { size });
  return stop && refuseFor(moment, stop, sayDate(day, voiceOf(restaurant, now)), 'date');
}

/**
 * The closure or pause in a party's way. `held` is the seating that it has already: a party can
 * move and grow within the pause that it is in.
 */
export function refuseStop(moment: RestaurantNow, party: SizedSeating, held?: SizedSeating) {
  const { restaurant, now } = moment;
  const { day, minute, size } = party;
  const stop = stopAt(restaurant, { day, minute, size });
  if (!stop) return undefined;
  const isInside =
    held?.day === day && stopAt(restaurant, { day, minute: held.minute, size: held.size }) === stop;
  if (isInside && stop.effect.kind === 'pause') return undefined;
  const field = stopOn(restaurant, day, { size }) ? 'date' : 'time';
  return refuseFor(moment, stop, sayWhen(party, voiceOf(restaurant, now)), field);
}

/** The latest adjustment of these kinds that bears on a slot, as a sentence to follow a refusal. */
function sayCause(
  { restaurant, now }: RestaurantNow,
  { day, minute }: Seating,
  ...kinds: AdjustedEffect['kind'][]
) {
  const { adjustments, services } = planOf(restaurant, day);
  const cause = adjustments.findLast(
    ({ hours, effect }) =>
      kinds.includes(effect.kind) && ('every' in effect || coversMinute(hours, services, minute)),
  );
  return cause ? ` ${sayAdjustment({ restaurant, voice: voiceOf(restaurant, now) }, cause)}.` : '';
}

/** Why the slot's places, or its cap on covers, can't take one more party of this size. */
export function refuseSlot(
  dayState: DayState,
  party: SizedSeating,
  places: readonly Places[] = slotsOn(dayState.restaurant, party.day).get(party.minute) ?? [],
) {
  const { restaurant, bookings, now } = dayState;
  const cause = () =>
    sayCause(dayState, party, 'replace-hours', 'dated-range', 'set-parties', 'shift-parties');
  const when = () => sayWhen(party, voiceOf(restaurant, now));
  const onTime = { field: 'time' };
  if (places.length === 0) {
    return new Refusal('noInventory', `No inventory is set up for ${when()}.${cause()}`, onTime);
  }
  if (placesFor(party.size, places) === 0) {
    const largest = Math.max(...places.map((place) => place.maxSize));
    const message = `No inventory is set up for a party of ${party.size} on ${when()}. The largest party then is ${largest}.${cause()}`;
    return new Refusal('noInventory', message, { field: 'size' });
  }
  const arriving = bookings.filter((other) => isSameSeating(other, party) && usesInventory(other));
  if (!fits([party.size, ...arriving.map((other) => other.size)], places)) {
    return new Refusal(
      'full',
      `${when()} is full for a party of ${party.size}.${sayCause(dayState, party, 'set-parties', 'shift-parties')}`,
      onTime,
    );
  }
  const cap = coversCapAt(restaurant, party);
  if (cap !== undefined && coversOf(arriving) + party.size > cap) {
    const taken = arriving.length > 0 ? `, and the book has ${coversOf(arriving)}` : '';
    const message = `${when()} is full for a party of ${party.size}: at most ${count(cap, 'guest')} may arrive then${taken}.`;
    return new Refusal('full', message, { ...onTime, limitedBy: 'covers' });
  }
  return undefined;
}

/** The closures of tables that a party might have had, as sentences to follow a refusal. */
export function sayTableClosures(
  { restaurant, now }: RestaurantNow,
  party: Seating,
  tableIds?: readonly string[],
): string {
  const closures = restaurant.tables
    .filter(({ id }) => tableIds?.includes(id) ?? true)
    .flatMap((table) => closureOfTable(restaurant, table, party) ?? []);
  const speaker = { restaurant, voice: voiceOf(restaurant, now) };
  return [...new Set(closures)]
    .slice(0, 3)
    .map((one) => ` ${sayAdjustment(speaker, one)}.`)
    .join('');
}
