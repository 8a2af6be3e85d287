import { z } from 'zod';
import { checkMessage } from '../block-kit/check.js';
import type { ResponseTarget } from './grants.js';
import type { Platform } from './platform.js';
import { parseOrReject } from './rejection.js';

const responseSchema = z.object({
  response_type: z.enum(['ephemeral', 'in_channel']).optional(),
  replace_original: z.boolean().optional(),
  delete_original: z.boolean().optional(),
  thread_ts: z.string().optional(),
  text: z.unknown().optional(),
  blocks: z.unknown().optional(),
});

/** Shows a command's ack or a post to a response URL. Neither needs the bot in the channel. */
export function respond({ messages }: Platform, target: ResponseTarget, body: unknown): void {
  const response = parseOrReject(responseSchema, body);
  const original = target.ts ? messages.get(target.ts) : undefined;
  if (response.delete_original) {
    if (original) messages.delete(original.ts);
    if (!response.text && !response.blocks) return;
  }
  const content = { ...checkMessage(response), answers: target.delivery };
  if (original && response.replace_original && !response.delete_original) {
    messages.save({ ...original, ...content });
    return;
  }
  // Slack documents `thread_ts` here only for an answer that the whole channel sees.
  const audience =
    response.response_type === 'in_channel'
      ? { threadTs: response.thread_ts }
      : { visibleTo: target.user };
  messages.post({ ...content, ...audience, channel: target.channel });
}
