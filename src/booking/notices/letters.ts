import type { Booking } from '../../domain/booking.js';
import { toWallTime } from '../../domain/calendar.js';
import type { GuestChannel } from '../../domain/guest-channel.js';
import { isChangeDeclined } from '../online/own-booking.js';
import { findRating } from '../ratings/load-ratings.js';
import { hasOptedOut } from '../ratings/opt-outs.js';
import type { ReadContext } from '../read-context.js';
import { loadHistory } from '../store/load-bookings.js';
import { findNotices } from './notices.js';

// A letter is a message to a guest, by any channel. This file decides which one is owed.

export type LetterKind =
  | 'received'
  | 'confirmed'
  | 'changed'
  | 'change-declined'
  | 'reinstated'
  | 'declined'
  | 'lapsed'
  | 'cancelled'
  | 'reminder'
  | 'rating-request';

/** The notice that the guest has been told how a booking stood at this version. */
export const letterKey = (
  channel: GuestChannel,
  { id, version }: Pick<Booking, 'id' | 'version'>,
) => `${channel.keyPrefix}letter:${id}:${version}`;

/** What to write to a guest who knows the booking as `known`. A change of table or note needs no letter. */
export function letterFor(
  { contact }: GuestChannel,
  known: Booking | undefined,
  booking: Booking,
): LetterKind | undefined {
  const { status } = booking;
  if (!booking[contact]) return undefined;
  if (status === 'cancelled') {
    if (known?.status === 'cancelled') return undefined;
    if (known?.status !== 'pending' || booking.cancelledBy === 'guest') return 'cancelled';
    return booking.cancelledBy === 'system' ? 'lapsed' : 'declined';
  }
  if (status !== 'pending' && status !== 'confirmed') return undefined;
  const first = status === 'pending' ? 'received' : 'confirmed';
  if (known?.[contact] !== booking[contact]) return first;
  if (known.status === 'cancelled') return status === 'pending' ? 'received' : 'reinstated';
  if ((known.status === 'pending') !== (status === 'pending')) return first;
  const gist = (b: Booking) => JSON.stringify([toWallTime(b), b.size]);
  return gist(known) === gist(booking) ? undefined : 'changed';
}

/**
 * The one letter that takes a guest from what they were last told to how things stand, however
 * many changes lie between. `version` is that of the change that asked for a letter.
 */
export async function findLetterOwed(
  ctx: ReadContext,
  channel: GuestChannel,
  booking: Booking,
  version: number,
): Promise<LetterKind | undefined> {
  if (!booking[channel.contact] || booking.endsAt <= ctx.now) return undefined;
  const history = (await loadHistory(ctx, booking)).filter((e) => e.version <= booking.version);
  const keyOf = (entry: { version: number }) =>
    letterKey(channel, { ...booking, version: entry.version });
  const sent = await findNotices(ctx, history.map(keyOf));
  const told = history.findLast((entry) => sent.has(keyOf(entry)))?.version;
  const since = (past: number) => history.filter((entry) => entry.version > past);
  const asOf = (past: number): Booking =>
    since(past).reduceRight((later, entry) => ({ ...later, ...entry.before }), booking);

  if (booking.status === 'cancelled') {
    if (told !== undefined && asOf(told).status === 'cancelled') return undefined;
    // Only a request's refusal carries staff's words to the guest, so this goes by what was ended.
    const ending = history.findLast((entry) => entry.after.status === 'cancelled');
    return letterFor(channel, asOf((ending?.version ?? version) - 1), booking);
  }
  // The guest of an imported booking heard of it from the old book.
  const known = told ?? (history[0]?.action === 'imported' ? version - 1 : undefined);
  if (known === undefined) return letterFor(channel, undefined, booking);
  const isDeclined = booking.status === 'confirmed' && isChangeDeclined(since(known));
  return letterFor(channel, asOf(known), booking) ?? (isDeclined ? 'change-declined' : undefined);
}

/** False for a guest who has rated the visit already, or has asked not to be asked. */
export async function mayAskForRating(ctx: ReadContext, booking: Booking): Promise<boolean> {
  return !(await findRating(ctx, booking.id)) && !(await hasOptedOut(ctx, booking));
}
