import { isOpen } from '../domain/booking.js';
import { MINUTE_MS } from '../domain/calendar.js';
import type { Command, Intent } from '../domain/command.js';
import { withoutGaps } from '../domain/draft.js';
import { editOf, stayUntil } from '../domain/edit-draft.js';
import { fold } from '../domain/fold.js';
import { seatingAt } from '../domain/restaurant.js';
import { isPremature, refuseStep } from '../domain/status.js';
import { isEdit, rowOf, type CommandRow } from './commands.js';
import {
  choicesOf,
  draftOf,
  evidenceOf,
  instruction,
  missingIn,
  type Instructions,
} from './instruct-plainly.js';
import type { Scan } from './read-phrase.js';
import type { KnownBooking, Situation } from './reading.js';
import { hasPronoun, type Subject } from './resolve/subject.js';
import { is } from './scan/token.js';
import { slips, suggest } from './suggest.js';
import { wordList } from './words/word-list.js';

const DUE_MINUTES = 45;

function suits({ applies }: CommandRow, booking: KnownBooking, situation: Situation): boolean {
  const today = seatingAt(situation.restaurant, situation.now).day;
  if (!applies) return true;
  if (applies === 'open' || applies === 'today')
    return isOpen(booking) && (applies === 'open' ? booking.day >= today : booking.day === today);
  // A party that was given up on may still come.
  const canStep =
    !refuseStep(booking, applies) || (applies === 'seat' && booking.status === 'no-show');
  return booking.day >= today && canStep && !isPremature(situation, booking, applies);
}

/** A corrected word takes the place of the one that it is like, and any other name of the whole. */
function respelled(name: string, typed: string): string {
  const word = typed.includes(' ') ? undefined : suggest(typed, name.split(' '));
  return word ? name.replace(word, () => typed) : typed;
}

/** The new values that a line gives a booking, in each way to read it. */
function editsFor(scan: Scan, booking: KnownBooking, situation: Situation): Command[] {
  const { reading, found } = scan;
  const shifts = reading.timeChange
    ? [reading.timeChange]
    : found.shift && isEdit(reading.intent)
      ? [found.shift, -found.shift]
      : [0];
  return shifts.flatMap((shift) =>
    choicesOf(reading).flatMap((choice) => {
      const { name: _whose, day, ...values } = draftOf(scan, choice);
      const when = shift
        ? seatingAt(situation.restaurant, booking.startsAt + shift * MINUTE_MS)
        : { day: reading.dateAssumed ? undefined : day };
      const party = editOf(
        booking,
        { ...values, ...when, name: reading.newName && respelled(booking.name, reading.newName) },
        reading,
      );
      return Object.keys(party).length > 0
        ? { intent: 'change' as const, id: booking.id, version: booking.version, party }
        : [];
    }),
  );
}

function commandsFor(
  scan: Scan,
  intent: Intent,
  booking: KnownBooking,
  situation: Situation,
): Command[] {
  const { reading, found, phrase } = scan;
  const { id, version, minute } = booking;
  const base = { intent, id, party: {} };
  const time = draftOf(scan).minute;
  if (isEdit(intent)) return editsFor(scan, booking, situation);
  if (intent === 'late') {
    const late = { ...base, minutes: time === undefined ? found.shift : time - minute };
    return time === undefined ? [late] : [...editsFor(scan, booking, situation), late];
  }
  if (intent === 'extend' && time !== undefined)
    return [{ intent: 'change', id, version, party: { stayMinutes: stayUntil(booking, time) } }];
  if (intent === 'tag') {
    const rest = phrase.text.slice(
      phrase.tokens[
        (found.mentions[0]?.to ?? phrase.tokens.findIndex(({ role }) => role === 'code') + 1) - 1
      ]?.end,
    );
    return [{ ...base, text: rest.replace(/^[\s:,-]*(?:(?:as|with) (?:an? )?)?/i, '') }];
  }
  const otherId =
    intent === 'swap'
      ? (found.mentions[1]?.bookings.find(({ day }) => day === booking.day)?.id ??
        situation.bookings.find(({ code }) => code === found.codes[1])?.id)
      : undefined;
  return [
    {
      ...base,
      party: withoutGaps({ tables: reading.tables }),
      otherId,
      text: reading.reason,
      minutes: reading.stayMinutes,
    },
  ];
}

/** For words about a booking that ask for nothing known: its next step if that is due, else a note. */
function fallbacks({ phrase }: Scan, booking: KnownBooking, { now }: Situation): Command[] {
  const { id, version, status, startsAt } = booking;
  const note: Command = {
    intent: 'change',
    id,
    version,
    party: editOf(booking, { notes: phrase.text }, { addsNotes: true }),
  };
  const isDue = status === 'confirmed' && startsAt <= now + DUE_MINUTES * MINUTE_MS;
  return isDue || status === 'seated'
    ? [{ intent: isDue ? 'seat' : 'done', id, party: {} }, note]
    : [note];
}

/** Of the bookings that a line picks out, those that its command is most likely meant for. */
function likeliest(
  { bookings, by, tables }: Subject,
  row: CommandRow,
  situation: Situation,
): KnownBooking[] {
  const today = seatingAt(situation.restaurant, situation.now).day;
  const current = bookings.filter(
    (one) => one.day >= today && (isOpen(one) || row.intent === 'undo'),
  );
  const seated =
    by === 'description' && tables.length > 0 && row.intent !== 'seat'
      ? bookings.filter(({ status }) => status === 'seated')
      : [];
  const suited = (row.applies ? bookings : current).filter((one) => suits(row, one, situation));
  // Where none suits a named guest, the command's own refusal says why: it is cancelled, or seated already.
  const unsuited = by === 'description' ? [] : [current, bookings];
  return [seated, suited, ...unsuited].find((some) => some.length > 0) ?? [];
}

const ASKS_FOR_CHANGE =
  wordList(`to now instead not only make be wants want needs need like prefers requested note also
  add put meant sorry actually oops no total coming come do later earlier down up just`);

/** Why a command about this booking should be confirmed, though every word of the line is explained. */
function doubtAbout(
  scan: Scan,
  row: CommandRow,
  booking: KnownBooking,
  situation: Situation,
): string | undefined {
  const { reading, found, phrase } = scan;
  const { subject, verb, opening, mentions } = found;
  const { intent } = row;
  const { size, time, date, dateAssumed, notes, occasion, area, tables, stayMinutes } = reading;
  const isFinal = intent === 'cancel' || intent === 'no-show';
  const value = size ?? time ?? (dateAssumed ? undefined : date);
  const wish = notes ?? occasion ?? area;
  if (
    row.applies !== 'open' &&
    row.applies !== 'today' &&
    value !== undefined &&
    !(intent === 'seat' && value === size)
  ) {
    return 'That size, date or time is not this booking’s.';
  }
  // One letter turns many a first name into another, and seldom a long surname.
  const isSurname =
    slips(
      fold(booking.name).split(' ').at(-1) ?? '',
      fold(reading.name ?? '')
        .split(' ')
        .at(-1) ?? '',
    ) <= 1;
  if (subject?.by === 'slip' && (!isSurname || (reading.name?.length ?? 0) < 5 || !verb || isFinal))
    return `Nobody in the book is spelled “${reading.name}”.`;
  if (
    subject?.by !== 'code' &&
    !suits(row, booking, situation) &&
    booking.status === 'confirmed' &&
    intent !== 'confirm'
  )
    return 'This party is not due yet.';
  if (intent === 'done' && booking.status === 'confirmed' && !opening)
    return 'The book does not have them seated.';
  if (subject?.by === 'description' && isFinal && subject.tables.length > 0)
    return 'Do you mean this booking?';
  if (
    mentions.some(({ bookings }) => !bookings.includes(booking)) &&
    intent !== 'swap' &&
    !reading.newName
  )
    return 'That names more than one guest.';

  // With no verb, "Ana called at 7" gives no new time, nor does "Ana wants the cake at 9".
  const isTerse =
    subject?.by === 'memory' &&
    (value === undefined ||
      phrase
        .unclaimed('#word')
        .every((word) => is(word, 'at', 'for', 'on', 'ok', 'then', 'please', 'and')));
  const isAsked =
    scan.isLabelled ||
    isTerse ||
    phrase.has(...ASKS_FOR_CHANGE) ||
    (value === size && phrase.has('is', 'are', 'theyre', 'its'));
  const isLoose =
    (value ?? wish ?? tables) !== undefined &&
    (!isAsked || (value !== undefined && phrase.has('#wish', '#occasion')));
  const isWishForLater = intent === 'seat' && area !== undefined;
  const isUnsaid = !verb && (isLoose || found.question !== undefined || stayMinutes !== undefined);
  return verb?.kind === 'hint' || isUnsaid || isWishForLater ? 'Is this what you mean?' : undefined;
}

/** The instructions of a line about bookings that are in the book. */
export function instructAbout(scan: Scan, situation: Situation): Instructions {
  const { reading, found, phrase, unexplained } = scan;
  const { subject, verb } = found;
  const row = rowOf(reading.intent === 'find' ? 'show' : reading.intent);
  if (!subject || !row) return [];
  const { intent } = row;
  const bookings = likeliest(subject, row, situation);
  const [first, another] = bookings;
  if (!first)
    return instruction([{ intent, party: { tables: subject.tables } }], { writes: false });
  const shown = instruction(
    bookings.map(({ id }) => ({ intent: intent === 'delete' ? intent : 'show', id, party: {} })),
  );
  if (!row.writes) return shown;
  if (reading.problem) throw reading.problem;

  const options = bookings.flatMap((one) => commandsFor(scan, intent, one, situation));
  const missing: string[] = found.shift
    ? []
    : missingIn(reading).filter((field) => field !== 'name');
  const namesNoValue =
    options.length === 0 &&
    isEdit(verb?.intent) &&
    subject.clues.length < 2 &&
    !phrase.has('to', 'now');
  if (namesNoValue && missing.length === 0) missing.push(intent === 'move' ? 'time' : 'intent');
  if (isEdit(intent) && missing.length > 0) {
    const open =
      options.length > 0 ? options : bookings.map(({ id }) => ({ intent, id, party: {} }));
    return instruction(open, another ? {} : { missing, doubt: reading.doubt });
  }
  if (options.length === 0) {
    const isRemark =
      unexplained.length > 0 &&
      !found.question &&
      (subject.by !== 'memory' || hasPronoun(phrase) || situation.isInThread) &&
      !another &&
      isOpen(first);
    return isRemark ? instruction(fallbacks(scan, first, situation), { isEvident: false }) : shown;
  }
  if (another && options.length === bookings.length && phrase.has('both'))
    return options.flatMap((one) => instruction([one]));
  // "Ana is here, they are 5" is two things.
  const alongside =
    intent === 'seat' && !another && (reading.size ?? reading.allergies)
      ? editsFor(scan, first, situation)
      : [];
  const { isEvident, doubt = doubtAbout(scan, row, first, situation) } = evidenceOf(scan);
  return [...instruction(alongside), ...instruction(options, { isEvident, doubt })];
}
