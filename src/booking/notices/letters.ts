import type { Booking } from '../../domain/booking.js';
import { toWallTime } from '../../domain/calendar.js';
import type { ReadContext } from '../read-context.js';
import { loadHistory } from '../store/load-bookings.js';
import { findNotices } from './notices.js';

export type LetterKind =
  | 'received'
  | 'confirmed'
  | 'changed'
  | 'reinstated'
  | 'declined'
  | 'lapsed'
  | 'cancelled'
  | 'reminder';

/** The notice that the guest has been told how a booking stood at this version. */
export const letterKey = ({ id, version }: Pick<Booking, 'id' | 'version'>) =>
  `letter:${id}:${version}`;

/** What to write to a guest who knows the booking as `known`. A change of table or note needs no letter. */
export function letterFor(known: Booking | undefined, booking: Booking): LetterKind | undefined {
  const { status, email } = booking;
  if (!email) return undefined;
  if (status === 'cancelled') {
    if (known?.status === 'cancelled') return undefined;
    if (known?.status !== 'pending' || booking.cancelledBy === 'guest') return 'cancelled';
    return booking.cancelledBy === 'system' ? 'lapsed' : 'declined';
  }
  if (status !== 'pending' && status !== 'confirmed') return undefined;
  const first = status === 'pending' ? 'received' : 'confirmed';
  if (known?.email !== email) return first;
  if (known.status === 'cancelled') return status === 'pending' ? 'received' : 'reinstated';
  if ((known.status === 'pending') !== (status === 'pending')) return first;
  const gist = (b: Booking) => JSON.stringify([toWallTime(b), b.size]);
  return gist(known) === gist(booking) ? undefined : 'changed';
}

/**
 * The one letter that takes a guest from what they were last told to how things stand, however
 * many changes lie between. `version` is that of the change that asked for a letter.
 */
export async function findLetterOwed(ctx: ReadContext, booking: Booking, version: number) {
  if (!booking.email || booking.endsAt <= ctx.now) return undefined;
  const history = (await loadHistory(ctx, booking)).filter((e) => e.version <= booking.version);
  const keyOf = (entry: { version: number }) => letterKey({ ...booking, version: entry.version });
  const sent = await findNotices(ctx, history.map(keyOf));
  const told = history.findLast((entry) => sent.has(keyOf(entry)))?.version;
  const asOf = (past: number): Booking =>
    history
      .filter((entry) => entry.version > past)
      .reduceRight((later, entry) => ({ ...later, ...entry.before }), booking);

  if (booking.status === 'cancelled') {
    if (told !== undefined && asOf(told).status === 'cancelled') return undefined;
    // Only a request's refusal carries staff's words to the guest, so this goes by what was ended.
    const ending = history.findLast((entry) => entry.after.status === 'cancelled');
    return letterFor(asOf((ending?.version ?? version) - 1), booking);
  }
  // The guest of an imported booking heard of it from the old book.
  const known = told ?? (history[0]?.action === 'imported' ? version - 1 : undefined);
  return letterFor(known === undefined ? undefined : asOf(known), booking);
}
