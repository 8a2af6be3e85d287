import { clientOf } from '../../db/client.js';
import type { Booking } from '../../domain/booking.js';
import type { HistoryEntry } from '../../domain/history.js';
import { refuseGuestCancel, refuseGuestConfirm } from '../../domain/online-rules.js';
import { canBeRated, type Rating } from '../../domain/rating.js';
import type { Deps, RequestKey } from '../deps.js';
import { findRating } from '../ratings/load-ratings.js';
import { loadContext, type ReadContext } from '../read-context.js';
import { changed, unchanged, type Changed } from '../reservations/change-booking.js';
import { applyStep } from '../reservations/set-status.js';
import { findBooking, loadBookings, loadHistory } from '../store/load-bookings.js';
import { toBooking } from '../store/rows.js';
import type { UnitOfWork } from '../unit-of-work.js';
import { write, type Written } from '../write.js';
import { noSuchPage } from './find-page.js';

export interface OwnBooking extends ReadContext {
  booking: Booking;
  /** It was cancelled while still a request. */
  wasRequest: boolean;
  /** Staff declined the last change that the guest asked for. */
  changeDeclined: boolean;
  rating: Rating | undefined;
}

/** A guest's booking: by the token of their page, or by id once the caller knows that it is theirs. */
export type GuestRef = { token: string } | { restaurantId: string; id: string; key?: RequestKey };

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
  const history = booking.version > 1 ? await loadHistory(ctx, booking) : [];
  const ending = history.findLast(({ after }) => after.status === 'cancelled');
  return {
    ...ctx,
    booking,
    wasRequest: ending?.before.status === 'pending',
    changeDeclined: isChangeDeclined(history),
    rating: canBeRated(ctx, booking) ? await findRating(ctx, booking.id) : undefined,
  };
}

/** The booking with this token, if it is one of this restaurant's and is still to come. */
export async function findUpcomingByToken(ctx: ReadContext, guestToken: string) {
  const [booking] = await loadBookings(ctx, {
    guestToken,
    status: { in: ['pending', 'confirmed'] },
  });
  return booking;
}

/** Whether the last word on the booking's time and size, in these entries, is a declined change. */
export function isChangeDeclined(history: readonly HistoryEntry[]): boolean {
  const last = history.findLast(({ after }) => 'changeRequest' in after || after.day || after.size);
  return last?.action === 'change-declined';
}

/** A write by a guest to their own booking, which is read again under the lock. */
export async function writeAsGuest<T extends object>(
  deps: Deps,
  ref: GuestRef,
  decide: (work: UnitOfWork, booking: Booking) => Promise<T>,
): Promise<Written<T>> {
  const { restaurantId, id } = 'token' in ref ? await findByToken(deps, ref.token) : ref;
  const key = 'key' in ref ? ref.key : undefined;
  return write(deps, { restaurantId, by: 'guest', key }, async (work) => {
    const booking = await findBooking(work, { id });
    if (!booking || ('token' in ref && booking.guestToken !== ref.token)) throw noSuchPage();
    return decide(work, booking);
  });
}

/** Cancelling twice changes nothing. A refusal's words are for the guest. */
export function cancelOwnBooking(deps: Deps, ref: GuestRef): Promise<Written<Changed>> {
  return writeAsGuest(deps, ref, (work, booking) => {
    const refusal = booking.status !== 'cancelled' && refuseGuestCancel(work, booking);
    if (refusal) throw refusal;
    return applyStep(work, booking, 'cancel', { by: 'guest' });
  });
}

/** The guest says that they are coming. Saying it twice changes nothing. */
export function confirmOwnBooking(deps: Deps, ref: GuestRef): Promise<Written<Changed>> {
  return writeAsGuest(deps, ref, async (work, before) => {
    const refusal = refuseGuestConfirm(work, before);
    if (refusal) throw refusal;
    if (before.guestConfirmedAt) return unchanged(before);
    const booking = work.save('guest-confirmed', { ...before, guestConfirmedAt: work.now }, before);
    return changed('guest-confirmed', before, { booking, moved: [] });
  });
}
