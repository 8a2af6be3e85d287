import { listFeedKeepers } from '../../booking/notices/feed-cards.js';
import { forgetNotice, hasNotice, recordNotice } from '../../booking/notices/notices.js';
import type { ReadContext } from '../../booking/read-context.js';
import type { ViewContext } from '../../domain/restaurant.js';
import { recordSent, type JobContext } from '../../jobs/job-context.js';
import { slackErrorOf } from '../transport/responder.js';
import { markup, maskContacts, section } from '../views/blocks.js';
import { say, type Reply } from '../views/reply.js';
import { toMessage } from '../views/tag-controls.js';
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
  threadTs?: string | undefined;
  reply: Reply;
  /** Stores that it went out. */
  record(ts: string): Promise<void>;
  /** Who to tell that the channel is shut, if no manager is known. */
  fallback?: string | undefined;
}

/** Where the bot may not post, a manager is told once, and the job fails so as to be tried again. */
export async function postToFeed(
  jobContext: JobContext,
  messenger: Messenger,
  ctx: ReadContext,
  post: Post,
) {
  const { channelId } = post;
  const key = `blocked:${channelId}`;
  let ts: string;
  try {
    ts = await messenger.post(channelId, forChannel(ctx, post.reply), post.threadTs);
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

/** For a manager. `reason` is Slack's error. */
function feedBlocked({ restaurant }: ViewContext, channelId: string, reason: string): Reply {
  const channel = `<#${channelId}>`;
  let remedy = `Invite me to ${channel} with \`/invite @Hoststand\``;
  if (reason === 'is_archived') remedy = `Unarchive ${channel}`;
  if (reason.startsWith('restricted')) remedy = `Let apps post in ${channel}`;
  return say(
    `I can't post in the feed of ${restaurant.name}. Bookings are still being taken.`,
    section(
      markup(
        `${remedy}, or type \`/restaurant feed\` in another channel. The cards will catch up.`,
      ),
    ),
  );
}
