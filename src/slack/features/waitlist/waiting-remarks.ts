import { findOffers } from '../../../booking/waitlist/offers.js';
import type { LocalDate } from '../../../domain/calendar.js';
import { sayTime } from '../../../domain/wording.js';
import type { Turn } from '../../transport/slack-request.js';

const MOST_NAMED = 3;

/** For the answer to a change that made room on a service day: who on the waitlist fits now. */
export async function waitingRemarks(turn: Turn, day: LocalDate): Promise<string[]> {
  const offers = await findOffers(turn, day);
  if (offers.length === 0) return [];
  const named = offers.slice(0, MOST_NAMED).map(({ name, size, minute, walkIn }) => {
    return `${name} (${size} at ${walkIn ? 'the door' : sayTime(minute, turn.voice)})`;
  });
  const more = offers.length > MOST_NAMED ? ` and ${offers.length - MOST_NAMED} more` : '';
  return [`On the waitlist, and now fitting: ${named.join(', ')}${more}. See "/reserve waitlist".`];
}
