import type { Actor, Deps } from '../deps.js';
import { changeSetup } from './change-setup.js';

export type Roster = 'managerIds' | 'staffIds';

/** Returns those for whom something changed. */
export function changeRoster(
  deps: Deps,
  actor: Actor,
  roster: Roster,
  verb: 'add' | 'remove',
  userIds: string[],
) {
  return changeSetup(deps, actor, async ({ db, restaurant }) => {
    const named = restaurant[roster];
    const changed = userIds.filter((id) => named.includes(id) === (verb === 'remove'));
    const ids =
      verb === 'add' ? [...named, ...changed] : named.filter((id) => !changed.includes(id));
    await db.restaurant.update({ where: { id: restaurant.id }, data: { [roster]: ids } });
    return { changed };
  });
}
