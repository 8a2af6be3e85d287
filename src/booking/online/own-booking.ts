import { clientOf } from '../../db/client.js';
import type { Booking } from '../../domain/booking.js';
import { refuseGuestCancel } from '../../domain/online-rules.js';
import type { Restaurant } from '../../domain/restaurant.js';
import type { Instant } from '../../domain/zone.js';
import type { Deps } from '../deps.js';
import { loadContext } from '../read-context.js';
import { applyStep } from '../reservations/set-status.js';
import { findBooking, loadHistory } from '../store/load-bookings.js';
import { toBooking } from '../store/rows.js';
import { write } from '../write.js';
import { noSuchPage } from './find-page.js';

export interface OwnBooking {
  restaurant: Restaurant;
  now: Instant;
  booking: Booking;
  /** It was cancelled while still a request. */
  wasRequest: boolean;
}

async function findByToken({ store }: Deps, guestToken: string) {
  const row =
    /^[\w-]+$/.test(guestToken) &&
    (await clientOf(store).booking.findFirst({ where: { guestToken } }));
  if (!row) throw noSuchPage();
  return row;
}

/** The token works whether or not the request page is open: mail links to it for any booking. */
export async function loadOwnBooking(deps: Deps, token: string): Promise<OwnBooking> {
  const row = await findByToken(deps, token);
  const booking = toBooking(row);
  const ctx = await loadContext(deps, row.restaurantId);
  const history = booking.status === 'cancelled' ? await loadHistory(ctx, booking) : [];
  const ending = history.findLast(({ after }) => after.status === 'cancelled');
  const wasRequest = ending?.before.status === 'pending';
  return { restaurant: ctx.restaurant, now: ctx.now, booking, wasRequest };
}

/** Cancelling twice changes nothing. */
export async function cancelOwnBooking(deps: Deps, token: string): Promise<void> {
  const { id, restaurantId } = await findByToken(deps, token);
  await write(deps, { restaurantId, by: 'guest' }, async (work) => {
    const booking = await findBooking(work, { id });
    if (booking?.guestToken !== token) throw noSuchPage();
    const refusal = booking.status !== 'cancelled' && refuseGuestCancel(work, booking);
    if (refusal) throw refusal;
    return applyStep(work, booking, 'cancel', { by: 'guest' });
  });
}
