import { clientOf } from '../../db/client.js';
import { parseInput } from '../../domain/party-input.js';
import { voiceOf, type Restaurant } from '../../domain/restaurant.js';
import type { Settings } from '../../domain/settings.js';
import { checkRequestsSeen, checkSettings } from '../../domain/setup/check-settings.js';
import type { Actor, Deps } from '../deps.js';
import {
  lockWorkspace,
  requireFreeName,
  restaurantName,
} from '../restaurants/create-restaurant.js';
import { requireTwilio } from '../texts/require-texts.js';
import { changeSetup } from './change-setup.js';

export type SettingChanges = Partial<Settings> & { name?: string };

/**
 * A name needs the workspace's lock, which may not be taken under a restaurant's. So it is checked
 * first and stored last, and a refusal of either part leaves both as they were.
 */
export async function changeSettings(
  deps: Deps,
  actor: Actor,
  { workspaceId }: Pick<Restaurant, 'workspaceId'>,
  { name: typedName, ...changes }: SettingChanges,
) {
  if (changes.texts) requireTwilio(deps);
  const id = actor.restaurantId;
  const name = typedName === undefined ? undefined : parseInput(restaurantName, typedName);
  if (name) await requireFreeName(clientOf(deps.store), workspaceId, name, id);

  const written = await changeSetup(deps, actor, async ({ db, restaurant, now }) => {
    const settings = checkSettings(restaurant, changes, voiceOf(restaurant, now));
    checkRequestsSeen(restaurant, { ...restaurant, settings });
    await db.restaurant.update({ where: { id }, data: { settings } });
    return {};
  });

  if (name && !written.replayed) {
    await clientOf(deps.store).$transaction(async (db) => {
      await lockWorkspace(db, workspaceId);
      await requireFreeName(db, workspaceId, name, id);
      await db.restaurant.update({ where: { id }, data: { name } });
    });
  }
  return written;
}
