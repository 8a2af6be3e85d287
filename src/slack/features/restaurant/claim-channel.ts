import { findRestaurant } from '../../../booking/restaurants/find-restaurant.js';
import { Refusal } from '../../../domain/refusal.js';
import { requireManager, roleOf } from '../../../domain/roles.js';
import { requestsGoUnseen } from '../../../domain/setup/check-settings.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { section } from '../../views/blocks.js';

export function requireChannel({ channelId, inDm }: SlackRequest, command: string): string {
  if (channelId && !inDm) return channelId;
  throw new Refusal('badSetting', `Type "/restaurant ${command}" in a channel, not in a DM.`);
}

/** Only its own manager may take a channel from a restaurant. Returns what that one will lose. */
export async function claimChannel(request: SlackRequest, channelId: string, forId?: string) {
  const { person, deps } = request;
  const { workspaceId } = request.restaurant;
  const { restaurant } = await findRestaurant(deps, { workspaceId, userId: person.id, channelId });
  if (!restaurant?.channelIds.includes(channelId) || restaurant.id === forId) return undefined;
  requireManager(roleOf(person, restaurant) ?? 'staff');
  const { name, feedChannelId } = restaurant;
  const feed =
    feedChannelId === channelId
      ? ' Its feed was here and is now off: type "/restaurant feed" in its new channel.'
      : '';
  const unseen =
    feed && requestsGoUnseen({ ...restaurant, feedChannelId: null })
      ? ' Until then, requests from its guest page show only in App Home, and lapse if nobody looks.'
      : '';
  return section(
    `⚠️ This channel was tied to ${name}. Give that one a channel with "/restaurant tie ${name}".${feed}${unseen}`,
  );
}
