import type { Actor, Book } from '../deps.js';
import { changeSetup } from './change-setup.js';

export type Roster = 'managerIds' | 'staffIds';

/** Returns those for whom something changed. */
export function changeRoster(
  book: Book,
  actor: Actor,
  roster: Roster,
  verb: 'add' | 'remove',
  userIds: string[],
) {
  return changeSetup(book, actor, async ({ db, restaurant }) => {
    const named = restaurant[roster];
    const changed = userIds.filter((id) => named.includes(id) === (verb === 'remove'));
    const ids =
      verb === 'add' ? [...named, ...changed] : named.filter((id) => !changed.includes(id));
    await db.restaurant.update({ where: { id: restaurant.id }, data: { [roster]: ids } });
    return { changed };
  });
}
