import { deleteBooking } from '../../../booking/reservations/delete-booking.js';
import { extendStay } from '../../../booking/reservations/edit-booking.js';
import { setStatus } from '../../../booking/reservations/set-status.js';
import { undoChange } from '../../../booking/reservations/undo-change.js';
import { loadBooking } from '../../../booking/store/load-bookings.js';
import { completeParty } from '../../../domain/draft.js';
import { requireOpen } from '../../../domain/status.js';
import { instructAbout } from '../../../language/instruct-about.js';
import { scanLine } from '../../../language/read-phrase.js';
import { dataOf, onPress, onSubmit, type Feature } from '../../transport/feature.js';
import * as action from '../../views/actions/bookings.js';
import { addChair } from '../../views/added-chair.js';
import { say } from '../../views/reply.js';
import { readingContext } from '../reading-context.js';
import { carryOutAll } from './carry-out-all.js';
import { changeBooking, showEditForm } from './change-booking.js';
import { checkAvailability } from './check-availability.js';
import { reserveCommand, situationFor } from './command.js';
import { carryOut } from './handlers.js';
import { listReply } from './list-bookings.js';
import { seatDraft } from './seat-walk-in.js';
import { dayToOffer, showForm } from './show-form.js';
import { showChanged, showDetails } from './show-outcome.js';
import { redrawBookingForm, submitBookingForm } from './submit-form.js';
import { bookOrOffer } from './take-booking.js';
import { cancelModal } from './views/booking-form.js';

const staff = { role: 'staff' } as const;
const withModal = { role: 'staff', opensModal: true } as const;
const alternatives = { role: 'staff', oncePerRow: true } as const;

export const reserve: Feature = {
  commands: { '/reserve': reserveCommand },
  presses: [
    onPress(
      action.bookDraft,
      { ...alternatives, opensModal: (draft) => !completeParty(draft) },
      (request, { twice, ...draft }) => bookOrOffer(request, draft, { twice }),
    ),
    onPress(action.seatAtDoor, alternatives, seatDraft),
    onPress(action.openBookingForm, withModal, (request, { draft, typed, why }) =>
      showForm(
        request,
        { draft: typed ? draft : { day: dayToOffer(request), ...draft }, typed },
        why,
      ),
    ),
    onPress(action.redrawForm, staff, (request, _value, { values, data }) =>
      redrawBookingForm(request, values, dataOf(action.bookingForm, data)),
    ),
    onPress(action.showFreeTimes, staff, (request, draft) => checkAvailability(request, draft)),
    onPress(action.turnPage, staff, async (request, query) =>
      request.replace(await listReply(request, query)),
    ),
    onPress(action.showBooking, staff, async (request, ref) =>
      showDetails(request, await loadBooking(request, ref)),
    ),
    onPress(action.pickBooking, staff, async (request, id) =>
      showDetails(request, await loadBooking(request, { id })),
    ),
    onPress(action.runCommands, alternatives, carryOutAll),
    onPress(action.actOnBooking, staff, async (request, { id, text }) => {
      const context = readingContext(request);
      const { situation } = await situationFor(request, scanLine(text, context));
      const own = {
        ...situation,
        bookings: situation.bookings.filter((one) => one.id === id),
        memory: { seen: [id], done: [] },
      };
      const [read] = instructAbout(scanLine(text, context, { situation: own }), own);
      await carryOut(
        request,
        read && !read.missing?.length ? read.options[0] : { intent: 'show', id, party: {} },
      );
    }),
    // A step that was already taken changes nothing, so an old button needs no key to be safe.
    onPress(action.stepAction, staff, async (request, { id, step }) =>
      showChanged(request, await setStatus(request.deps, request.actor(null), { id }, step)),
    ),
    onPress(action.extend, staff, async (request, target) =>
      showChanged(request, await extendStay(request.deps, request.actor(), target)),
    ),
    onPress(action.undo, staff, async (request, target) =>
      showChanged(request, await undoChange(request.deps, request.actor(), target)),
    ),
    onPress(action.applyEditAction, alternatives, async (request, { id, edit }) =>
      changeBooking(request, await loadBooking(request, { id }), edit),
    ),
    onPress(addChair, staff, async (request, { id, edit }) =>
      changeBooking(request, await loadBooking(request, { id }), { ...edit, addChair: true }),
    ),
    onPress(action.openEditForm, withModal, async (request, { id, edit }) =>
      showEditForm(request, await loadBooking(request, { id }), edit),
    ),
    onPress(action.openCancelForm, withModal, async (request, ref) => {
      const booking = await loadBooking(request, ref);
      requireOpen(booking, 'cancelled');
      await request.showModal(cancelModal(booking));
    }),
    onPress(action.deleteForGood, { role: 'manager' }, async (request, ref) => {
      const { code } = await deleteBooking(request.deps, request.actor(), ref);
      await request.reply(say(`Deleted ${code} for good.`));
    }),
  ],
  submissions: [
    onSubmit(action.bookingForm, staff, submitBookingForm),
    onSubmit(action.cancelForm, staff, async (request, values, target) => {
      const by = values.text('by') === 'guest' ? 'guest' : 'restaurant';
      const why = { by, reason: values.text('reason') } as const;
      await showChanged(
        request,
        await setStatus(request.deps, request.actor(), target, 'cancel', why),
      );
    }),
  ],
};
