import { DAY_MINUTES, serviceMinute, toSeating } from '../domain/calendar.js';
import type { Command, Intent } from '../domain/command.js';
import { completeParty, draftSchema, withoutGaps, type Draft } from '../domain/draft.js';
import { isCreation, isEdit, rowOf } from './commands.js';
import { findDayPart } from './dates/clock.js';
import { extractPeriods } from './dates/periods.js';
import type { Instruction } from './decide.js';
import type { Scan } from './read-phrase.js';
import type { Reading, Slots } from './reading.js';
import { Phrase } from './scan/phrase.js';

export type Instructions = Instruction<Command>[];

const DINNER_FROM = 16 * 60;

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

/** The same, without a day that the line did not give. */
export function statedDraftOf(scan: Scan, choice: Slots = {}): Draft {
  const draft = draftOf(scan, choice);
  if (scan.reading.dateAssumed) delete draft.day;
  return draft;
}

export const choicesOf = ({ choices }: Reading): Slots[] => (choices.length > 0 ? choices : [{}]);
export const missingIn = ({ ask, choices }: Reading) =>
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

/** When nobody in the book fits, a party that the line describes in full may be a new one. */
function asNewParty(scan: Scan, intent: Intent): Command | undefined {
  const { phrase, found, reading, unexplained } = scan;
  if (found.opening || reading.code || found.isGuess || unexplained.length > 0) return undefined;
  const party = statedDraftOf(scan);
  if (intent === 'seat' && party.size !== undefined && (party.minute ?? party.day) === undefined)
    return { intent: 'walk-in', party };
  const whole = completeParty({ day: phrase.context.now.date, ...party });
  return whole && isEdit(intent) ? { intent: 'book', party: whole } : undefined;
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
    const fresh = asNewParty(scan, intent);
    if (fresh)
      return instruction([fresh], { doubt: 'I found no such booking. Is it a new party?' });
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

export const isComplete = (scan: Scan) =>
  isCreation(scan.reading.intent) &&
  choicesOf(scan.reading).every((choice) => completeParty(draftOf(scan, choice)));
