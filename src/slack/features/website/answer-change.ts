import type { z } from 'zod';
import { loadCard } from '../../../booking/guests/load-guest-facts.js';
import { answerChange } from '../../../booking/online/change-own-booking.js';
import { Refusal } from '../../../domain/refusal.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { openEditForm } from '../../views/actions/bookings.js';
import { actions } from '../../views/blocks.js';
import { answerChangeAction } from '../../views/change-request.js';
import { cardReply, changedReply, repeatedReply } from '../../views/outcome.js';
import { refusalReply } from '../../views/reply.js';

export async function answerGuestChange(
  request: SlackRequest,
  answer: z.output<typeof answerChangeAction.schema>,
): Promise<void> {
  try {
    const result = await answerChange(request.deps, request.actor(), answer);
    const card = await loadCard(request, result.booking);
    if (result.replayed) return await request.reply(repeatedReply(request, card));
    if (answer.accepts) return await request.reply(changedReply(request, card, result));
    const remarks = ["The booking stays as it was, and the guest's page says so."];
    return await request.reply(cardReply(request, card, { lead: 'Change declined', remarks }));
  } catch (error) {
    // The new place was not held, so it may have gone since the guest asked.
    if (!(error instanceof Refusal) || !error.detail.field) throw error;
    const nextSteps = actions(
      openEditForm.button('Pick another time', { id: answer.id }),
      answerChangeAction.button('Decline change', { ...answer, accepts: false }),
    );
    return request.reply({ ...refusalReply(error, nextSteps), aside: true });
  }
}
