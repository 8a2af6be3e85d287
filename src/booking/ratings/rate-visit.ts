import { parseInput } from '../../domain/party-input.js';
import { canBeRated, ratingSchema } from '../../domain/rating.js';
import { Refusal } from '../../domain/refusal.js';
import type { Deps } from '../deps.js';
import { writeAsGuest } from '../online/own-booking.js';

/** The first rating stands, and a later one changes nothing. */
export async function rateVisit(deps: Deps, token: string, input: unknown): Promise<void> {
  await writeAsGuest(deps, { token }, async (work, booking) => {
    if (!canBeRated(work, booking)) {
      throw new Refusal('outsideOnlineRules', 'This booking is not open for a rating.');
    }
    const rating = parseInput(ratingSchema, input);
    const { id: bookingId, guestId } = booking;
    const { count } = await work.db.rating.createMany({
      data: {
        ...rating,
        bookingId,
        restaurantId: work.restaurant.id,
        createdAt: new Date(work.now),
      },
      skipDuplicates: true,
    });
    if (count === 0) return {};
    work.events.push({ type: 'rated', bookingId });
    if (guestId) work.events.push({ type: 'guest-changed', guestId });
    return {};
  });
}
