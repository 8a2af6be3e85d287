import { Refusal } from '../domain/refusal.js';
import { CommitUnknown } from './commit-group.js';

/** Any failure as words for the person who asked. `howToCheck` says how they can look it up. */
export function explainFailure(error: unknown, howToCheck: string, isRepeat = false): Refusal {
  if (error instanceof Refusal) return error;
  // That a repeat failed says nothing of the first try.
  if (error instanceof CommitUnknown || isRepeat) {
    const message = `The database stopped answering, and I can't tell whether that was saved. ${howToCheck}`;
    return new Refusal('fateUnknown', message);
  }
  const message = "That was not saved: I couldn't use the book just now. Try again in a moment.";
  return new Refusal('notSaved', message);
}
