import { Refusal } from '../domain/refusal.js';
import type { Actor, Book } from './deps.js';
import { lockRestaurant } from './store/load-restaurant.js';
import { takeTurns } from '../local-lock.js';
import { CommitUnknown, openWork, transact, write, type Written } from './write.js';
import type { Work } from './unit-of-work.js';

const LARGEST_GROUP = 16;

interface Member {
  actor: Actor;
  decide: (work: Work) => Promise<object>;
}

interface Group {
  book: Book;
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
  book: Book,
  actor: Actor,
  decide: (work: Work) => Promise<T>,
): Promise<Written<T>> {
  let result: T | undefined;
  const member: Member = { actor, decide: async (work) => (result = await decide(work)) };
  const group = groupToJoin(book, actor.restaurantId);
  group.members.push(member);
  const stored = await group.stored;
  if (!result || !stored.includes(member)) return write(book, actor, decide);
  actor.onSaved?.();
  return { ...result, replayed: false };
}

function groupToJoin(book: Book, restaurantId: string): Group {
  const waiting = gathering.get(restaurantId);
  if (waiting?.book === book && waiting.members.length < LARGEST_GROUP) return waiting;
  const members: Member[] = [];
  const stored = takeTurns(restaurantId, async () => {
    if (gathering.get(restaurantId)?.members === members) gathering.delete(restaurantId);
    return members.length > 1 ? storeGroup(book, restaurantId, members) : [];
  });
  const group = { book, members, stored };
  gathering.set(restaurantId, group);
  return group;
}

function storeGroup(book: Book, restaurantId: string, members: Member[]): Promise<Member[]> {
  return transact(book, async (db) => {
    const locked = await lockRestaurant(db, restaurantId);
    const done = new Map<Member, Work>();
    for (const member of members) {
      const work = await openWork(book, db, locked, member.actor);
      const result = await member.decide(work).catch(passOverRefusal);
      if (!result) continue;
      await work.finish(result);
      done.set(member, work);
    }
    await book.outbox.enqueue(db, ...done.values());
    return [...done.keys()];
  }).catch((error: unknown) => {
    if (error instanceof CommitUnknown) throw error;
    return [];
  });
}

function passOverRefusal(error: unknown): undefined {
  if (!(error instanceof Refusal)) throw error;
}
