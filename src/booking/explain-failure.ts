import { clientOf } from '../db/client.js';
import { Refusal } from '../domain/refusal.js';
import { CommitUnknown } from './commit-group.js';
import type { Deps, RequestKey } from './deps.js';
import { recallKey } from './store/request-keys.js';

/** Any failure as words for the person who asked. `howToCheck` says how they can look it up. */
export function explainFailure(error: unknown, howToCheck: string): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof CommitUnknown) return fateUnknown(howToCheck);
  const message = "That was not saved: I couldn't use the book just now. Try again in a moment.";
  return new Refusal('notSaved', message);
}

interface FailedRequest {
  /** Undefined if it failed before its restaurant was found. */
  restaurantId: string | undefined;
  /** Null for a change that is harmless to repeat. */
  key: RequestKey | null;
  /** Its write was committed before it failed. */
  saved: boolean;
  /** An earlier delivery of it may still be running. */
  isRetry: boolean | undefined;
}

/**
 * The same for a request that can arrive twice with nothing to mark the repeat. That this one failed
 * says nothing of the first, so it is called "not saved" only once its key is known to be unused.
 */
export async function explainKeyedFailure(
  { store }: Deps,
  error: unknown,
  howToCheck: string,
  { restaurantId, key, saved, isRetry }: FailedRequest,
): Promise<Refusal> {
  if (error instanceof Refusal) return error;
  if (saved) return notShown(howToCheck);
  if (!restaurantId || error instanceof CommitUnknown) return fateUnknown(howToCheck);
  try {
    const first = key && (await recallKey(clientOf(store), restaurantId, key));
    if (first && 'result' in first) return notShown(howToCheck);
  } catch {
    return fateUnknown(howToCheck);
  }
  return isRetry ? fateUnknown(howToCheck) : explainFailure(error, howToCheck);
}

export function fateUnknown(howToCheck: string): Refusal {
  const message = `The database stopped answering, and I can't tell whether that was saved. ${howToCheck}`;
  return new Refusal('fateUnknown', message);
}

function notShown(howToCheck: string): Refusal {
  const message = `That was saved, but I couldn't show you the result. ${howToCheck}`;
  return new Refusal('notShown', message);
}
