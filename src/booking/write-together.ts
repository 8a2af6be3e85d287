import { Refusal } from '../domain/refusal.js';
import type { Actor, Deps } from './deps.js';
import { lockRestaurant } from './store/load-restaurant.js';
import { withLocalLock } from '../local-lock.js';
import { CommitUnknown, openWork, transact, write, type Written } from './write.js';
import type { UnitOfWork } from './unit-of-work.js';

const LARGEST_GROUP = 16;

interface Member {
  actor: Actor;
  decide: (work: UnitOfWork) => Promise<object>;
}

interface Group {
  deps: Deps;
  members: Member[];
  /** Those whose writes were committed. */
  stored: Promise<Member[]>;
}

/** By restaurant, the group that is waiting for its turn. */
const gathering = new Map<string, Group>();

/**
 * `write` for a rush: those that wait for one restaurant's lock take it once and commit once. Each
 * still decides in turn, and sees the ones before it. Whichever is refused, and all of them on any
 * other failure, then go through `write` alone. `decide` must change nothing except by saving.
 */
export async function writeTogether<T extends object>(
  deps: Deps,
  actor: Actor,
  decide: (work: UnitOfWork) => Promise<T>,
): Promise<Written<T>> {
  let result: T | undefined;
  const member: Member = { actor, decide: async (work) => (result = await decide(work)) };
  const group = groupToJoin(deps, actor.restaurantId);
  group.members.push(member);
  const stored = await group.stored;
  if (!result || !stored.includes(member)) return write(deps, actor, decide);
  actor.onSaved?.();
  return { ...result, replayed: false };
}

function groupToJoin(deps: Deps, restaurantId: string): Group {
  const waiting = gathering.get(restaurantId);
  if (waiting?.deps === deps && waiting.members.length < LARGEST_GROUP) return waiting;
  const members: Member[] = [];
  const stored = withLocalLock(restaurantId, async () => {
    if (gathering.get(restaurantId)?.members === members) gathering.delete(restaurantId);
    return members.length > 1 ? storeGroup(deps, restaurantId, members) : [];
  });
  const group = { deps, members, stored };
  gathering.set(restaurantId, group);
  return group;
}

function storeGroup(deps: Deps, restaurantId: string, members: Member[]): Promise<Member[]> {
  return transact(deps, async (db) => {
    const locked = await lockRestaurant(db, restaurantId);
    const done = new Map<Member, UnitOfWork>();
    for (const member of members) {
      const work = await openWork(deps, db, locked, member.actor);
      const result = await member.decide(work).catch(passOverRefusal);
      if (!result) continue;
      await work.finish(result);
      done.set(member, work);
    }
    await deps.outbox.enqueue(db, ...done.values());
    return [...done.keys()];
  }).catch((error: unknown) => {
    if (error instanceof CommitUnknown) throw error;
    return [];
  });
}

function passOverRefusal(error: unknown): undefined {
  if (!(error instanceof Refusal)) throw error;
}
