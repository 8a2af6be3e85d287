import { loadContext } from '../../../booking/read-context.js';
import { listByIds } from '../../../booking/reservations/list-bookings.js';
import { changeInventory, loadEditing } from '../../../booking/setup/change-inventory.js';
import type { Effects } from '../../../booking/setup/change-setup.js';
import { Refusal } from '../../../domain/refusal.js';
import { voiceOf, type Restaurant } from '../../../domain/restaurant.js';
import type { InventoryStep } from '../../../domain/setup/inventory-change.js';
import { previewChange } from '../../../domain/setup/preview-change.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { actions, section, type Block } from '../../views/blocks.js';
import type { Modal } from '../../views/form.js';
import { refusalReply, type Reply } from '../../views/reply.js';
import { changeOutcome } from './views/change-outcome.js';
import { effectBlocks, inTheWay } from './views/effects.js';
import { offerSwap } from './views/other-meanings.js';
import { proposal, type ProposalExtras } from './views/proposal.js';

/** Makes the rest of the request, and the note under its reply, use this set-up. */
export function workIn(request: SlackRequest, restaurant: Restaurant): void {
  request.restaurant = restaurant;
  request.voice = voiceOf(restaurant, request.now);
}

/**
 * Awaits a change of set-up, and answers with its outcome and what it did to bookings, or with the
 * bookings in its way. Those go above a `form`, which keeps what was typed in it.
 */
export async function replyToSetupChange<T extends object>(
  request: SlackRequest,
  change: Promise<T & Partial<Effects>>,
  outcome: (result: T) => Reply,
  form?: Modal,
  steps: readonly InventoryStep[] = [],
): Promise<void> {
  const result = await change.catch((error: unknown) => {
    if (error instanceof Refusal && error.kind === 'bookingsInTheWay') return error;
    throw error;
  });
  const load = (ids: string[]) => listByIds(request, ids);
  if (result instanceof Refusal) {
    const { bookingIds = [], limitedBy } = result.detail;
    const refused = inTheWay(request, steps, await load(bookingIds), limitedBy === 'tables');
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
  const isButtons = ({ type }: Block) => type === 'actions';
  return request.reply({
    text,
    blocks: [
      ...blocks.filter((block) => !isButtons(block)),
      ...effects,
      ...blocks.filter(isButtons),
    ],
  });
}

/** Changes the inventory, and answers with what changed and a way to undo it. */
export async function makeChange(request: SlackRequest, steps: InventoryStep[], form?: Modal) {
  try {
    const change = changeInventory(request.deps, request.actor(), steps);
    await replyToSetupChange(
      request,
      change,
      (changed) => changeOutcome(request, steps, changed),
      form,
      steps,
    );
  } catch (error) {
    const swap = offerSwap(request.voice, steps);
    if (!swap || !(error instanceof Refusal) || !['badRange', 'rangeExists'].includes(error.kind))
      throw error;
    if (form) throw new Refusal(error.kind, `${swap.warning} ${error.message}`, error.detail);
    await request.reply(refusalReply(error, section(swap.warning), actions(swap.button)));
  }
}

/** Shows a change's exact effect, before and after. Its first button makes the change. */
export async function proposeChange(
  request: SlackRequest,
  steps: InventoryStep[],
  extras: ProposalExtras = {},
) {
  const preview = previewChange(await loadEditing(request, request.person.id, steps), steps);
  return request.reply(proposal(request, steps, preview, extras));
}
