import { rememberReply } from '../../../booking/conversations/memory.js';
import type { Command, Memory } from '../../../domain/command.js';
import type { SlackRequest } from '../../transport/slack-request.js';

/** Keeps what the coming reply shows or asks, for this person's next line. */
export async function remember(
  request: SlackRequest,
  memory: Partial<Pick<Memory, 'seen' | 'question'>>,
): Promise<void> {
  if (request.conversation) await rememberReply(request, request.conversation, memory);
}

/** Keeps a party that could not be booked, or was only looked for: "ok, 7:30 then" completes it. */
export function rememberOpen(request: SlackRequest, command: Command): Promise<void> {
  const question = { options: [command], missing: [], isProposal: false, isBatch: false };
  return remember(request, { seen: command.id ? [command.id] : [], question });
}
