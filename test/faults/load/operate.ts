import { setTimeout as sleep } from 'node:timers/promises';
import type { Scene } from './ask.js';
import { bookByApi, bookByButton, bookByModal, bookByTyping, joinWaitlist } from './book.js';
import { changeBooking } from './change.js';
import { NOT_SAVED, tally } from './ledger.js';

const share = (name: string, percent: number, run, needsBooking = false) =>
  Array.from({ length: percent }, () => ({ name, run, needsBooking }));

const MIX = [
  ...share('book by command', 20, bookByTyping('command')),
  ...share('book by mention', 8, bookByTyping('mention')),
  ...share('book by DM', 8, bookByTyping('dm')),
  ...share('book by button', 8, bookByButton),
  ...share('book by modal', 8, bookByModal),
  ...share('book by API', 12, bookByApi),
  ...share('waitlist', 4, joinWaitlist),
  ...share('move', 10, changeBooking('move'), true),
  ...share('resize', 8, changeBooking('resize'), true),
  ...share('cancel', 8, changeBooking('cancel'), true),
  ...share('cancel and undo', 3, changeBooking('cancel', { thenUndo: true }), true),
  ...share('move and undo', 3, changeBooking('move', { thenUndo: true }), true),
];
/** Without it, an outage would use up the operations in a second. */
const PAUSE_AFTER_FAILURE_MS = 1000;

export async function operate(scenario: Scene): Promise<void> {
  const { random, ledger } = scenario;
  const drawn = random.pick(MIX);
  const { name, run } = drawn.needsBooking && ledger.settled.length === 0 ? MIX[0] : drawn;
  tally(ledger.operations, name);
  const answers = (await run(scenario)).answers();
  if (answers.every((text) => NOT_SAVED.test(text))) await sleep(PAUSE_AFTER_FAILURE_MS);
}
