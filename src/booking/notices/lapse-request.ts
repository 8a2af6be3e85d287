import type { Deps } from '../deps.js';
import { applyStep } from '../reservations/set-status.js';
import { findBooking } from '../store/load-bookings.js';
import { write } from '../write.js';

/** Cancels a request that nobody has answered in time, which frees its place. */
export async function lapseRequest(deps: Deps, restaurantId: string, id: string): Promise<void> {
  await write(deps, { restaurantId, by: 'system' }, async (work) => {
    const booking = await findBooking(work, { id });
    if (booking?.status === 'pending' && (booking.lapsesAt ?? Infinity) <= work.now) {
      await applyStep(work, booking, 'cancel', { by: 'system', reason: 'Not answered in time' });
    }
    return {};
  });
}
