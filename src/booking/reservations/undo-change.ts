import { stayOf, type Booking } from '../../domain/booking.js';
import { MINUTE_MS } from '../../domain/calendar.js';
import { isUnchanged, lastUndoable, type Snapshot } from '../../domain/history.js';
import { Refusal } from '../../domain/refusal.js';
import { instantAt, type Restaurant } from '../../domain/restaurant.js';
import { refileBooking } from '../../domain/setup/rezone.js';
import { takeStep } from '../../domain/status.js';
import type { Actor, Deps } from '../deps.js';
import { loadHistory } from '../store/load-bookings.js';
import { reopenEntry } from '../waitlist/settle-waiting.js';
import { write, type Written } from '../write.js';
import { admitChange, changed, loadTarget, type Changed, type Target } from './change-booking.js';
import { undoSwap } from './swap-tables.js';

/** Takes back the last change, if the booking still fits as it was. Undoing a new booking cancels it. */
export function undoChange(deps: Deps, actor: Actor, target: Target): Promise<Written<Changed>> {
  return write(deps, actor, async (work) => {
    const before = await loadTarget(work, target);
    const entry = lastUndoable(await loadHistory(work, before));
    if (!entry || entry.action === 'imported') {
      const message = `There is nothing to undo on ${before.code}. Change or cancel it instead.`;
      throw new Refusal('nothingToUndo', message, { bookingIds: [before.id] });
    }
    if (entry.action === 'booked') {
      const after = takeStep(work, before, 'cancel', { reason: 'Booked by mistake' });
      await reopenEntry(work, before);
      return changed('cancel', before, { booking: work.save('cancel', after, before), moved: [] });
    }
    const revert = (booking: Booking, to: Snapshot) =>
      underPresentSetup(work.restaurant, { ...booking, ...to });
    const bothUndone = entry.action === 'swapped' && (await undoSwap(work, before, entry, revert));
    if (bothUndone) return bothUndone;
    const after = revert(before, entry.before);
    if (after.lapsesAt !== null && after.lapsesAt <= work.now) {
      after.lapsesAt = work.now + work.restaurant.settings.requestLapse * MINUTE_MS;
    }
    // Even an undo with nothing left to change is recorded, so that the next one goes further back.
    if (isUnchanged(before, after)) {
      return changed('undone', before, { booking: work.save('undone', after, before), moved: [] });
    }
    return admitChange(work, 'undone', before, after);
  });
}

/** The zone, the start of the day and the tables may have changed since the old values were kept. */
function underPresentSetup(restaurant: Restaurant, booking: Booking): Booking {
  const refiled = refileBooking(booking, restaurant);
  const startsAt = instantAt(restaurant, refiled);
  const tablesExist = booking.tableIds.every((id) => restaurant.tables.some((t) => t.id === id));
  return {
    ...refiled,
    startsAt,
    endsAt: startsAt + stayOf(booking) * MINUTE_MS,
    ...(tablesExist ? {} : { tableIds: [], pinned: false }),
  };
}
