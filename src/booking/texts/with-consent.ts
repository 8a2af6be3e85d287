import type { Booking } from '../../domain/booking.js';
import type { HistoryAction } from '../../domain/history.js';
import type { Restaurant } from '../../domain/restaurant.js';
import { newGuestToken } from '../guests/guest-token.js';

const NOT_STAFF = ['api', 'guest', 'import', 'system'];

/**
 * Consent is for one number. Staff who enter a number while texts are on have asked the guest;
 * anyone else must say so with the number. A booking that is texted needs a page to link to.
 */
export function withTextConsent(
  { settings }: Restaurant,
  { by, action }: { by: string; action: HistoryAction },
  booking: Booking,
  before: Booking | undefined,
): Booking {
  if (action === 'imported') return booking;
  const isNewNumber = booking.phone !== before?.phone;
  // Correcting the number of a guest who had not agreed is no consent.
  const wasAsked = !NOT_STAFF.includes(by) && (!before?.phone || !!before.textConsentBy);
  const agrees = settings.texts && booking.phone && (wasAsked || booking.textConsentBy === by);
  const consentForNew = agrees ? by : null;
  const textConsentBy = isNewNumber && action !== 'undone' ? consentForNew : booking.textConsentBy;
  // A link that went to a mistyped number must stop working; one in a guest's browser must not.
  const isMisdirected = isNewNumber && before?.textConsentBy && booking.source !== 'web';
  const needsToken = booking.guestToken ? isMisdirected : textConsentBy;
  return {
    ...booking,
    textConsentBy,
    guestToken: needsToken ? newGuestToken() : booking.guestToken,
  };
}
