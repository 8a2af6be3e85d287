import {
  problemAt,
  sayRowPlace,
  type Problem,
  type RowPlace,
} from '../../booking/transfer/import-row.js';
import { count } from '../../domain/wording.js';

/** What was decided about some rows, as the preview sums it up. */
const SUMMARIES = {
  year: 'The year is a guess',
  date: 'The date comes from a heading, the sheet’s name or the row above',
  time: 'The time comes from the row above',
  ditto: 'Ditto marks and merged cells repeat the cell above',
  stay: 'The second of two times is taken as the end of the stay',
  size: 'The party size is a guess',
  status: 'The status is a guess',
  passedOver: 'Passed over as titles, headings, totals or empty slots',
};
type Decision = keyof typeof SUMMARIES;

const ROWS_LISTED = 10;

/** What there is to say about one row. */
export class RowFindings {
  readonly decisions = new Set<Decision>();
  readonly messages: string[] = [];

  /** With a message it is listed as a problem of the row. Without, it is only summed up. */
  guess(decision: Decision, message?: string): void {
    this.decisions.add(decision);
    if (message) this.note(message);
  }

  note(message: string): void {
    this.messages.push(message);
  }
}

/** What there is to say about a file's rows. */
export class FileFindings {
  readonly problems: Problem[] = [];
  readonly #decided = new Map<Decision, { rows: number; first: string[] }>();

  take(place: RowPlace, { decisions, messages }: RowFindings): void {
    for (const decision of decisions) this.#count(decision, place);
    for (const message of messages) this.problems.push(problemAt(place, false, message));
  }

  leaveOut(place: RowPlace, message: string): void {
    this.problems.push(problemAt(place, true, message));
  }

  passOver(place: RowPlace): void {
    this.#count('passedOver', place);
  }

  get passedOver(): number {
    return this.#decided.get('passedOver')?.rows ?? 0;
  }

  /** A sentence for each kind of decision, with its rows. */
  summarise(): string[] {
    return [...this.#decided].map(([decision, { rows, first }]) => {
      const listed = [...first, ...(rows > first.length ? ['…'] : [])].join(', ');
      return `${SUMMARIES[decision]}: ${count(rows, 'row')} (${listed}).`;
    });
  }

  #count(decision: Decision, place: RowPlace): void {
    const entry = this.#decided.get(decision) ?? { rows: 0, first: [] };
    if (entry.rows++ < ROWS_LISTED) entry.first.push(sayRowPlace(place));
    this.#decided.set(decision, entry);
  }
}
