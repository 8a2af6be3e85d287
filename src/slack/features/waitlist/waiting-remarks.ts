import { findOffers } from '../../../booking/waitlist/offers.js';
import type { LocalDate } from '../../../domain/calendar.js';
import { sayTime } from '../../../domain/wording.js';
import type { SlackRequest } from '../../transport/slack-request.js';

const MOST_NAMED = 3;

/** For the answer to a change that made room on a service day: who on the waitlist fits now. */
export async function waitingRemarks(request: SlackRequest, day: LocalDate): Promise<string[]> {
  const offers = await findOffers(request, day);
  if (offers.length === 0) return [];
  const named = offers.slice(0, MOST_NAMED).map(({ name, size, minute, walkIn }) => {
    return `${name} (${size} at ${walkIn ? 'the door' : sayTime(minute, request.voice)})`;
  });
  const more = offers.length > MOST_NAMED ? ` and ${offers.length - MOST_NAMED} more` : '';
  return [`On the waitlist, and now fitting: ${named.join(', ')}${more}. See "/reserve waitlist".`];
}
