import { deleteBooking } from '../../../booking/reservations/delete-booking.js';
import { extendStay } from '../../../booking/reservations/edit-booking.js';
import { setStatus } from '../../../booking/reservations/set-status.js';
import { undoChange } from '../../../booking/reservations/undo-change.js';
import { loadBooking } from '../../../booking/store/load-bookings.js';
import { requireOpen } from '../../../domain/status.js';
import { readPhrase } from '../../../language/read-phrase.js';
import { dataOf, onPress, onSubmit, type Feature } from '../../transport/feature.js';
import { outOfDate } from '../../views/pack.js';
import { readingContext } from '../reading-context.js';
import { say } from '../../views/reply.js';
import * as action from '../../views/actions/bookings.js';
import { changeBooking, showEditForm } from './change-booking.js';
import { checkAvailability, checkByPhrase } from './check-availability.js';
import { reserveCommand } from './command.js';
import { completeParty } from '../../views/draft.js';
import { ERRANDS } from './errands.js';
import { listByPhrase, listReply } from './list-bookings.js';
import { seatDraft, walkInByPhrase } from './seat-walk-in.js';
import { showFloor } from './show-floor.js';
import { dayToOffer, showForm } from './show-form.js';
import { showChanged, showDetails } from './show-outcome.js';
import { redrawBookingForm, submitBookingForm } from './submit-form.js';
import { bookByPhrase, takeBooking } from './take-booking.js';
import { cancelModal } from './views/booking-form.js';
import { help } from './views/help.js';
import { firstSteps } from '../../views/offers.js';

const staff = { role: 'staff' } as const;
const withModal = { role: 'staff', opensModal: true } as const;
const alternatives = { role: 'staff', oncePerRow: true } as const;

export const reserve: Feature = {
  commands: { '/reserve': reserveCommand },
  intents: {
    book: bookByPhrase,
    availability: checkByPhrase,
    list: listByPhrase,
    mine: async (turn) => turn.reply(await listReply(turn, { of: 'mine' })),
    'walk-in': walkInByPhrase,
    floor: showFloor,
    help: (turn) => turn.reply(help(...firstSteps(turn, turn.role === 'manager'))),
  },
  presses: [
    onPress(
      action.bookDraft,
      { ...alternatives, opensModal: (draft) => !completeParty(draft) },
      (turn, { twice, ...draft }) => takeBooking(turn, draft, { twice }),
    ),
    onPress(action.seatAtDoor, alternatives, seatDraft),
    onPress(action.openBookingForm, withModal, (turn, { draft, typed, why }) =>
      showForm(turn, { draft: typed ? draft : { day: dayToOffer(turn), ...draft }, typed }, why),
    ),
    onPress(action.redrawForm, staff, (turn, _value, { values, data }) =>
      redrawBookingForm(turn, values, dataOf(action.bookingForm, data)),
    ),
    onPress(action.showFreeTimes, staff, (turn, draft) => checkAvailability(turn, draft)),
    onPress(action.turnPage, staff, async (turn, query) =>
      turn.replace(await listReply(turn, query)),
    ),
    onPress(action.showBooking, staff, async (turn, ref) =>
      showDetails(turn, await loadBooking(turn, ref)),
    ),
    onPress(action.pickBooking, staff, async (turn, id) =>
      showDetails(turn, await loadBooking(turn, { id })),
    ),
    onPress(action.actOnBooking, staff, async (turn, { id, text }) => {
      const reading = readPhrase(text, readingContext(turn));
      const errand = ERRANDS[reading.intent];
      if (!errand) throw outOfDate();
      await errand.run(turn, await loadBooking(turn, { id }), reading, text);
    }),
    // A step that was already taken changes nothing, so an old button needs no key to be safe.
    onPress(action.takeStep, staff, async (turn, { id, step }) =>
      showChanged(turn, await setStatus(turn.book, turn.actor(null), { id }, step)),
    ),
    onPress(action.extend, staff, async (turn, target) =>
      showChanged(turn, await extendStay(turn.book, turn.actor(), target)),
    ),
    onPress(action.undo, staff, async (turn, target) =>
      showChanged(turn, await undoChange(turn.book, turn.actor(), target)),
    ),
    onPress(action.applyEdit, alternatives, async (turn, { id, edit }) =>
      changeBooking(turn, await loadBooking(turn, { id }), edit),
    ),
    onPress(action.openEditForm, withModal, async (turn, { id, edit }) =>
      showEditForm(turn, await loadBooking(turn, { id }), edit),
    ),
    onPress(action.openCancelForm, withModal, async (turn, ref) => {
      const booking = await loadBooking(turn, ref);
      requireOpen(booking, 'cancelled');
      await turn.showModal(cancelModal(booking));
    }),
    onPress(action.deleteForGood, { role: 'manager' }, async (turn, ref) => {
      const { code } = await deleteBooking(turn.book, turn.actor(), ref);
      await turn.reply(say(`Deleted ${code} for good.`));
    }),
  ],
  submissions: [
    onSubmit(action.bookingForm, staff, submitBookingForm),
    onSubmit(action.cancelForm, staff, async (turn, values, target) => {
      const by = values.text('by') === 'guest' ? 'guest' : 'restaurant';
      const why = { by, reason: values.text('reason') } as const;
      await showChanged(turn, await setStatus(turn.book, turn.actor(), target, 'cancel', why));
    }),
  ],
};
