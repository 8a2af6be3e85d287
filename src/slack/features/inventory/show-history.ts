import { findLastChange, listChanges } from '../../../booking/setup/inventory-history.js';
import { DAY_MINUTES, MINUTE_MS } from '../../../domain/calendar.js';
import { Refusal } from '../../../domain/refusal.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { makeChange } from './make-change.js';
import { askBeforeUndo, CHANGES_PER_PAGE, historyView } from './views/history.js';

/** `before` is the position that an older page starts under. */
export async function showHistory(request: SlackRequest, before?: number): Promise<void> {
  const view = historyView(
    request,
    await listChanges(request, CHANGES_PER_PAGE + 1, before),
    before !== undefined,
  );
  return before === undefined ? request.reply(view) : request.replace(view);
}

/** Takes back the last change. One that is a colleague's, or from another day, may not be the one meant. */
export async function undoLast(request: SlackRequest): Promise<void> {
  const change = await findLastChange(request);
  if (!change) {
    throw new Refusal(
      'nothingToUndo',
      'There is no change of inventory to undo. "/inventory list" shows what can be removed.',
    );
  }
  const isRecent = request.now - change.at < DAY_MINUTES * MINUTE_MS;
  if (change.by !== request.person.id || !isRecent)
    return request.reply(askBeforeUndo(request, change));
  return makeChange(request, [{ kind: 'undo', changeId: change.id }]);
}
