import { randomBytes } from 'node:crypto';
import type { Booking } from '../../domain/booking.js';

export function newGuestToken(): string {
  return randomBytes(24).toString('base64url');
}

/** A link that went to a mistyped address must stop working; one in a guest's browser or phone must not. */
export function guestTokenAfter(before: Booking, { email }: Booking): string | null {
  if (!email || email === before.email) return before.guestToken;
  const isGuestsOwn = before.source === 'web' || (!before.email && before.textConsentBy);
  return (isGuestsOwn && before.guestToken) || newGuestToken();
}
