import { z } from 'zod';
import { Refusal } from '../domain/refusal.js';
import type { Actor, Book } from './book.js';
import { noSuchRestaurant, restaurantAt, type Revision } from './store/load-restaurant.js';
import { claimKey, recallKey, refusalOutcome, type Outcome } from './store/request-keys.js';
import { takeTurns } from './store/take-turns.js';
import { Work } from './work.js';

/** `replayed` marks the result of an earlier request with the same key. */
export type Written<T> = T & { replayed: boolean };

const MOST_CODE_TRIES = 20;

/** Rolls back a request that turns out to have been made before. */
class Repeated extends Error {}

/** The commit was sent and no answer came: the change may or may not be stored. */
export class CommitUnknown extends Error {}

/**
 * The one way to write: lock the restaurant, let `decide` read and save, then store its changes,
 * their history, the request key and the outgoing jobs, and commit. A refusal stores nothing.
 * The result is kept with the key, so it must be plain JSON. `decide` may run more than once.
 */
export async function write<T extends object>(
  book: Book,
  actor: Actor,
  decide: (work: Work) => Promise<T>,
  options: { timeoutMs?: number } = {},
): Promise<Written<T>> {
  // Waiting here and not on the row lock keeps one busy restaurant from holding the whole pool.
  return takeTurns(actor.restaurantId, async () => {
    for (let codeTries = 0; ; codeTries++) {
      try {
        const result = await attempt(book, actor, decide, codeTries, options.timeoutMs);
        actor.onSaved?.();
        return { ...result, replayed: false };
      } catch (error) {
        if (isCodeTaken(error) && codeTries < MOST_CODE_TRIES) continue;
        return replay<T>(await firstOutcome(book, actor, error));
      }
    }
  });
}

async function attempt<T>(
  book: Book,
  actor: Actor,
  decide: (work: Work) => Promise<T>,
  codeTries: number,
  timeout?: number,
): Promise<T> {
  const { restaurantId, key } = actor;
  const progress = { committing: false };
  try {
    return await book.prisma.$transaction(
      async (db) => {
        const [locked] = await db.$queryRaw<Revision[]>`
          SELECT id, revision FROM restaurants WHERE id = ${restaurantId}::uuid FOR NO KEY UPDATE`;
        if (!locked) throw noSuchRestaurant();
        const now = book.clock();
        const work = new Work(db, await restaurantAt(db, locked, now), now, actor, codeTries);
        const result = await decide(work);
        // Looking for the key last spares a first request, the usual kind, a round trip.
        if (key && !(await claimKey(db, restaurantId, key, { result }, now))) throw new Repeated();
        await work.flush();
        const { restaurant, events } = work;
        if (events.length > 0) await book.outbox.enqueue(db, { restaurant, actor, now, events });
        progress.committing = true;
        return result;
      },
      { timeout },
    );
  } catch (cause) {
    throw progress.committing ? new CommitUnknown('No answer to COMMIT', { cause }) : cause;
  }
}

/** A repeat is often refused because of what the first request did, so the first one answers. */
async function firstOutcome(
  { prisma, clock }: Book,
  actor: Actor,
  error: unknown,
): Promise<Outcome> {
  const { restaurantId, key } = actor;
  if (!key || !(error instanceof Repeated || error instanceof Refusal)) throw error;
  if (error instanceof Refusal && key.keepsRefusal && error.kind !== 'noRestaurant') {
    if (await claimKey(prisma, restaurantId, key, refusalOutcome(error), clock())) throw error;
  }
  const outcome = await recallKey(prisma, restaurantId, key);
  if (!outcome) throw error;
  return outcome;
}

/** A refusal that was given before, to a request with the same key. */
export class RepeatedRefusal extends Refusal {}

function replay<T>(outcome: Outcome): Written<T> {
  if ('refusal' in outcome) {
    const { kind, message, detail } = outcome.refusal;
    throw new RepeatedRefusal(kind, message, detail);
  }
  // oxlint-disable-next-line no-unsafe-type-assertion -- `attempt` stored a T under this key.
  return { ...(outcome.result as T), replayed: true };
}

const uniqueViolation = z.object({
  meta: z.object({
    driverAdapterError: z.object({
      cause: z.object({ originalCode: z.literal('23505'), originalMessage: z.string() }),
    }),
  }),
});

/** Codes are unique across a workspace, which no one restaurant's lock covers. */
function isCodeTaken(error: unknown): boolean {
  const cause = uniqueViolation.safeParse(error).data?.meta.driverAdapterError.cause;
  return cause?.originalMessage.includes('bookings_workspace_id_code_key') ?? false;
}
