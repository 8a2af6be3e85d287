import { MINUTE_MS } from '../../domain/calendar.js';
import { LATE_MINUTES } from '../../domain/booking.js';
import { Refusal } from '../../domain/refusal.js';
import { wrongStatus } from '../../domain/status.js';
import type { Actor, Deps } from '../deps.js';
import { write, type Written } from '../write.js';
import { admitChange, loadTarget, type Changed, type Target } from './change-booking.js';

const LATEST_MINUTES = 120;

/**
 * Notes that a party will come `minutes` after its time, or from now if that has passed. Its time
 * stays, and its table is held that much longer if no other party needs it.
 */
export function markLate(
  deps: Deps,
  actor: Actor,
  target: Target,
  minutes = LATE_MINUTES,
): Promise<Written<Changed>> {
  return write(deps, actor, async (work) => {
    const before = await loadTarget(work, target);
    if (before.status !== 'confirmed')
      throw wrongStatus(before, 'marked late', 'Add a note instead.');
    if (!(minutes > 0 && minutes <= LATEST_MINUTES)) {
      throw new Refusal(
        'badInput',
        `A party can be up to ${LATEST_MINUTES / 60} hours late. For another time, move the booking.`,
      );
    }
    const now = work.now - (work.now % MINUTE_MS);
    const afterItsTime = before.startsAt + minutes * MINUTE_MS;
    const expectedAt = afterItsTime > now ? afterItsTime : now + minutes * MINUTE_MS;
    const noted = { ...before, expectedAt };
    const delay = expectedAt - (before.expectedAt ?? before.startsAt);
    try {
      return await admitChange(work, 'late', before, {
        ...noted,
        endsAt: before.endsAt + Math.max(0, delay),
      });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return admitChange(work, 'late', before, noted);
    }
  });
}
