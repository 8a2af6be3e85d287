import type { ViewContext } from '../../transport/slack-request.js';
import { markup, section } from '../../views/blocks.js';
import { say, type Reply } from '../../views/reply.js';

/** For a manager. `reason` is Slack's error. */
export function feedBlocked({ restaurant }: ViewContext, channelId: string, reason: string): Reply {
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
