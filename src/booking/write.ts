import { clientOf } from '../db/client.js';
import { Refusal } from '../domain/refusal.js';
import { commitInGroup, type PendingWrite, type WriteOptions } from './commit-group.js';
import type { Actor, Deps } from './deps.js';
import {
  insertClaims,
  recallKey,
  refusalOutcome,
  type StoredAnswer,
} from './store/request-keys.js';
import { Repeated } from './store/store-changes.js';
import { UnitOfWork } from './unit-of-work.js';

/** `replayed` marks the result of an earlier request with the same key. */
export type Written<T> = T & { replayed: boolean };

/**
 * The one way to write: lock the restaurant, let `decide` read and save, then store its changes,
 * their history, the request key and the outgoing jobs, and commit. A refusal stores nothing.
 * The result is kept with the key, so it must be plain JSON. `decide` may run more than once.
 */
export async function write<T extends object>(
  deps: Deps,
  actor: Actor,
  decide: (work: UnitOfWork) => Promise<T>,
  { seating, ...options }: WriteOptions & Pick<PendingWrite, 'seating'> = {},
): Promise<Written<T>> {
  let result: T | undefined;
  const pending: PendingWrite = {
    actor,
    seating,
    decide: async (work) => (result = await decide(work)),
  };
  await commitInGroup(deps, pending, options);
  if (pending.failure || !result)
    return replay<T>(await firstOutcome(deps, actor, pending.failure?.error));
  actor.onSaved?.();
  return { ...result, replayed: false };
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
    const claim = insertClaims(restaurantId, clock(), [{ key, outcome: refusalOutcome(error) }]);
    if ((await db.$executeRaw(claim)) === 1) throw error;
  }
  const outcome = await recallKey(db, restaurantId, key);
  if (!outcome) throw error;
  return outcome;
}

/** The booking that an earlier request with this actor's key was about. Its refusal is thrown again. */
export async function replayAnswer(
  { store }: Deps,
  { restaurantId, key }: Actor,
): Promise<{ id: string }> {
  const outcome = key && (await recallKey(clientOf(store), restaurantId, key));
  const { booking } = outcome ? replay<{ booking?: { id: string } }>(outcome) : {};
  if (booking) return booking;
  throw new Refusal('keyReused', 'I had this request already, so nothing was done twice.');
}

/** A refusal that was given before, to a request with the same key. */
export class RepeatedRefusal extends Refusal {}

function replay<T>(outcome: StoredAnswer): Written<T> {
  if ('refusal' in outcome) {
    const { kind, message, detail } = outcome.refusal;
    throw new RepeatedRefusal(kind, message, detail);
  }
  // oxlint-disable-next-line no-unsafe-type-assertion -- `write` stored a T under this key.
  return { ...(outcome.result as T), replayed: true };
}
