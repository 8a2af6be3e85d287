import { loadContext } from '../../../booking/read-context.js';
import { listByIds } from '../../../booking/reservations/list-bookings.js';
import type { Effects } from '../../../booking/setup/change-setup.js';
import { Refusal } from '../../../domain/refusal.js';
import { voiceOf, type Restaurant } from '../../../domain/restaurant.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import type { Modal } from '../../views/form.js';
import type { Reply } from '../../views/reply.js';
import { effectBlocks, inTheWay } from './views/effects.js';

/** From here on the turn, and the note under its reply, speak of this set-up. */
export function workIn(request: SlackRequest, restaurant: Restaurant): void {
  request.restaurant = restaurant;
  request.voice = voiceOf(restaurant, request.now);
}

/**
 * Awaits a change of set-up, and answers with its outcome and what it did to bookings, or with the
 * bookings in its way. Those go above a `form`, which keeps what was typed in it.
 */
export async function makeChange<T extends object>(
  request: SlackRequest,
  change: Promise<T & Partial<Effects>>,
  outcome: (result: T) => Reply,
  form?: Modal,
): Promise<void> {
  const result = await change.catch((error: unknown) => {
    if (error instanceof Refusal && error.kind === 'bookingsInTheWay') return error;
    throw error;
  });
  const load = (ids: string[]) => listByIds(request, ids);
  if (result instanceof Refusal) {
    const { bookingIds = [], limitedBy } = result.detail;
    const refused = inTheWay(request, await load(bookingIds), limitedBy === 'tables');
    if (!form) return request.reply({ ...refused, aside: true });
    return request.showModal({ ...form, blocks: [...refused.blocks, ...form.blocks] });
  }

  workIn(request, (await loadContext(request.deps, request.restaurant.id)).restaurant);
  const { moved = [], tableless = [] } = result;
  const effects = effectBlocks(request, {
    moved: await load(moved.map(({ id }) => id)),
    from: new Map(moved.map(({ id, fromTableIds }) => [id, fromTableIds])),
    tableless: await load(tableless),
  });
  const { text, blocks } = outcome(result);
  const isButtons = ({ type }: Reply['blocks'][number]) => type === 'actions';
  return request.reply({
    text,
    blocks: [
      ...blocks.filter((block) => !isButtons(block)),
      ...effects,
      ...blocks.filter(isButtons),
    ],
  });
}
