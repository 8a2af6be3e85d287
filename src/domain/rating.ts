import { z } from 'zod';
import type { Booking } from './booking.js';
import { DAY_MINUTES, MINUTE_MS } from './calendar.js';
import { LIMITS } from './limits.js';
import { textField } from './party-input.js';
import { seatingAt, type RestaurantNow } from './restaurant.js';
import type { Instant } from './zone.js';

export const ASPECTS = ['food', 'service', 'ambience', 'value'] as const;
export const MOST_STARS = 5;
/** A guest who gave at most this many stars overall was unhappy. */
const LOW_STARS = 2;
/** A guest is asked for a rating from 11:00 to 20:00 on the next day, in minutes of the visit's day. */
export const ASKING_MINUTES = {
  from: DAY_MINUTES + 11 * 60,
  until: DAY_MINUTES + 20 * 60,
} as const;

const starsMessage = `Choose from 1 to ${MOST_STARS} stars.`;
const stars = z.int(starsMessage).min(1, starsMessage).max(MOST_STARS, starsMessage);

export const ratingSchema = z.object({
  overall: stars,
  food: stars.nullable(),
  service: stars.nullable(),
  ambience: stars.nullable(),
  value: stars.nullable(),
  comment: textField('The comment', LIMITS.notes)
    .transform((text) => text || null)
    .nullable(),
});
export type Rating = z.output<typeof ratingSchema>;

/** Hosts forget to press Done, so a party that was seated on an earlier day has finished too. */
export function canBeRated({ restaurant, now }: RestaurantNow, { status, day }: Booking): boolean {
  if (!restaurant.settings.ratings) return false;
  return status === 'completed' || (status === 'seated' && day < seatingAt(restaurant, now).day);
}

/** Counted from the booking's own start, as `DUE_RULES` does, so a clock change shifts it by an hour. */
export function isTimeToAsk({ startsAt, minute }: Booking, now: Instant): boolean {
  const minutesNow = minute + (now - startsAt) / MINUTE_MS;
  return minutesNow >= ASKING_MINUTES.from && minutesNow < ASKING_MINUTES.until;
}

export function isUnhappy(overall: number | null | undefined): overall is number {
  return !!overall && overall <= LOW_STARS;
}

/** "★★★☆☆". */
export function sayStars(given: number): string {
  return '★'.repeat(given).padEnd(MOST_STARS, '☆');
}

/** "food 4, value 2", of a rating or of averages. */
export function sayAspects(rating: Pick<Rating, (typeof ASPECTS)[number]>): string {
  return ASPECTS.flatMap((aspect) => (rating[aspect] ? `${aspect} ${rating[aspect]}` : [])).join(
    ', ',
  );
}
