import { isOpen } from '../domain/booking.js';
import { DAY_MINUTES, MINUTE_MS, serviceMinute, toSeating } from '../domain/calendar.js';
import type { Command, Intent } from '../domain/command.js';
import { completeParty, draftSchema, withoutGaps, type Draft } from '../domain/draft.js';
import { editOf, stayUntil } from '../domain/edit-draft.js';
import { fold } from '../domain/fold.js';
import { seatingAt } from '../domain/restaurant.js';
import { isPremature, refuseStep } from '../domain/status.js';
import { isCreation, isEdit, rowOf, type CommandRow } from './commands.js';
import { findDayPart } from './dates/clock.js';
import { extractPeriods } from './dates/periods.js';
import type { Instruction } from './decide.js';
import type { Scan } from './read-phrase.js';
import type { KnownBooking, Reading, Situation, Slots } from './reading.js';
import { suggest } from './suggest.js';
import { Phrase } from './scan/phrase.js';

export type Instructions = Instruction<Command>[];

const DINNER_FROM = 16 * 60;
const DUE_MINUTES = 45;

/** A reading's values, with its date and time on the service day's clock. */
export function draftOf({ reading, phrase }: Scan, choice: Slots = {}): Draft {
  const { date, time, ...rest } = { ...reading, ...choice };
  const { dayStart } = phrase.context;
  const seating =
    time === undefined
      ? { day: date }
      : date
        ? toSeating({ date, minute: time }, dayStart)
        : { minute: serviceMinute(time, dayStart) };
  return withoutGaps(draftSchema.parse({ ...rest, ...seating }));
}

export const choicesOf = ({ choices }: Reading): Slots[] => (choices.length > 0 ? choices : [{}]);
const missingIn = ({ ask, choices }: Reading) =>
  choices.length > 0 ? [] : ask.filter((field) => field !== 'intent');

export function instruction(
  options: Command[],
  rest: Partial<Instruction<Command>> = {},
): Instructions {
  const [first, ...others] = options;
  return first
    ? [
        {
          options: [first, ...others],
          writes: rowOf(first.intent)?.writes ?? false,
          isEvident: true,
          ...rest,
        },
      ]
    : [];
}

export const evidenceOf = ({ reading, unexplained, doubt }: Scan) => ({
  isEvident: unexplained.length === 0,
  doubt: doubt ?? reading.doubt,
});

/** For a list: the days, and the part of them, that the line asks about. */
function listed(scan: Scan): Partial<Command> {
  const { phrase, found, reading } = scan;
  const part = findDayPart(phrase);
  const { minute } = draftOf(scan);
  const end = DAY_MINUTES * 2;
  let between: Command['between'];
  if (minute !== undefined)
    between = phrase.has('after', 'from')
      ? [minute, end]
      : phrase.has('before', 'until', 'by')
        ? [0, minute]
        : [minute, minute];
  else if (part && !phrase.has('tonight'))
    between = part === 'evening' ? [DINNER_FROM, end] : [0, DINNER_FROM - 1];
  const isSpan = phrase.has('#month', '-', 'to', 'through') && !reading.through;
  const days = isSpan ? tryPeriods(new Phrase(phrase.text, phrase.context)) : [];
  const span = days.length > 1 && {
    party: { day: days[0] },
    through: days.at(-1),
    between: undefined,
  };
  return { topic: found.tables.length > 0 ? 'tables' : found.topic, between, ...span };
}

function tryPeriods(phrase: Phrase): string[] {
  try {
    return extractPeriods(phrase, 'future');
  } catch {
    // The reading of the line as one date has its own question or refusal.
    return [];
  }
}

/** The instruction of a line that is about no booking in the book. */
export function instructPlainly(scan: Scan): Instructions {
  const { reading, found, unexplained } = scan;
  const { intent, name, through, maybeMeantDate } = reading;
  if (intent === 'none' || (intent === 'unknown' && !name)) return [];
  if (intent === 'unknown') return instruction([{ intent: 'find', party: {}, text: name }]);
  if (reading.problem && (found.verb ?? (name && !found.isGuess && unexplained.length === 0)))
    throw reading.problem;
  if (rowOf(intent)?.needs === 'booking') {
    const isTalk =
      !found.opening &&
      !reading.code &&
      unexplained.length > 0 &&
      (!name || found.isGuess || unexplained.length > 1);
    // With no `id`, its handler says that there is no such booking.
    return isTalk
      ? []
      : instruction(
          [{ intent, party: withoutGaps({ name, tables: reading.tables }), text: reading.code }],
          { writes: false },
        );
  }
  const extra =
    intent === 'list'
      ? listed(scan)
      : intent === 'waitlist' && !name && !reading.size && reading.dateAssumed
        ? { party: {} }
        : {};
  const options = choicesOf(reading).map((choice): Command => ({
    intent,
    party: draftOf(scan, choice),
    through,
    maybeMeantDate,
    text: reading.query,
    ...extra,
  }));
  const missing = missingIn(reading);
  const joins =
    isCreation(intent) && (intent !== 'waitlist' || missing.length > 0 || name !== undefined);
  if (!joins) {
    const isUnclear = !extra.through && missing.includes('date');
    return instruction(extra.through ? options.slice(0, 1) : options, {
      writes: false,
      doubt: reading.doubt,
      missing: isUnclear ? ['date'] : [],
    });
  }
  const isTalk =
    !found.verb &&
    missing.length > 0 &&
    unexplained.length + Number(found.isGuess) > (name && !found.isGuess ? 2 : 1);
  const isLater =
    intent === 'walk-in' &&
    (reading.time !== undefined ||
      (reading.date !== undefined &&
        !reading.dateAssumed &&
        reading.date !== scan.phrase.context.now.date));
  const doubt = isLater
    ? 'A walk-in sits now. For another time, make a booking.'
    : missing.length > 0
      ? reading.doubt
      : evidenceOf(scan).doubt;
  return isTalk
    ? []
    : instruction(options, {
        isEvident: evidenceOf(scan).isEvident && !scan.doubt,
        doubt,
        missing,
      });
}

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

/** The instructions of a line about bookings that are in the book. */
export function instructAbout(scan: Scan, situation: Situation): Instructions {
  const { reading, found, phrase, unexplained } = scan;
  const { subject, verb } = found;
  const row = rowOf(reading.intent === 'find' ? 'show' : reading.intent);
  if (!subject || !row) return [];
  const { intent } = row;
  const today = seatingAt(situation.restaurant, situation.now).day;
  const atTable =
    subject.by === 'description' &&
    intent !== 'seat' &&
    phrase.tokens.some((token) => token.role === 'clue' && /^t|^\d+$/i.test(token.text)) &&
    subject.bookings.filter(({ status }) => status === 'seated');
  const current = subject.bookings.filter(
    (one) => one.day >= today && (isOpen(one) || intent === 'undo'),
  );
  const suited = (row.applies ? subject.bookings : current).filter((one) =>
    suits(row, one, situation),
  );
  // Where none suits, the command's own refusal says why: it is cancelled, or was seated already.
  const bookings =
    [
      atTable || [],
      suited,
      subject.by === 'description' ? [] : current,
      subject.by === 'description' ? [] : subject.bookings,
    ].find((some) => some.length > 0) ?? [];
  const [first] = bookings;
  if (!first)
    return instruction([{ intent, party: { tables: tablesIn(scan) } }], { writes: false });
  const show = (some: KnownBooking[]) =>
    instruction(
      some.map(({ id }) => ({ intent: intent === 'delete' ? intent : 'show', id, party: {} })),
    );
  if (!row.writes) return show(bookings);

  if (reading.problem) throw reading.problem;
  const options = bookings.flatMap((one) => commandsFor(scan, intent, one, situation));
  const missing = found.shift ? [] : missingIn(reading).filter((field) => field !== 'name');
  if (
    isEdit(intent) &&
    bookings.length === 1 &&
    (missing.length > 0 ||
      (options.length === 0 &&
        isEdit(verb?.intent) &&
        verb?.kind !== 'hint' &&
        subject.clues.length < 2 &&
        !phrase.has('to', 'now')))
  ) {
    const asked = missing.length > 0 ? missing : [intent === 'move' ? 'time' : 'change'];
    return instruction(options.length > 0 ? options : [{ intent, id: first.id, party: {} }], {
      missing: asked,
      doubt: reading.doubt,
    });
  }
  if (options.length === 0) {
    const isRemark =
      unexplained.length > 0 && !found.question && bookings.length === 1 && isOpen(first);
    return isRemark
      ? instruction(fallbacks(scan, first, situation), { isEvident: false })
      : show(bookings);
  }

  const evidence = evidenceOf(scan);
  const isStep = !isEdit(intent) && intent !== 'late' && intent !== 'extend' && intent !== 'tag';
  const { size, time, date, dateAssumed, allergies, notes, occasion, area } = reading;
  const alongside =
    intent === 'seat' && bookings.length === 1 && (size ?? allergies) && time === undefined
      ? editsFor(scan, first, situation)
      : [];
  const isSurnameSlip =
    fold(first.name).split(' ').at(-1)?.[0] ===
      fold(reading.name ?? '')
        .split(' ')
        .at(-1)?.[0] &&
    (reading.name?.length ?? 0) >= 5 &&
    verb &&
    intent !== 'cancel' &&
    intent !== 'no-show';
  const onlyWishes =
    isEdit(intent) &&
    (notes ?? occasion ?? area) &&
    !verb &&
    !phrase.has('wants', 'want', 'needs', 'need', 'like', 'prefers', 'requested', 'note', 'also') &&
    subject.by !== 'memory' &&
    !scan.isLabelled;
  const doubts: [unknown, string][] = [
    [
      isStep && !alongside[0] && (size ?? time ?? (dateAssumed ? undefined : date)) !== undefined,
      'That size, date or time is not this booking’s.',
    ],
    [subject.by === 'slip' && !isSurnameSlip, `Nobody in the book is spelled “${reading.name}”.`],
    [
      subject.by !== 'code' &&
        !suited.includes(first) &&
        isOpen(first) &&
        first.status !== 'seated' &&
        intent !== 'confirm',
      'This party is not due yet.',
    ],
    [
      intent === 'done' && first.status === 'confirmed' && !found.opening,
      'The book does not have them seated.',
    ],
    [
      subject.by === 'description' &&
        (intent === 'cancel' || intent === 'no-show') &&
        !phrase.has('the'),
      'Do you mean this booking?',
    ],
    [
      found.mentions.some((other) => !other.bookings.includes(first)) &&
        intent !== 'swap' &&
        !reading.newName,
      'That names more than one guest.',
    ],
    [verb?.kind === 'hint' || onlyWishes || (found.question && !verb), 'Is this what you mean?'],
  ];
  const doubt = evidence.doubt ?? doubts.find(([holds]) => holds)?.[1];
  if (bookings.length > 1 && options.length === bookings.length && phrase.has('both'))
    return options.flatMap((one) => instruction([one]));
  return [...instruction(alongside), ...instruction(options, { ...evidence, doubt })];
}

const tablesIn = ({ phrase }: Scan) =>
  phrase.tokens
    .filter(({ role }) => role === 'clue')
    .map(({ text }) => text)
    .join('')
    .match(/\p{L}?\d+/gu)
    ?.map((name) => name.replace(/^e/, '')) ?? undefined;

export const isComplete = (scan: Scan) =>
  isCreation(scan.reading.intent) &&
  choicesOf(scan.reading).every((choice) => completeParty(draftOf(scan, choice)));
