import { clientOf, type Tx } from '../db/client.js';
import type { Seating } from '../domain/calendar.js';
import { Refusal } from '../domain/refusal.js';
import { withLocalLock } from '../local-lock.js';
import type { Actor, Deps } from './deps.js';
import { isCodeTaken, isOvertaken } from './store/conflicts.js';
import { loadRestaurant, lockRestaurant, restaurantAt } from './store/load-restaurant.js';
import { PendingRows, Repeated } from './store/store-changes.js';
import { UnitOfWork, type KnownDay, type Transaction } from './unit-of-work.js';

/** A write with either option is long, and gets a transaction of its own. */
export interface WriteOptions {
  timeoutMs?: number;
  /**
   * Runs in the same transaction before the lock is taken, for long work that takes no room and
   * sends nothing out. If what it read has changed since, `decide` throws `Overtaken`.
   */
  ahead?: (work: UnitOfWork) => Promise<void>;
}

export interface PendingWrite {
  actor: Actor;
  decide: (work: UnitOfWork) => Promise<unknown>;
  /**
   * Given by a new booking, which can go on from the `dayAfter` of the write before it. The rows
   * of such a run of writes are stored in one statement.
   */
  seating?: Seating | undefined;
  /** Set if it was not stored, or if that is not known. */
  failure?: { error: unknown };
}

/** The writes to one restaurant that share a transaction. Usually there is just one. */
interface Group extends WriteOptions {
  deps: Deps;
  restaurantId: string;
  writes: PendingWrite[];
}

/** The commit was sent and no answer came: the change may or may not be stored. */
export class CommitUnknown extends Error {}

const LARGEST_GROUP = 16;
const MOST_TRIES = 20;

/** By restaurant, the group that has not got the lock yet, and so can still be joined. */
const joinable = new Map<string, Group & { done: Promise<void> }>();

function closeGroup({ restaurantId, writes }: Group): void {
  if (joinable.get(restaurantId)?.writes === writes) joinable.delete(restaurantId);
}

/**
 * Commits a write together with any others that are waiting for the same restaurant's lock. Under
 * load that takes many more bookings a second than one commit each.
 */
export function commitInGroup(
  deps: Deps,
  pending: PendingWrite,
  options: WriteOptions,
): Promise<void> {
  const { restaurantId } = pending.actor;
  const isLong = options.ahead !== undefined || options.timeoutMs !== undefined;
  const open = isLong ? undefined : joinable.get(restaurantId);
  if (open?.deps === deps && open.writes.length < LARGEST_GROUP) {
    open.writes.push(pending);
    return open.done;
  }
  const group = { ...options, deps, restaurantId, writes: [pending] };
  // Waiting here and not on the row lock keeps one busy restaurant from holding the whole pool.
  // Work ahead of the lock waits under another key, so that hosts pass it and Postgres sees any
  // deadlock with them.
  const key = options.ahead ? `ahead:${restaurantId}` : restaurantId;
  const done = withLocalLock(key, (release) => commit(group, release));
  if (!isLong) joinable.set(restaurantId, { ...group, done });
  return done;
}

const isExpected = (error: unknown) =>
  error instanceof Refusal || error instanceof Repeated || isCodeTaken(error) || isOvertaken(error);

async function commit(group: Group, release: () => void, tries = 0): Promise<void> {
  try {
    await attempt(group, release, tries);
  } catch (error) {
    closeGroup(group);
    if (group.writes.length > 1 && !(error instanceof CommitUnknown)) {
      // Each may then succeed alone, and nobody else would hear of the fault.
      if (!isExpected(error)) {
        group.deps.log.warn({ err: error, writes: group.writes.length }, 'shared commit failed');
      }
      // One write's refusal or failure has rolled back the others, so each goes again by itself.
      for (const one of group.writes) await commit({ ...group, writes: [one] }, () => {});
    } else if ((isCodeTaken(error) || isOvertaken(error)) && tries < MOST_TRIES) {
      await commit(group, release, tries + 1);
    } else {
      for (const one of group.writes) one.failure = { error };
    }
  }
}

/** One transaction. Each write decides in turn, and sees what the ones before it saved. */
async function attempt(group: Group, release: () => void, tries: number): Promise<void> {
  const {
    deps: { store, clock, outbox },
    restaurantId,
    writes,
    ahead,
    timeoutMs,
  } = group;
  const progress = { committing: false };
  const run = async (db: Tx) => {
    const transaction: Transaction = { db, pending: new PendingRows(), tries, seatings: [] };
    if (ahead && writes[0]) {
      const unlocked = await loadRestaurant(db, restaurantId, clock());
      await ahead(new UnitOfWork(transaction, unlocked, clock(), writes[0].actor));
    }
    const locked = await lockRestaurant(db, restaurantId);
    closeGroup(group);
    transaction.seatings = writes.flatMap(({ seating }) => seating ?? []);
    let restaurant = await restaurantAt(db, locked, clock());
    const finished: UnitOfWork[] = [];
    let knownDay: KnownDay | undefined;
    for (const [index, { actor, decide }] of writes.entries()) {
      const work = new UnitOfWork(transaction, restaurant, clock(), actor, knownDay);
      work.finish(await decide(work));
      restaurant = work.restaurant;
      if (work.events.length > 0) finished.push(work);
      const next = writes[index + 1];
      // The jobs travel with the statement that follows them.
      if (!next) await outbox.enqueue(db, finished);
      knownDay = next?.seating?.day === work.dayAfter?.day ? work.dayAfter : undefined;
      if (!knownDay) await work.flush();
    }
    // The next group may begin, and ask for the lock, while this commit is on its way to disk.
    release();
    progress.committing = true;
  };
  try {
    await clientOf(store).$transaction(run, { timeout: timeoutMs });
  } catch (cause) {
    throw progress.committing ? new CommitUnknown('No answer to COMMIT', { cause }) : cause;
  }
}
