import { Refusal } from '../../domain/refusal.js';
import type { Actor, Deps } from '../deps.js';
import { loadBooking, type BookingRef } from '../store/load-bookings.js';
import { write } from '../write.js';
import { isOptedOut, optedOutRefusal } from './opt-outs.js';
import { requireTexts } from './require-texts.js';

/** Staff record that a guest wants texts about a booking, who then gets its confirmation, or does not. */
export function setTextConsent(deps: Deps, actor: Actor, ref: BookingRef, agrees: boolean) {
  return write(deps, actor, async (work) => {
    const before = await loadBooking(work, ref);
    if (agrees === !!before.textConsentBy) return { booking: before };
    if (agrees) {
      requireTexts(deps, work.restaurant);
      if (!before.phone) {
        const message = `${before.name} (${before.code}) has no phone number. Add one with Edit.`;
        throw new Refusal('guestUnreachable', message);
      }
      if (await isOptedOut(work.store, before.phone)) throw optedOutRefusal(before.name);
    }
    const textConsentBy = agrees ? actor.by : null;
    return { booking: work.save('edited', { ...before, textConsentBy }, before) };
  });
}
