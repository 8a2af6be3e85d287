import { clientOf } from '../../db/client.js';
import { Refusal } from '../../domain/refusal.js';
import type { Restaurant } from '../../domain/restaurant.js';
import { checkRequestsSeen } from '../../domain/setup/check-settings.js';
import type { Actor, Deps } from '../deps.js';
import { lockWorkspace, releaseChannel } from '../restaurants/create-restaurant.js';
import { changeSetup } from './change-setup.js';

/** Commands in this channel now mean this restaurant. Whichever had it loses it, as its feed too. */
export function tieChannel({ store }: Deps, { id, workspaceId }: Restaurant, channelId: string) {
  return clientOf(store).$transaction(async (db) => {
    await lockWorkspace(db, workspaceId);
    if (await db.restaurant.count({ where: { id, channelIds: { has: channelId } } })) return;
    await releaseChannel(db, workspaceId, channelId);
    await db.restaurant.update({ where: { id }, data: { channelIds: { push: channelId } } });
  });
}

/** The channel must be tied to the restaurant. Null turns the feed off. */
export function setFeed(deps: Deps, actor: Actor, feedChannelId: string | null) {
  return changeSetup(deps, actor, async ({ db, restaurant }) => {
    if (feedChannelId && !restaurant.channelIds.includes(feedChannelId)) {
      const message = 'This channel has just been tied to another restaurant. Try again.';
      throw new Refusal('changedMeanwhile', message);
    }
    checkRequestsSeen(restaurant, { ...restaurant, feedChannelId });
    await db.restaurant.update({ where: { id: restaurant.id }, data: { feedChannelId } });
    return {};
  });
}
