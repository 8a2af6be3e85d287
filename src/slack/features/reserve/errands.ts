import { setStatus } from '../../../booking/reservations/set-status.js';
import { undoChange } from '../../../booking/reservations/undo-change.js';
import { requireManager } from '../../../domain/roles.js';
import { isPremature, refuseStep, type Step } from '../../../domain/status.js';
import type { Intent } from '../../../language/reading.js';
import { changeByPhrase, extendByPhrase } from './change-booking.js';
import { isUpcoming, type Errand } from './pick-booking.js';
import { showChanged, showDetails } from './show-outcome.js';
import { askToDelete } from './views/booking-details.js';

function stepErrand(step: Step, verb: string): Errand {
  return {
    verb,
    suits: (booking, turn) =>
      booking.day >= turn.voice.today &&
      !refuseStep(booking, step) &&
      !isPremature(turn, booking, step),
    async run(turn, { id }, { reason, notes }) {
      await showChanged(
        turn,
        await setStatus(turn.book, turn.actor(), { id }, step, { reason: reason ?? notes }),
      );
    },
  };
}

/** "seat Ana at table 4" names the table first, then seats the party. */
const seat: Errand = {
  ...stepErrand('seat', 'Seat'),
  async run(turn, { id }, { tables }) {
    await showChanged(turn, await setStatus(turn.book, turn.actor(), { id }, 'seat', { tables }));
  },
};

const change = (verb: string): Errand => ({
  verb,
  suits: isUpcoming,
  edits: true,
  run: changeByPhrase,
});
const anyBooking = () => true;

/** What a phrase can ask for one existing booking. */
export const ERRANDS: Partial<Record<Intent, Errand>> = {
  confirm: stepErrand('confirm', 'Confirm'),
  seat,
  done: { ...stepErrand('finish', 'Done'), atTable: true },
  'no-show': stepErrand('no-show', 'No-show'),
  cancel: stepErrand('cancel', 'Cancel'),
  move: change('Move'),
  change: change('Change'),
  extend: {
    verb: 'Extend',
    suits: (booking, turn) => isUpcoming(booking, turn) && booking.day === turn.voice.today,
    edits: true,
    atTable: true,
    run: extendByPhrase,
  },
  undo: {
    verb: 'Undo',
    suits: anyBooking,
    async run(turn, { id }) {
      await showChanged(turn, await undoChange(turn.book, turn.actor(), { id }));
    },
  },
  show: { verb: 'Open', suits: anyBooking, run: showDetails },
  delete: {
    verb: 'Delete',
    suits: anyBooking,
    run(turn, booking) {
      requireManager(turn.role);
      return turn.reply(askToDelete(turn, { booking }));
    },
  },
};
