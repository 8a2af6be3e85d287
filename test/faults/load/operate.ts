import { setTimeout as sleep } from 'node:timers/promises';
import { adjust } from './adjust.js';
import type { Scene } from './ask.js';
import { bookByApi, bookByButton, bookByModal, bookByTyping, joinWaitlist } from './book.js';
import { changeBooking } from './change.js';
import { changeAsGuest } from './change-as-guest.js';
import { bookByList, bookByProposal, followUp } from './converse.js';
import { outcomeOf, tally } from './ledger.js';

const share = (name: string, percent: number, run, needsBooking = false) =>
  Array.from({ length: percent }, () => ({ name, run, needsBooking }));

const MIX = [
  ...share('book by command', 10, bookByTyping('command')),
  ...share('book by mention', 5, bookByTyping('mention')),
  ...share('book by DM', 5, bookByTyping('dm')),
  ...share('book by button', 5, bookByButton),
  ...share('book by modal', 5, bookByModal),
  ...share('book by API', 10, bookByApi),
  ...share('book by proposal', 5, bookByProposal),
  ...share('book by pasted list', 4, bookByList),
  ...share('book and follow up', 5, followUp()),
  ...share('book, follow up and undo', 5, followUp({ thenUndo: true })),
  ...share('close a seating', 2, adjust('close')),
  ...share('close a seating by proposal', 1, adjust('proposal')),
  ...share('add a place', 3, adjust('extra')),
  ...share('change as a guest', 5, changeAsGuest),
  ...share('waitlist', 4, joinWaitlist),
  ...share('move', 8, changeBooking('move'), true),
  ...share('resize', 6, changeBooking('resize'), true),
  ...share('cancel', 6, changeBooking('cancel'), true),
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
  const step = await run(scenario);
  if (!step) return;
  if (outcomeOf(step) === 'done') tally(ledger.done, name);
  if (step.answers().every((text) => /code 150[01]\b/.test(text)))
    await sleep(PAUSE_AFTER_FAILURE_MS);
}
