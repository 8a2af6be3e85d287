import { isOpen } from '../domain/booking.js';
import type { Command } from '../domain/command.js';
import { editOf } from '../domain/edit-draft.js';
import { fold } from '../domain/fold.js';
import { seatingAt } from '../domain/restaurant.js';
import { oneSlipFrom } from '../domain/spelling.js';
import { isCreation, isEdit, rowOf } from './commands.js';
import { decide, type Decision } from './decide.js';
import { isSameName, mayBeMistyped, mayBeName, spellingsOf } from './extract/known-guests.js';
import { addToParty, answerChoice, answerWhich } from './follow-up/answer-question.js';
import { bookAlike } from './follow-up/book-alike.js';
import { refersBack } from './follow-up/refers-back.js';
import { takeBack } from './follow-up/take-back.js';
import { instructAbout } from './instruct-about.js';
import {
  draftOf,
  instruction,
  instructPlainly,
  isComplete,
  statedDraftOf,
  type Instructions,
} from './instruct-plainly.js';
import { scanLine, type Scan } from './read-phrase.js';
import type { LookUps, ReadingContext, Situation } from './reading.js';
import { is } from './scan/token.js';
import { splitInstructions } from './split-line.js';

/** Whether the line can be acted on as it stands: nothing in the book could change its meaning. */
export function standsAlone(scan: Scan): boolean {
  const { reading, found } = scan;
  const mayHoldMore = scan.phrase.has(';', ',', 'and', 'then', '&') && isCreation(reading.intent);
  if (found.opening?.kind !== 'opens' || mayHoldMore) return scan.phrase.text === 'today';
  return isCreation(reading.intent) ? isComplete(scan) : !rowOf(reading.intent)?.needs;
}

/** A line with no verb that has a whole new party in it, and the name of a guest who is booked. */
function newOrExisting(plain: Scan, known: Scan, about: Instructions): Instructions {
  const [fresh] = instructPlainly(plain);
  const { name = '', day, minute } = draftOf(plain);
  const twins =
    known.found.subject?.bookings.filter((one) => isOpen(one) && isSameName(name, one.name)) ?? [];
  const twin = twins.find((one) => one.day === day) ?? twins[0];
  if (!fresh || !twin) return fresh ? [fresh] : about;
  const [change] = about;
  if (change?.options[0].intent !== 'change' || !change.writes) {
    // The same party again: `bookParty` says so, and offers to book it twice.
    const isRepeat = twin.minute === minute && twin.day === day && fold(twin.name) === fold(name);
    return isRepeat && fresh.isEvident ? [fresh] : about;
  }
  if (known.phrase.has('to', 'instead', 'now', 'not', 'make', 'actually', 'only')) return about;
  const changesFirst = !fresh.isEvident || plain.reading.dateAssumed === true || twin.day === day;
  const options = changesFirst
    ? [...change.options, ...fresh.options]
    : [...fresh.options, ...change.options];
  return instruction(options, { doubt: `${twin.name} is in the book already.` });
}

/** A verb by itself, such as "done", offers each booking of today that it could be for. */
function offerAll(known: Scan, situation: Situation): Instructions {
  const today = seatingAt(situation.restaurant, situation.now).day;
  const bookings = situation.bookings.filter(
    ({ id, day }) => day === today || situation.memory.seen.includes(id),
  );
  const subject = { bookings, by: 'description' as const, clues: [], tables: [] };
  return instructAbout(
    { ...known, found: { ...known.found, subject }, doubt: 'Do you mean this booking?' },
    situation,
  );
}

/** A line is read both as a new party and as being about a booking that exists. The book decides. */
function instructOne(text: string, context: ReadingContext, situation: Situation): Instructions {
  const plain = scanLine(text, context);
  const known = scanLine(text, context, { situation });
  const { subject, verb, opening, tables } = known.found;
  const { intent, newName } = known.reading;
  const isNamed = subject !== undefined && subject.by !== 'memory';
  const hasVerb = verb !== undefined && verb.kind !== 'hint' && verb.intent !== 'book';
  const mayAnswer = !isNamed || (!hasVerb && situation.memory.question?.missing.includes('name'));
  const followUp =
    (mayAnswer
      ? (answerChoice(plain, situation) ??
        addToParty(text, context, situation) ??
        bookAlike(plain, situation))
      : undefined) ?? takeBack(known, situation);
  if (followUp) return followUp;

  const isAboutBooking =
    intent === 'find'
      ? !opening
      : rowOf(intent)?.needs === 'booking' || Boolean(newName && !isNamed);
  const isLoneVerb =
    opening && known.phrase.tokens.length === 1 && !isEdit(intent) && !situation.isInThread;
  if (isAboutBooking && isLoneVerb) return offerAll(known, situation);
  if (!isAboutBooking || !subject?.bookings.length) {
    const asksAboutDay = intent === 'list' && (!subject?.clues.length || tables.length > 0);
    return instructPlainly(
      asksAboutDay || (isAboutBooking && hasVerb && !isComplete(plain)) ? known : plain,
    );
  }
  const isNewParty = plain.reading.intent === 'book' && !plain.found.isGuess && isComplete(plain);
  if (isNewParty && (subject.by === 'description' || subject.by === 'memory'))
    return instructPlainly(plain);

  const about = instructAbout(known, situation);
  const picked = answerWhich(known, situation, about);
  if (picked) return picked;
  if (isNamed)
    return isNewParty && !hasVerb && subject.by !== 'code'
      ? newOrExisting(plain, known, about)
      : about;
  const reference = refersBack(known, plain, situation);
  if (!reference)
    return instructPlainly(
      hasVerb && verb.to > 0 && plain.reading.intent !== 'walk-in' ? known : plain,
    );
  return reference === 'surely' ? about : about.map((one) => ({ ...one, isEvident: false }));
}

/** A line that was edited or forwarded is only ever proposed. An edit changes the booking that it made. */
function instructSecondHand(
  text: string,
  context: ReadingContext,
  situation: Situation,
): Instructions {
  const made = situation.bookings.find(({ id }) => id === situation.editedId);
  const scan = scanLine(text, context, { expected: {} });
  if (made && isCreation(scanLine(text, context).reading.intent)) {
    const party = editOf(made, statedDraftOf(scan), scan.reading);
    const intent = Object.keys(party).length > 0 ? 'change' : 'show';
    return instruction([{ intent, id: made.id, version: made.version, party }], {
      doubt: 'You edited your message. Change the booking too?',
    });
  }
  const own = instructOne(text, context, situation);
  const isAboutBooking = own[0]?.writes && own[0].options[0].id;
  const read =
    situation.origin === 'edited' || isAboutBooking
      ? own
      : instructPlainly({ ...scan, unexplained: [], found: { ...scan.found, isGuess: false } });
  return read.map((one) => ({ ...one, isEvident: false }));
}

const MOST_WORDS = 80;
const MOST_MISTYPED = 2;

/** The guests and days that a line may speak of, from its reading against an empty book. */
export function lookUpsFor({ phrase, found, reading }: Scan): LookUps {
  const tokens = phrase.tokens
    .filter((token) => is(token, '#word', '#quoted') && mayBeName(phrase, token))
    .slice(0, MOST_WORDS);
  const mistyped = tokens
    .filter(mayBeMistyped)
    .slice(0, MOST_MISTYPED)
    .flatMap(({ word }) => oneSlipFrom(fold(word)));
  const words = tokens.flatMap(({ text }) => spellingsOf(text)).flatMap((name) => name.split(' '));
  const days = found.numbers.ways
    .flatMap((way) => way.days.flatMap(({ options }) => options))
    .slice(0, 3);
  return {
    words: [...new Set([...words, ...mistyped])],
    codes: found.codes,
    days,
    phone: reading.phone,
    email: reading.email?.toLowerCase(),
  };
}

/** What to do about a `/reserve` line, given its `plain` reading. Throws a refusal for a time or date that is none. */
export function readLine(text: string, plain: Scan, situation: Situation): Decision<Command> {
  const { context } = plain.phrase;
  if (plain.reading.problem?.kind === 'tooLong') throw plain.reading.problem;
  if (situation.origin === 'typed' && standsAlone(plain)) return decide(instructPlainly(plain));
  if (situation.origin !== 'typed') return decide(instructSecondHand(text, context, situation));
  const forgetful = { ...situation, memory: { seen: [], done: [] } };
  const parts = splitInstructions(
    text,
    (part) => scanLine(part, context),
    (part) => scanLine(part, context, { situation: forgetful }),
  );
  if (parts.length === 1) return decide(instructOne(text, context, situation));
  // A part that can't be read is kept, as a call for help, so that it is reported and not dropped.
  return decide(
    parts.flatMap((part) => {
      const read = scanLine(part, context).reading.problem
        ? []
        : instructOne(part, context, forgetful);
      return read.length > 0 ? read : instruction([{ intent: 'help', party: {}, text: part }]);
    }),
  );
}
