import { clientOf } from '../../db/client.js';
import type { LocalDate } from '../../domain/calendar.js';
import type { Rating } from '../../domain/rating.js';
import type { ReadContext } from '../read-context.js';

/** How many ratings there are, and their means to one decimal. */
export interface RatingSummary extends Omit<Rating, 'comment'> {
  count: number;
}

/** By booking id. */
export async function loadRatings(
  { store, restaurant }: ReadContext,
  bookingIds: readonly string[],
): Promise<Map<string, Rating>> {
  const rows = await clientOf(store).rating.findMany({
    where: { restaurantId: restaurant.id, bookingId: { in: [...bookingIds] } },
    omit: { restaurantId: true, createdAt: true },
  });
  return new Map(rows.map(({ bookingId, ...rating }) => [bookingId, rating]));
}

export async function findRating(ctx: ReadContext, bookingId: string): Promise<Rating | undefined> {
  return (await loadRatings(ctx, [bookingId])).get(bookingId);
}

const rounded = (mean: number | null) => mean && Math.round(mean * 10) / 10;

/** Of the visits on these service days, or of all. Undefined where none was rated. */
export async function summariseRatings(
  { store, restaurant }: ReadContext,
  days?: readonly LocalDate[],
): Promise<RatingSummary | undefined> {
  const visits = days && { booking: { day: { in: days.map((day) => new Date(day)) } } };
  const { _count: count, _avg: means } = await clientOf(store).rating.aggregate({
    where: { restaurantId: restaurant.id, ...visits },
    _count: true,
    _avg: { overall: true, food: true, service: true, ambience: true, value: true },
  });
  const overall = rounded(means.overall);
  if (!overall) return undefined;
  return {
    count,
    overall,
    food: rounded(means.food),
    service: rounded(means.service),
    ambience: rounded(means.ambience),
    value: rounded(means.value),
  };
}
