import { listFeedKeepers } from '../../booking/notices/feed-cards.js';
import { forgetNotice, hasNotice, recordNotice } from '../../booking/notices/notices.js';
import { toMessage } from '../views/tag-controls.js';
import { feedBlocked } from './views/feed-blocked.js';
import { slackErrorOf } from '../transport/responder.js';
import { maskContacts } from '../views/blocks.js';
import type { Reply } from '../views/reply.js';
import { recordSent, type ReadContext, type JobContext } from '../../jobs/job-context.js';
import type { Messenger } from './messenger.js';

const BLOCKED = /^(?:not_in_channel|channel_not_found|is_archived|restricted_action.*)$/;
const NO_SUCH_PERSON = /^(?:channel_not_found|user_not_found|user_disabled|cannot_dm_bot)$/;

export const isPerson = (by: string) => /^[UW][A-Z0-9_]+$/.test(by);

export function forChannel({ restaurant }: ReadContext, reply: Reply) {
  return toMessage({ ...reply, text: maskContacts(reply.text) }, restaurant.id, true);
}

/** False if there is no such person any more. */
export async function sendDm(messenger: Messenger, ctx: ReadContext, to: string, reply: Reply) {
  try {
    await messenger.post(to, toMessage(reply, ctx.restaurant.id));
    return true;
  } catch (error) {
    if (NO_SUCH_PERSON.test(slackErrorOf(error) ?? '')) return false;
    throw error;
  }
}

export interface Post {
  channelId: string;
  reply: Reply;
  /** Stores that it went out. */
  record(ts: string): Promise<void>;
  /** Who to tell that the channel is shut, if no manager is known. */
  fallback?: string | undefined;
}

/** Where the bot may not post, a manager is told once, and the job fails so as to be tried again. */
export async function postToFeed(jobContext: JobContext, messenger: Messenger, ctx: ReadContext, post: Post) {
  const { channelId } = post;
  const key = `blocked:${channelId}`;
  let ts: string;
  try {
    ts = await messenger.post(channelId, forChannel(ctx, post.reply));
  } catch (error) {
    const reason = slackErrorOf(error) ?? '';
    if (!BLOCKED.test(reason)) throw error;
    await jobContext.locks.hold(key, async () => {
      if (await hasNotice(ctx, key)) return;
      const people = [...(await listFeedKeepers(ctx)), post.fallback ?? ''];
      for (const person of people.filter(isPerson)) {
        if (await sendDm(messenger, ctx, person, feedBlocked(ctx, channelId, reason))) {
          return recordSent(() => recordNotice(ctx, key));
        }
      }
    });
    throw error;
  }
  await recordSent(() => post.record(ts));
  await forgetNotice(ctx, key);
}
