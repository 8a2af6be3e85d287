import type { Place } from '../rig/open-rig.js';

export interface State {
  size: number;
  day: string;
  time: string;
  cancelled: boolean;
}

/** One request, and every answer that has reached its sender so far. */
export interface Step {
  wanted: State;
  /** Delivered more than once. */
  repeated: boolean;
  answers(): string[];
}

/** A sample guest, whose name is used for nobody else. */
export interface Party {
  name: string;
  restaurant: Place;
  /** The request to book, then the changes, each begun only when the last was answered. */
  steps: Step[];
  /** All that reached the host who took the booking. Absent for the API. */
  told?: () => string[];
}

/** A manager's change to one seating, which nobody else adjusts. `cancelled` means undone. */
export interface Adjusting {
  name: string;
  restaurant: Place;
  steps: Step[];
}

export class Ledger {
  readonly parties: Party[] = [];
  /** Booked, with no change in hand or in doubt. */
  readonly settled: Party[] = [];
  readonly waitlisted: Party[] = [];
  readonly adjusted: Adjusting[] = [];
  readonly operations: Record<string, number> = {};
  /** The operations whose last request was carried out. */
  readonly done: Record<string, number> = {};
}

export const RECEIPT = /may not have reached you/;
export const NOT_SAVED = /code 1500\b/;
export const DONE =
  /^(?:(?:Booked|Moved|Changed|Cancelled|Undone|On the waitlist): |Undone\. |Closed at |A one-off place )/m;
/** "I can't tell", and "saved, but I couldn't show you". */
const IN_DOUBT = /code (?:1501|1503)\b/;
const REFUSED = /code \d{3,4}\b/;

export const codeIn = (text: string) => /\b[A-Z]{4}-\d{5}\b/.exec(text)?.[0];

/** What the sender may conclude. One refusal of a repeated request says nothing of the other try. */
export function outcomeOf(step: Step): 'done' | 'refused' | 'unknown' {
  const answers = step.answers();
  if (answers.some((text) => DONE.test(text))) return 'done';
  if (step.repeated || answers.some((text) => IN_DOUBT.test(text))) return 'unknown';
  return answers.some((text) => REFUSED.test(text)) ? 'refused' : 'unknown';
}

/** The states that agree with what was told. Undefined stands for "not in the book". */
export function statesOf({ steps }: Pick<Party, 'steps'>): (State | undefined)[] {
  let states: (State | undefined)[] = [undefined];
  for (const step of steps) {
    const outcome = outcomeOf(step);
    if (outcome === 'done') states = [step.wanted];
    if (outcome === 'unknown') states.push(step.wanted);
  }
  return states;
}

/** The code that the party was confirmed with. */
export function codeOf({ steps: [first] }: Party): string | undefined {
  return codeIn(first.answers().find((text) => DONE.test(text)) ?? '');
}

export function tally(counts: Record<string, number>, name: string): void {
  counts[name] = (counts[name] ?? 0) + 1;
}
