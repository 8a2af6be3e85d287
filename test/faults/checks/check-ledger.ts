import { isDeepStrictEqual } from 'node:util';
import { codeOf, NOT_SAVED, outcomeOf, RECEIPT, statesOf, type Ledger } from '../load/ledger.js';
import type { Row } from './read-book.js';

/** Holds the book against what hosts and the website were told. Each finding is a guest's name. */
export function checkLedger(ledger: Ledger, rows: Row[], waiting: { name: string }[]) {
  const found = {
    lost: [] as string[],
    doubled: [] as string[],
    savedThoughRefused: [] as string[],
    notAsTold: [] as string[],
    hostNeverTold: [] as string[],
    repeatToldNotSaved: [] as string[],
  };
  const rowsByName = new Map<string, Row[]>();
  for (const row of rows) rowsByName.set(row.name, [...(rowsByName.get(row.name) ?? []), row]);
  let onlyByReceipt = 0;

  for (const party of ledger.parties) {
    const { name, restaurant } = party;
    const [row, ...more] = rowsByName.get(name) ?? [];
    rowsByName.delete(name);
    const states = statesOf(party);
    const code = codeOf(party);
    if (more.length > 0) found.doubled.push(name);
    if (code && row?.code !== code) found.lost.push(name);
    if (!row) continue;
    const isAsTold = states.some((state) => isDeepStrictEqual(state, row.state));
    if (outcomeOf(party.steps[0]) === 'refused') found.savedThoughRefused.push(name);
    else if (!isAsTold || row.restaurant !== restaurant.name) found.notAsTold.push(name);
    const [first] = party.steps;
    if (first.repeated && first.answers().some((text) => NOT_SAVED.test(text)))
      found.repeatToldNotSaved.push(name);
    const told = party.told?.().filter((text) => text.includes(row.code));
    if (told?.length === 0) found.hostNeverTold.push(name);
    else if (told?.every((text) => RECEIPT.test(text))) onlyByReceipt++;
  }
  found.notAsTold.push(...rowsByName.keys());

  for (const { name, steps } of ledger.waitlisted) {
    const entries = waiting.filter((entry) => entry.name === name).length;
    const outcome = outcomeOf(steps[0]);
    if (entries > 1) found.doubled.push(name);
    if (entries === 0 && outcome === 'done') found.lost.push(name);
    if (entries > 0 && outcome === 'refused') found.savedThoughRefused.push(name);
  }

  const steps = [...ledger.parties, ...ledger.waitlisted, ...ledger.adjusted].flatMap(
    (party) => party.steps,
  );
  const answered = (pattern: RegExp) =>
    steps.filter((step) => step.answers().some((text) => pattern.test(text)));
  const counts = {
    requests: steps.length,
    repeated: steps.filter((step) => step.repeated).length,
    done: steps.filter((step) => outcomeOf(step) === 'done').length,
    toldFull: answered(/code 1101\b/).length,
    toldNotSaved: answered(NOT_SAVED).length,
    toldFateUnknown: answered(/code 1501\b/).length,
    unanswered: steps.filter((step) => step.answers().length === 0).length,
    toldBothDoneAndNotSaved: answered(NOT_SAVED).filter((one) => outcomeOf(one) === 'done').length,
    bookings: rows.length,
    waitlisted: waiting.length,
    onlyByReceipt,
  };
  return { found, counts };
}
