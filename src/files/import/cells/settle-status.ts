import type { Status } from '../../../domain/booking.js';
import { quote, type ImportChoices } from '../choices.js';
import type { RowFindings } from '../findings.js';
import type { Entry } from '../shape/list-entries.js';
import type { Cells } from './read-row.js';
import { readRemark, readStatus, statusKey } from './read-status.js';
import { isBlank, readFlag, remembering } from './read-values.js';

const MOST_UNKNOWN_STATUSES = 10;
/** A party may be seated, and even leave, before its time, but not this long before. */
const FAR_AHEAD_MINUTES = 6 * 60;

/** Something besides the status column that says a booking is off. */
interface Sign {
  status: 'cancelled' | 'no-show';
  /** Ends "It is taken as cancelled, since…". Undefined where a column says so outright. */
  reason?: string;
}

/** Settles each row's status from its status column and from every other sign in the row. */
export class StatusReader {
  readonly unknown = new Map<string, string>();
  readonly #chosen: Map<string, Status>;
  readonly #keyOf = remembering(statusKey);
  readonly #meaningOf = remembering(readStatus);
  readonly #remarkOf = remembering(readRemark);

  constructor({ statuses = {} }: ImportChoices) {
    this.#chosen = new Map(Object.entries(statuses).map(([word, to]) => [statusKey(word), to]));
  }

  /** The status, or why the row is left out. */
  read(
    entry: Entry,
    cells: Cells,
    minutesAhead: number,
    findings: RowFindings,
  ): { status: Status } | string {
    const word = cells('status').find((cell) => !isBlank(cell));
    const chosen = word && this.#chosen.get(this.#keyOf(word));
    let stated = chosen || (word ? this.#meaningOf(word) : undefined);
    if (word && !stated) {
      const remark = this.#remarkOf(word);
      if (remark === undefined || remark === 'doubt') return this.#askAbout(word);
      stated = remark;
    }
    if (stated === 'cancelled') return { status: stated };
    if (entry.section === 'waitlist') {
      return 'It is on a waiting list, so it holds no place. Book it if it has one.';
    }
    if (word && !chosen && minutesAhead > FAR_AHEAD_MINUTES)
      stated = this.#whileAhead(word, stated, findings);

    const sign =
      this.#findFlag(cells, minutesAhead, findings) ?? this.#findMark(entry, cells, !word);
    if (typeof sign === 'string') return sign;
    const isOver = stated === 'completed' || stated === 'seated' || stated === 'no-show';
    const isTooSoon = sign?.status === 'no-show' && minutesAhead > 0;
    if (sign && !isTooSoon && !(isOver && sign.reason)) {
      const reason =
        sign.reason ??
        (word && stated !== sign.status && `a column says so, though its status is ${quote(word)}`);
      if (reason) findings.guess('status', `It is taken as ${sign.status}, since ${reason}.`);
      return { status: sign.status };
    }

    const status =
      stated ??
      (minutesAhead < 0 ? 'completed' : entry.section === 'pending' ? 'pending' : 'confirmed');
    if (!stated && status === 'pending')
      findings.guess('status', 'It is taken as pending, by the heading over it.');
    const remark = entry.remarks.find((text) => (this.#remarkOf(text) ?? status) !== status);
    const doubt = sign?.reason ?? (remark && `it says ${quote(remark)}`);
    if (doubt) findings.note(`It is kept as ${status}, but ${doubt}. Check it.`);
    else if (entry.line.struck)
      findings.note('Some of its cells are struck out, and are read all the same. Check it.');
    return { status };
  }

  #askAbout(word: string): string {
    if (this.unknown.size < MOST_UNKNOWN_STATUSES) this.unknown.set(statusKey(word), word);
    return `I don't know the status ${quote(word)}. Say what it means.`;
  }

  /** A visit that is still to come has not been served, whatever the word for it. */
  #whileAhead(word: string, stated: Status | undefined, findings: RowFindings): Status | undefined {
    if (stated === 'no-show')
      findings.note('It is a no-show, but is still to come. Check its date.');
    if (stated !== 'completed' && stated !== 'seated') return stated;
    // Booking forms close a request that they turn down, and complete one that is paid for.
    const status = this.#keyOf(word) === 'closed' ? 'cancelled' : 'confirmed';
    findings.guess('status', `It is still to come, so ${quote(word)} is taken as ${status}.`);
    return status;
  }

  #findFlag(cells: Cells, minutesAhead: number, findings: RowFindings): Sign | string | undefined {
    for (const status of ['cancelled', 'no-show'] as const) {
      for (const cell of cells(status)) {
        const meaning = this.#meaningOf(cell) ?? this.#remarkOf(cell);
        const isSet =
          readFlag(cell) ?? (meaning && meaning !== 'doubt' ? meaning === status : undefined);
        if (isSet) return { status };
        if (meaning === 'no-show') return { status: meaning };
        if (isSet === undefined)
          return `I can't tell from ${quote(cell)} whether it is ${status}. Write yes or no.`;
      }
    }
    // An empty cell or an unticked box may only mean that nobody filled it in.
    const [arrived = ''] = cells('arrived');
    if (
      minutesAhead < 0 &&
      (/^(?:n|no|non|nein)$/i.test(arrived) || this.#meaningOf(arrived) === 'no-show')
    ) {
      findings.guess('status');
      return { status: 'no-show' };
    }
    return undefined;
  }

  /** Notes count only where there is no status, since they stay when a booking is put back. */
  #findMark(entry: Entry, cells: Cells, lacksStatus: boolean): Sign | undefined {
    const { section, isStruck, marks, remarks } = entry;
    if (isStruck) return { status: 'cancelled', reason: 'it is struck out' };
    if (section === 'cancelled' || section === 'no-show') {
      return {
        status: section,
        reason: `it is listed under ${section === 'cancelled' ? 'cancellations' : 'no-shows'}`,
      };
    }
    for (const text of lacksStatus ? [...marks, ...remarks] : marks) {
      const status = this.#remarkOf(text);
      if (status && status !== 'doubt') return { status, reason: `it says ${quote(text)}` };
    }
    const cause = [...cells('cancelled-by'), ...cells('cancel-reason')].find(
      (cell) => !isBlank(cell),
    );
    if (!cause || !lacksStatus) return undefined;
    return { status: 'cancelled', reason: `it says who cancelled or why: ${quote(cause)}` };
  }
}
