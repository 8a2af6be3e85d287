import { listByContact, listDays } from '../../../booking/reservations/list-bookings.js';
import { findBookings } from '../../../booking/search/find-bookings.js';
import { loadBooking } from '../../../booking/store/load-bookings.js';
import { listWaiting } from '../../../booking/waitlist/load-entries.js';
import { isOpen, type Booking } from '../../../domain/booking.js';
import { addDays, DAY_MINUTES, toWallTime } from '../../../domain/calendar.js';
import { fold } from '../../../domain/fold.js';
import { findTable } from '../../../domain/name-tables.js';
import { Refusal } from '../../../domain/refusal.js';
import type { Reading, Slots } from '../../../language/reading.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { runCommand } from '../../views/actions/general.js';
import { actions } from '../../views/blocks.js';
import { whichBooking } from '../../views/questions.js';
import { refusalReply } from '../../views/reply.js';

/** Something to do to one booking. */
export interface BookingCommand {
  /** Labels the button that does it. */
  verb: string;
  /** The bookings that a name could mean. */
  suits: (booking: Booking, request: SlackRequest) => boolean;
  /** The reading's own date, time and size are new values, and don't describe the booking. */
  edits?: boolean;
  /** It is done to a party in the room, so a table's name is enough to say which. */
  atTable?: boolean;
  run(request: SlackRequest, booking: Booking, reading: Reading, text: string): Promise<void>;
}

export const isUpcoming = (booking: Booking, { voice }: SlackRequest) =>
  isOpen(booking) && booking.day >= voice.today;

const MISMATCH = 'That size, date or time is not this booking’s, so I did nothing yet.';

function cluesIn(reading: Reading, bookingCommand: BookingCommand): Slots {
  const { size, date, time, dateAssumed } = reading;
  return {
    ...(bookingCommand.edits ? {} : { size, time, date: dateAssumed ? undefined : date }),
    ...reading.was,
  };
}

function agrees(booking: Booking, { size, date, time }: Slots): boolean {
  return (
    (size === undefined || size === booking.size) &&
    (time === undefined || time === booking.minute % DAY_MINUTES) &&
    (date === undefined || date === booking.day || date === toWallTime(booking).date)
  );
}

/** Search gives upcoming bookings first, so with fewer than this none of them was left out. */
const MOST_NAMESAKES = 200;

async function findCandidates(
  request: SlackRequest,
  { name, phone, email }: Reading,
  clues: Slots,
) {
  if (name) {
    const { bookings } = await findBookings(request, { by: 'name', text: name }, MOST_NAMESAKES);
    const yesterday = addDays(request.voice.today, -1);
    return bookings.filter(({ day }) => day >= yesterday);
  }
  if (phone || email) return listByContact(request, { phone, email });
  return listDays(request, clues.date ?? request.voice.today);
}

/** Runs the errand on the booking that the phrase names. Short of one sure match, it asks. */
export async function runBookingCommand(
  request: SlackRequest,
  reading: Reading,
  text: string,
  bookingCommand: BookingCommand,
): Promise<void> {
  const unsure = reading.ask.includes('intent');
  const clues = cluesIn(reading, bookingCommand);
  if (reading.code) {
    const booking = await loadBooking(request, { code: reading.code });
    const mismatch = agrees(booking, clues) ? undefined : MISMATCH;
    const doubt = bookingCommand.edits && !unsure ? mismatch : (reading.doubt ?? mismatch);
    if (!unsure && !doubt) return bookingCommand.run(request, booking, reading, text);
    return request.reply(whichBooking(request, [booking], bookingCommand.verb, text, doubt));
  }

  const words = fold(reading.name ?? '')
    .split(' ')
    .filter(Boolean);
  const tables =
    words.length === 0 && (!bookingCommand.edits || bookingCommand.atTable)
      ? reading.tables
      : undefined;
  const tableIds = (tables ?? []).map((name) => findTable(request.restaurant.tables, name).id);
  const found = (await findCandidates(request, reading, clues)).filter((one) =>
    tableIds.every((id) => one.tableIds.includes(id)),
  );
  // Where none suits, the errand's own answer says why: it is cancelled, or was confirmed already.
  const suiting = found.filter((one) => bookingCommand.suits(one, request));
  const upcoming = found.filter(({ day }) => day >= request.voice.today);
  const suitable = suiting.length > 0 || words.length === 0 ? suiting : upcoming;
  const agreeing = suitable.filter((one) => agrees(one, clues));
  const isWhole = ({ name }: Booking) =>
    words.every((word) => fold(name).split(' ').includes(word));
  const [match, ...others] = agreeing.filter(isWhole);
  const isNamed =
    words.length > 0 || (!bookingCommand.edits && Boolean(reading.phone ?? reading.email));
  const isClear = isNamed && !unsure && found.length < MOST_NAMESAKES;
  const isSure = isClear && (bookingCommand.edits === true || reading.ask.length === 0);
  if (match && others.length === 0 && isSure)
    return bookingCommand.run(request, match, reading, text);

  // A party can be seated where the book still shows the one before it.
  const [seated, another] = agreeing.filter(({ status }) => status === 'seated');
  if (seated && !another && tables && bookingCommand.atTable && !unsure)
    return bookingCommand.run(request, seated, reading, text);

  const candidates = agreeing.length > 0 || !isNamed ? agreeing : suitable;
  if (candidates.length > 0) {
    return request.reply(
      whichBooking(
        request,
        candidates,
        bookingCommand.verb,
        text,
        unsure ? reading.doubt : undefined,
      ),
    );
  }
  return request.reply(await noBooking(request, reading.name, tables));
}

async function noBooking(
  request: SlackRequest,
  name: string | undefined,
  tables: string[] | undefined,
) {
  const refuse = (
    whose: string,
    label: string,
    text: string,
    advice = 'Give its code, or search for it.',
  ) =>
    refusalReply(
      new Refusal('notFound', `I found no booking${whose} that this could apply to. ${advice}`),
      actions(runCommand.button(label, { command: '/reserve', text })),
    );
  if (!name)
    return refuse(tables ? ` at table ${tables.join('+')}` : '', "Today's bookings", 'today');
  const waiting = await listWaiting(request, request.voice.today);
  const entry = waiting.find((one) => ` ${fold(one.name)} `.includes(` ${fold(name)} `));
  if (!entry) return refuse(` for ${name}`, 'Search', `find ${name}`);
  const advice = `${entry.name} is on the waitlist.`;
  return refuse(` for ${name}`, 'Open the waitlist', `waitlist ${entry.day}`, advice);
}
