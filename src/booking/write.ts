import { clientOf, type Tx } from '../db/client.js';
import { Refusal } from '../domain/refusal.js';
import { withLocalLock } from '../local-lock.js';
import type { Actor, Deps } from './deps.js';
import { isCodeTaken, isOvertaken } from './store/conflicts.js';
import { loadRestaurant, lockRestaurant, restaurantAt } from './store/load-restaurant.js';
import { insertClaim, recallKey, refusalOutcome, type StoredAnswer } from './store/request-keys.js';
import { Repeated } from './store/store-changes.js';
import { UnitOfWork } from './unit-of-work.js';

/** `replayed` marks the result of an earlier request with the same key. */
export type Written<T> = T & { replayed: boolean };

export interface WriteOptions {
  timeoutMs?: number;
  /**
   * Runs in the same transaction before the lock is taken, for long work that takes no room and
   * sends nothing out. If what it read has changed since, `decide` throws `Overtaken`.
   */
  ahead?: (work: UnitOfWork) => Promise<void>;
}

const MOST_TRIES = 20;

/** The commit was sent and no answer came: the change may or may not be stored. */
export class CommitUnknown extends Error {}

/**
 * The one way to write: lock the restaurant, let `decide` read and save, then store its changes,
 * their history, the request key and the outgoing jobs, and commit. A refusal stores nothing.
 * The result is kept with the key, so it must be plain JSON. `decide` may run more than once.
 */
export async function write<T extends object>(
  deps: Deps,
  actor: Actor,
  decide: (work: UnitOfWork) => Promise<T>,
  options: WriteOptions = {},
): Promise<Written<T>> {
  // Waiting here and not on the row lock keeps one busy restaurant from holding the whole pool.
  // Long work waits under another key, so that hosts pass it and Postgres sees any deadlock with them.
  const lockKey = options.ahead ? `ahead:${actor.restaurantId}` : actor.restaurantId;
  return withLocalLock(lockKey, async (release) => {
    for (let tries = 0; ; tries++) {
      try {
        const result = await attempt(deps, actor, decide, { ...options, tries, release });
        actor.onSaved?.();
        return { ...result, replayed: false };
      } catch (error) {
        if ((isCodeTaken(error) || isOvertaken(error)) && tries < MOST_TRIES) continue;
        return replay<T>(await firstOutcome(deps, actor, error));
      }
    }
  });
}

/** One transaction. It throws `CommitUnknown` if it fails after everything has been sent. */
async function attempt<T>(
  { store, clock, outbox }: Deps,
  actor: Actor,
  decide: (work: UnitOfWork) => Promise<T>,
  { ahead, timeoutMs, tries, release }: WriteOptions & { tries: number; release: () => void },
): Promise<T> {
  const { restaurantId } = actor;
  const progress = { committing: false };
  const run = async (db: Tx) => {
    if (ahead) {
      const now = clock();
      await ahead(
        new UnitOfWork(db, await loadRestaurant(db, restaurantId, now), now, actor, tries),
      );
    }
    const locked = await lockRestaurant(db, restaurantId);
    // The clock is read only now, because the wait for the lock may have been long.
    const now = clock();
    const work = new UnitOfWork(db, await restaurantAt(db, locked, now), now, actor, tries);
    const result = await decide(work);
    await work.finish(result);
    if (work.events.length > 0) await outbox.enqueue(db, work);
    // The next write may begin, and ask for the lock, while this commit is on its way to disk.
    release();
    progress.committing = true;
    return result;
  };
  try {
    return await clientOf(store).$transaction(run, { timeout: timeoutMs });
  } catch (cause) {
    throw progress.committing ? new CommitUnknown('No answer to COMMIT', { cause }) : cause;
  }
}

/** A repeat is often refused because of what the first request did, so the first one answers. */
async function firstOutcome(
  { store, clock }: Deps,
  actor: Actor,
  error: unknown,
): Promise<StoredAnswer> {
  const db = clientOf(store);
  const { restaurantId, key } = actor;
  if (!key || !(error instanceof Repeated || error instanceof Refusal)) throw error;
  if (error instanceof Refusal && key.keepsRefusal && error.kind !== 'noRestaurant') {
    const claim = insertClaim(restaurantId, clock(), { key, outcome: refusalOutcome(error) });
    if ((await db.$executeRaw(claim)) === 1) throw error;
  }
  const outcome = await recallKey(db, restaurantId, key);
  if (!outcome) throw error;
  return outcome;
}

/** A refusal that was given before, to a request with the same key. */
export class RepeatedRefusal extends Refusal {}

function replay<T>(outcome: StoredAnswer): Written<T> {
  if ('refusal' in outcome) {
    const { kind, message, detail } = outcome.refusal;
    throw new RepeatedRefusal(kind, message, detail);
  }
  // oxlint-disable-next-line no-unsafe-type-assertion -- `attempt` stored a T under this key.
  return { ...(outcome.result as T), replayed: true };
}
