import { setStatus } from '../../../booking/reservations/set-status.js';
import { undoChange } from '../../../booking/reservations/undo-change.js';
import { requireManager } from '../../../domain/roles.js';
import { isPremature, refuseStep, type Step } from '../../../domain/status.js';
import type { Intent } from '../../../language/reading.js';
import { changeByPhrase, extendByPhrase } from './change-booking.js';
import { isUpcoming, type BookingCommand } from './pick-booking.js';
import { showChanged, showDetails } from './show-outcome.js';
import { askToDelete } from './views/booking-details.js';

function stepCommand(step: Step, verb: string): BookingCommand {
  return {
    verb,
    suits: (booking, request) =>
      booking.day >= request.voice.today &&
      !refuseStep(booking, step) &&
      !isPremature(request, booking, step),
    async run(request, { id }, { reason, notes }) {
      await showChanged(
        request,
        await setStatus(request.deps, request.actor(), { id }, step, { reason: reason ?? notes }),
      );
    },
  };
}

/** "seat Ana at table 4" names the table first, then seats the party. */
const seat: BookingCommand = {
  ...stepCommand('seat', 'Seat'),
  async run(request, { id }, { tables }) {
    await showChanged(
      request,
      await setStatus(request.deps, request.actor(), { id }, 'seat', { tables }),
    );
  },
};

const change = (verb: string): BookingCommand => ({
  verb,
  suits: isUpcoming,
  edits: true,
  run: changeByPhrase,
});
const anyBooking = () => true;

/** What a phrase can ask for one existing booking. */
export const BOOKING_COMMANDS: Partial<Record<Intent, BookingCommand>> = {
  confirm: stepCommand('confirm', 'Confirm'),
  seat,
  done: { ...stepCommand('finish', 'Done'), atTable: true },
  'no-show': stepCommand('no-show', 'No-show'),
  cancel: stepCommand('cancel', 'Cancel'),
  move: change('Move'),
  change: change('Change'),
  extend: {
    verb: 'Extend',
    suits: (booking, request) =>
      isUpcoming(booking, request) && booking.day === request.voice.today,
    edits: true,
    atTable: true,
    run: extendByPhrase,
  },
  undo: {
    verb: 'Undo',
    suits: anyBooking,
    async run(request, { id }) {
      await showChanged(request, await undoChange(request.deps, request.actor(), { id }));
    },
  },
  show: { verb: 'Open', suits: anyBooking, run: showDetails },
  delete: {
    verb: 'Delete',
    suits: anyBooking,
    run(request, booking) {
      requireManager(request.role);
      return request.reply(askToDelete(request, { booking }));
    },
  },
};
