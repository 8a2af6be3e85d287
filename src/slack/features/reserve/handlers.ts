import { loadCard } from '../../../booking/guests/load-guest-facts.js';
import { tagGuest } from '../../../booking/guests/tag-guest.js';
import { extendStay } from '../../../booking/reservations/edit-booking.js';
import { markLate } from '../../../booking/reservations/mark-late.js';
import { setStatus } from '../../../booking/reservations/set-status.js';
import { undoChange } from '../../../booking/reservations/undo-change.js';
import { loadBooking } from '../../../booking/store/load-bookings.js';
import type { Booking } from '../../../domain/booking.js';
import type { Command, Intent } from '../../../domain/command.js';
import { Refusal } from '../../../domain/refusal.js';
import { requireManager } from '../../../domain/roles.js';
import type { Step } from '../../../domain/status.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { firstSteps } from '../../views/offers.js';
import { cardReply } from '../../views/outcome.js';
import { showFloor } from '../floor/show-floor.js';
import { swapParties } from '../floor/swap-parties.js';
import { guestReply, searchReply } from '../guests/search-book.js';
import { showWaitlist } from '../waitlist/feature.js';
import { joinDraft } from '../waitlist/join-waitlist.js';
import { resendToGuest } from '../website/resend.js';
import { changeBooking } from './change-booking.js';
import { checkAvailability } from './check-availability.js';
import { answerAboutDay, listReply } from './list-bookings.js';
import { showNoBooking } from './no-booking.js';
import { seatDraft } from './seat-walk-in.js';
import { showChanged, showDetails } from './show-outcome.js';
import { bookOrOffer } from './take-booking.js';
import { askToDelete } from './views/booking-details.js';
import { help } from './views/help.js';

type Handler = (request: SlackRequest, command: Command) => Promise<void>;

/** A handler for a command about one booking. */
function onBooking(
  run: (request: SlackRequest, booking: Booking, command: Command) => Promise<void>,
): Handler {
  return async (request, command) =>
    command.id
      ? run(request, await loadBooking(request, { id: command.id }), command)
      : showNoBooking(request, command);
}

const step = (name: Step) =>
  onBooking(async (request, { id, status }, { party, text, undoes }) => {
    const undone =
      undoes &&
      (await undoChange(request.deps, request.actor(null), {
        id: undoes.id,
        seenVersion: undoes.version,
      }));
    // A party that was given up on needs its place back before it can be seated.
    if (name === 'seat' && status === 'no-show')
      await undoChange(request.deps, request.actor(null), { id });
    const details = { reason: text, tables: name === 'seat' ? party.tables : undefined };
    const result = await setStatus(request.deps, request.actor(), { id }, name, details);
    await showChanged(
      request,
      result,
      undone ? [`${undone.booking.name} is ${undone.booking.status} again.`] : [],
    );
  });

const change = onBooking((request, booking, { party, version }) =>
  changeBooking(request, booking, party, version),
);

/** What each row of `language/commands.ts` does. */
const HANDLERS: Record<Intent, Handler> = {
  book: (request, { party, maybeMeantDate }) => bookOrOffer(request, party, { maybeMeantDate }),
  'walk-in': (request, { party: { day: _day, minute: _minute, ...party } }) =>
    seatDraft(request, party),
  waitlist: (request, { party, through }) =>
    (party.name ?? party.size)
      ? joinDraft(request, party)
      : showWaitlist(request, { day: party.day, through }),
  change,
  move: change,
  confirm: step('confirm'),
  seat: step('seat'),
  done: step('finish'),
  'no-show': step('no-show'),
  cancel: step('cancel'),
  late: onBooking(async (request, { id }, { minutes }) =>
    showChanged(request, await markLate(request.deps, request.actor(), { id }, minutes)),
  ),
  extend: onBooking(async (request, { id }, { minutes }) =>
    showChanged(request, await extendStay(request.deps, request.actor(), { id }, minutes)),
  ),
  undo: onBooking(async (request, { id }, { version }) =>
    showChanged(
      request,
      await undoChange(request.deps, request.actor(), { id, seenVersion: version }),
    ),
  ),
  swap: onBooking((request, { id }, { otherId }) => {
    if (otherId) return swapParties(request, id, otherId);
    throw new Refusal('notFound', 'I need two bookings of one day, as in "swap Ana and Bo".');
  }),
  tag: onBooking(async (request, booking, { text = '' }) => {
    if (!text)
      throw new Refusal('missingField', 'Which tag? Type it after the name, as in "tag Ana VIP".');
    await tagGuest(request.deps, request.actor(), { id: booking.id }, text.split(','));
    await request.reply(cardReply(request, await loadCard(request, booking), { lead: 'Tagged' }));
  }),
  resend: onBooking((request, { id }) => resendToGuest(request, { id })),
  delete: onBooking((request, booking) => {
    requireManager(request.role);
    return request.reply(askToDelete(request, { booking }));
  }),
  show: onBooking(showDetails),
  availability: (request, { party, through }) => checkAvailability(request, party, through),
  list: answerAboutDay,
  mine: async (request) => request.reply(await listReply(request, { of: 'mine' })),
  find: async (request, { text = '' }) => request.reply(await searchReply(request, { text })),
  guest: async (request, { text = '' }) => request.reply(await guestReply(request, text)),
  floor: (request, { party }) => showFloor(request, party.day ?? request.voice.today),
  help: (request) => request.reply(help(...firstSteps(request, request.role === 'manager'))),
};

export function carryOut(request: SlackRequest, command: Command): Promise<void> {
  return HANDLERS[command.intent](request, command);
}
