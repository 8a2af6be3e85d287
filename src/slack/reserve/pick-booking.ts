import { listDays, listNamed } from '../../booking/reservations/list-bookings.js';
import { loadBooking, loadBookings } from '../../booking/store/load-bookings.js';
import { isOpen, type Booking } from '../../domain/booking.js';
import { DAY_MINUTES, toWallTime } from '../../domain/calendar.js';
import { fold } from '../../domain/fold.js';
import { Refusal } from '../../domain/refusal.js';
import type { Reading, Slots } from '../../language/reading.js';
import { runCommand } from '../core/core-actions.js';
import type { Turn } from '../core/turn.js';
import { actions } from '../views/blocks.js';
import { refusalReply } from '../views/reply.js';
import { whichBooking } from './views/questions.js';

/** Something to do to one booking. */
export interface Errand {
  /** Labels the button that does it. */
  verb: string;
  /** The bookings that a name could mean. */
  suits: (booking: Booking, turn: Turn) => boolean;
  /** The reading's own date, time and size are new values, and don't describe the booking. */
  edits?: boolean;
  run(turn: Turn, booking: Booking, reading: Reading, text: string): Promise<void>;
}

export const isUpcoming = (booking: Booking, { voice }: Turn) =>
  isOpen(booking) && booking.day >= voice.today;

function cluesIn(reading: Reading, errand: Errand): Slots {
  const { size, date, time, dateAssumed } = reading;
  return {
    ...(errand.edits ? {} : { size, time, date: dateAssumed ? undefined : date }),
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

async function findCandidates(turn: Turn, reading: Reading, clues: Slots, words: string[]) {
  const { phone, email } = reading;
  if (words.length > 0) {
    const named = await listNamed(turn, words);
    return named.filter(({ name }) => words.every((word) => fold(name).includes(word)));
  }
  const upcoming = { day: { gte: new Date(turn.voice.today) } };
  if (phone || email)
    return loadBookings(turn, { ...upcoming, ...(phone ? { phone } : { email }) });
  return listDays(turn, clues.date ?? turn.voice.today);
}

/** Runs the errand on the booking that the phrase names. Short of one sure match, it asks. */
export async function runErrand(
  turn: Turn,
  reading: Reading,
  text: string,
  errand: Errand,
): Promise<void> {
  const unsure = reading.ask.includes('intent');
  if (reading.code) {
    const booking = await loadBooking(turn, { code: reading.code });
    const inDoubt = unsure || (!errand.edits && reading.doubt !== undefined);
    if (!inDoubt) return errand.run(turn, booking, reading, text);
    return turn.reply(whichBooking(turn, [booking], errand.verb, text, reading.doubt));
  }

  const clues = cluesIn(reading, errand);
  const words = fold(reading.name ?? '')
    .split(' ')
    .filter(Boolean);
  const suitable = (await findCandidates(turn, reading, clues, words)).filter((one) =>
    errand.suits(one, turn),
  );
  const agreeing = suitable.filter((one) => agrees(one, clues));
  const isWhole = ({ name }: Booking) =>
    words.every((word) => fold(name).split(' ').includes(word));
  const [match, ...others] = agreeing.filter(isWhole);
  const isNamed = words.length > 0 || (!errand.edits && Boolean(reading.phone ?? reading.email));
  const isSure = isNamed && !unsure && (errand.edits === true || reading.ask.length === 0);
  if (match && others.length === 0 && isSure) return errand.run(turn, match, reading, text);

  const candidates = agreeing.length > 0 || !isNamed ? agreeing : suitable;
  if (candidates.length > 0) {
    return turn.reply(
      whichBooking(turn, candidates, errand.verb, text, unsure ? reading.doubt : undefined),
    );
  }
  const whose = reading.name ? ` for ${reading.name}` : '';
  const message = `I found no booking${whose} that this could apply to. Give its code, or search for it.`;
  const search = reading.name ? `find ${reading.name}` : 'today';
  const button = runCommand.button(reading.name ? 'Search' : "Today's bookings", {
    command: '/reserve',
    text: search,
  });
  return turn.reply(refusalReply(new Refusal('notFound', message), actions(button)));
}
