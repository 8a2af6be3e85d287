import { Refusal } from '../domain/refusal.js';
import type { Actor, Book } from './book.js';
import { lockRestaurant, restaurantAt } from './store/load-restaurant.js';
import { takeTurns } from './store/take-turns.js';
import { CommitUnknown, write, type Written } from './unit-of-work.js';
import { Work } from './work.js';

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

async function storeGroup(book: Book, restaurantId: string, members: Member[]): Promise<Member[]> {
  const progress = { committing: false };
  try {
    return await book.prisma.$transaction(async (db) => {
      const locked = await lockRestaurant(db, restaurantId);
      const done = new Map<Member, Work>();
      for (const member of members) {
        const { actor, decide } = member;
        const now = book.clock();
        const work = new Work(db, await restaurantAt(db, locked, now), now, actor, 0);
        const result = await decide(work).catch(passOverRefusal);
        if (!result) continue;
        await work.flush(actor.key && { key: actor.key, outcome: { result } });
        done.set(member, work);
      }
      await book.outbox.enqueue(db, ...done.values());
      progress.committing = true;
      return [...done.keys()];
    });
  } catch (cause) {
    if (progress.committing) throw new CommitUnknown('No answer to COMMIT', { cause });
    return [];
  }
}

function passOverRefusal(error: unknown): undefined {
  if (!(error instanceof Refusal)) throw error;
}
