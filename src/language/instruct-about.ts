import { isOpen } from '../domain/booking.js';
import { MINUTE_MS } from '../domain/calendar.js';
import type { Command, Intent } from '../domain/command.js';
import { withoutGaps } from '../domain/draft.js';
import { editOf, stayUntil } from '../domain/edit-draft.js';
import { seatingAt } from '../domain/restaurant.js';
import { isEdit, rowOf, type CommandRow } from './commands.js';
import { samePartyAs } from './follow-up/book-alike.js';
import {
  choicesOf,
  draftOf,
  statedDraftOf,
  evidenceOf,
  instruction,
  missingIn,
  type Instructions,
} from './instruct-plainly.js';
import type { Scan } from './read-phrase.js';
import type { KnownBooking, Situation } from './reading.js';
import { doubtAbout, suits } from './resolve/doubt-about.js';
import { hasPronoun, type Subject } from './resolve/subject.js';
import { is } from './scan/token.js';
import { suggest } from './suggest.js';

const DUE_MINUTES = 45;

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
      const { name: _whose, ...values } = statedDraftOf(scan, choice);
      const when = shift
        ? seatingAt(situation.restaurant, booking.startsAt + shift * MINUTE_MS)
        : {};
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

/** "Ana wants Saturday at 8" may be a second visit, where nothing says that it replaces the first. */
function furtherBooking(
  { phrase, found, reading }: Scan,
  booking: KnownBooking,
  edit: Command | undefined,
): Command | undefined {
  const adds = phrase.has('also', 'another', 'too', 'again', 'book', 'reserve');
  const isLedTo = phrase.tokens.some(
    (token) => is(token, 'to') && /date|time/.test(phrase.tokens[token.index + 1]?.role ?? ''),
  );
  const replaces =
    isEdit(found.verb?.intent) ||
    isLedTo ||
    (!adds && found.subject?.clues.length !== 0) ||
    phrase.has(
      'instead',
      'not',
      'cant',
      'no',
      'actually',
      'meant',
      'sorry',
      'now',
      'it',
      'that',
      'put',
    );
  const isAnswer =
    found.subject?.by === 'memory' &&
    phrase.unclaimed('#word').every((word) => is(word, 'at', 'on'));
  const isOtherTime = edit?.party.day ?? (adds ? edit?.party.minute : undefined);
  const mayMove = booking.status !== 'seated' || edit?.party.day === undefined;
  if (!isEdit(reading.intent) || isOtherTime === undefined || (mayMove && replaces) || isAnswer)
    return undefined;
  return { intent: 'book', party: { ...samePartyAs(booking), ...edit?.party } };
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
  const further = furtherBooking(scan, first, options[0]);
  if (further) {
    const isLikelier =
      phrase.has('also', 'another', 'too', 'again', 'book', 'reserve', '#booking') ||
      first.status === 'seated';
    const both = isLikelier ? [further, ...options] : [...options, further];
    return instruction(both, { doubt: 'Is that a change, or a second booking?' });
  }
  // "Ana is here, they are 5" is two things.
  const alongside =
    intent === 'seat' && !another && (reading.size ?? reading.allergies)
      ? editsFor(scan, first, situation)
      : [];
  const { isEvident, doubt = doubtAbout(scan, row, first, situation) } = evidenceOf(scan);
  return [...instruction(alongside), ...instruction(options, { isEvident, doubt })];
}
