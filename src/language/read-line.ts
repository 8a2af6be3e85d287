import { isOpen } from '../domain/booking.js';
import type { Command } from '../domain/command.js';
import { completeParty, withoutGaps, type Draft } from '../domain/draft.js';
import { editOf } from '../domain/edit-draft.js';
import { seatingAt } from '../domain/restaurant.js';
import { fold } from '../domain/fold.js';
import { oneSlipFrom } from '../domain/spelling.js';
import { isCreation, isEdit, rowOf } from './commands.js';
import { decide, type Decision } from './decide.js';
import { mayBeMistyped, mayBeName, spellingsOf } from './extract/known-guests.js';
import {
  draftOf,
  evidenceOf,
  instructAbout,
  instruction,
  instructPlainly,
  isComplete,
  type Instructions,
} from './instruct.js';
import { scanLine, type Scan } from './read-phrase.js';
import type { LookUps, ReadingContext, Situation } from './reading.js';
import { hasPronoun } from './resolve/subject.js';
import { is } from './scan/token.js';
import { splitInstructions } from './split-line.js';
import { wordList } from './words/word-list.js';

const YES = wordList('yes yep yeah yup y ok okay sure correct confirm confirmed right do go book');
const NO = wordList('no nope nah n nevermind nvm leave forget dont');
const WITH_ANSWER = wordList('#mark it that ahead please thanks thats one the');
const REFERS_BACK = wordList(
  'actually sorry oops make instead meant mean no wait later earlier also and now only change put add plus under name correction',
);

/** Whether the line can be acted on as it stands: nothing in the book could change its meaning. */
export function standsAlone(scan: Scan): boolean {
  const { reading, found } = scan;
  const mayHoldMore = scan.phrase.has(';', ',', 'and', 'then', '&') && isCreation(reading.intent);
  if (found.opening?.kind !== 'opens' || mayHoldMore) return scan.phrase.text === 'today';
  return isCreation(reading.intent) ? isComplete(scan) : !rowOf(reading.intent)?.needs;
}

/** "Yes", "no", or "the second one", after a proposal or a choice. */
function answerTo({ phrase }: Scan, { memory: { question } }: Situation): Instructions | undefined {
  const words = phrase.tokens.filter((token) => !is(token, ...WITH_ANSWER));
  const [first] = words;
  if (!question || !first || question.missing.length > 0 || phrase.has('?')) return undefined;
  if (words.every((word) => is(word, ...NO))) return [];
  const { options, isBatch, isProposal } = question;
  if (words.length === 1 && is(first, '#ordinal') && !isBatch)
    return instruction(options.slice(first.value - 1, first.value));
  if (!words.every((word) => is(word, ...YES)) || !isProposal) return undefined;
  return isBatch ? options.flatMap((one) => instruction([one])) : instruction(options);
}

/** More of a party that was asked about, refused, or looked for. */
function addToParty(
  text: string,
  context: ReadingContext,
  { memory: { question } }: Situation,
): Instructions | undefined {
  const [asked, ...others] = question?.options ?? [];
  if (
    !question ||
    question.isBatch ||
    !asked ||
    !(isCreation(asked.intent) || asked.intent === 'availability')
  )
    return undefined;
  const isShared = ([field, value]: [string, unknown]) =>
    others.every(({ party }) =>
      Object.entries(party).some(
        ([key, other]) => key === field && JSON.stringify(other) === JSON.stringify(value),
      ),
    );
  const base: Draft = Object.fromEntries(Object.entries(asked.party).filter(isShared));
  const scan = scanLine(text, { ...context, anchorDay: base.day }, { expected: base });
  const { reading, found } = scan;
  const verb = found.verb?.intent ?? 'book';
  const more = draftOf(scan);
  if (reading.dateAssumed && (base.day || more.minute === undefined)) delete more.day;
  if (found.isGuess && base.name) delete more.name;
  const isOtherGuest =
    more.name &&
    base.name &&
    fold(more.name) !== fold(base.name) &&
    !(found.announced && !more.size);
  const isOwnParty =
    completeParty({ day: context.now.date, ...more }) &&
    (base.name || !reading.dateAssumed || base.day === context.now.date);
  const isOtherCommand =
    found.isRuledOut ||
    found.question === 'fact' ||
    (verb !== 'book' && verb !== 'waitlist' && !isEdit(verb));
  if (
    isOtherGuest ||
    isOwnParty ||
    isOtherCommand ||
    reading.problem ||
    (Object.keys(more).length +
      reading.choices.length +
      (found.numbers.ways[0]?.times.length ?? 0) ===
      0 &&
      !found.verb)
  )
    return undefined;

  const party = {
    ...base,
    ...more,
    ...withoutGaps({ notes: [base.notes, more.notes].filter(Boolean).join(', ') || undefined }),
  };
  const isLooking = asked.intent === 'availability' && !party.name && !found.verb;
  const intent =
    verb === 'waitlist' || (asked.intent === 'availability' && !isLooking)
      ? verb === 'waitlist'
        ? verb
        : 'book'
      : asked.intent;
  if (isLooking) return scan.unexplained.length > 0 ? undefined : instruction([{ intent, party }]);
  const needs = rowOf(intent)?.needs;
  const values = {
    name: party.name,
    size: party.size,
    date: party.day ?? party.minute ?? 0,
    time: party.minute,
  };
  const missing = Object.entries(values).flatMap(([field, value]) =>
    value === undefined && String(needs).includes(field) ? field : [],
  );
  if (!party.day && party.minute !== undefined && !missing.includes('date') && intent !== 'walk-in')
    missing.push('date');
  const inherits =
    completeParty({ day: context.now.date, ...more }) &&
    `Is that for the day that you asked about?`;
  const doubt =
    evidenceOf(scan).doubt ?? (inherits || (found.question && 'Shall I book this?') || undefined);
  return instruction([{ intent, party }], {
    isEvident: scan.unexplained.length === 0 && !question.isProposal,
    doubt,
    missing,
  });
}

/** Whether a new party's name could be that of a guest who is booked already. */
function isSameName(typed: string, booked: string): boolean {
  const [words, known] = [fold(typed).split(' '), fold(booked).split(' ')];
  return (
    words.every((word) => spellingsOf(word).some((one) => known.includes(one))) ||
    known.every((word) => words.includes(word))
  );
}

/** A line can be about a booking that exists, or a new party. It is read both ways, and the book decides. */
function instructOne(text: string, context: ReadingContext, situation: Situation): Instructions {
  const { memory } = situation;
  const plain = scanLine(text, context);
  const known = scanLine(text, context, { situation });
  const { subject, verb, opening } = known.found;
  const isNamed = subject && subject.by !== 'memory';
  const hasVerb = verb && verb.kind !== 'hint' && verb.intent !== 'book';
  const followUp =
    isNamed && hasVerb
      ? undefined
      : (answerTo(plain, situation) ??
        (isNamed && !memory.question?.missing.includes('name')
          ? undefined
          : addToParty(text, context, situation)));
  if (followUp) return followUp;

  if (known.reading.intent === 'undo' && !isNamed && (!known.reading.name || known.found.isGuess)) {
    const undoes = memory.done
      .toReversed()
      .map(({ id, version }): Command => ({ intent: 'undo', id, version, party: {} }));
    const isEvident = !memory.question?.isProposal && verb?.kind !== 'hint';
    if (undoes.length === 0)
      return opening ? instruction([{ intent: 'undo', party: {} }], { writes: false }) : [];
    return undoes.flatMap((one) => instruction([one], { isEvident, doubt: known.doubt }));
  }
  const isLoneVerb =
    opening &&
    known.phrase.tokens.length === 1 &&
    rowOf(opening.intent)?.needs === 'booking' &&
    !situation.isInThread;
  if (isLoneVerb && !isEdit(opening.intent)) {
    const today = seatingAt(situation.restaurant, situation.now).day;
    const bookings = situation.bookings.filter(
      ({ id, day }) => day === today || memory.seen.includes(id),
    );
    const found = { ...known.found, subject: { bookings, by: 'description' as const, clues: [] } };
    return instructAbout({ ...known, found, doubt: 'Do you mean this booking?' }, situation);
  }
  const asNew = () => instructPlainly(plain);
  const isOtherCommand = [
    'list',
    'availability',
    'waitlist',
    'walk-in',
    'guest',
    'floor',
    'help',
    'mine',
    'none',
  ].includes(known.reading.intent);
  if (!subject || subject.bookings.length === 0)
    return known.reading.intent === 'list' || (hasVerb && !isComplete(plain))
      ? instructPlainly(known)
      : asNew();
  if (isOtherCommand)
    return known.reading.intent === 'list' &&
      (subject.clues.length === 0 || known.found.tables.length > 0)
      ? instructPlainly(known)
      : asNew();
  if (
    opening &&
    (opening.intent === 'find' ||
      (isCreation(opening.intent) && !(known.reading.newName && !isNamed)))
  )
    return asNew();

  const isNewParty = plain.reading.intent === 'book' && plain.reading.name && !plain.found.isGuess;
  if (subject.by === 'description' && isNewParty && isComplete(plain)) return asNew();
  const about = instructAbout(known, situation);
  const listed = subject.bookings.filter(({ id }) => memory.seen.includes(id));
  const picked = (memory.question?.options ?? []).filter(({ id }) => id === listed[0]?.id);
  const picks =
    listed.length === 1 &&
    memory.seen.length > 1 &&
    (hasVerb ? verb.intent === picked[0]?.intent : !about[0]?.writes);
  if (
    picks &&
    picked[0] &&
    !memory.question?.isBatch &&
    known.unexplained.length === 0 &&
    !known.found.question
  ) {
    return instruction(picked, { missing: memory.question?.missing });
  }
  if (!isNamed) {
    const { phone, email, allergies, sizeChange, newName } = known.reading;
    const refersBack =
      situation.isInThread ||
      hasVerb ||
      hasPronoun(known.phrase) ||
      known.phrase.has(...REFERS_BACK) ||
      picks ||
      memory.question?.options[0]?.id ||
      (phone ?? email ?? allergies ?? sizeChange);
    const hasName = known.reading.name && !known.found.isGuess && !newName;
    const hasOwnName =
      hasName && !(!opening && (hasPronoun(known.phrase) || known.phrase.has('meant', 'make')));
    const isBare =
      plain.reading.intent === 'list' || (plain.reading.size && plain.reading.time !== undefined);
    if (
      hasOwnName ||
      (isNewParty && isComplete(plain)) ||
      (!refersBack && (isBare || known.unexplained.length > 0))
    )
      return hasVerb ? instructPlainly(known) : asNew();
    return about.map((one) => (refersBack && !hasName ? one : { ...one, isEvident: false }));
  }

  if (!isNewParty || hasVerb || !isComplete(plain) || subject.by === 'code') return about;
  const [fresh] = asNew();
  const twins = subject.bookings.filter(
    (one) => isOpen(one) && isSameName(plain.reading.name ?? '', one.name),
  );
  const twin = twins.find(({ day }) => day === draftOf(plain).day) ?? twins[0];
  if (!fresh || !twin) return fresh ? [fresh] : about;
  const [change] = about;
  if (!change?.writes || change.options[0].intent !== 'change') {
    // The same party again: `bookParty` says so, and offers to book it twice.
    return fresh.isEvident &&
      !fresh.doubt &&
      twin.minute === draftOf(plain).minute &&
      twin.day === draftOf(plain).day &&
      fold(twin.name) === fold(plain.reading.name ?? '')
      ? [fresh]
      : about;
  }
  const isEditCued = known.phrase.has('to', 'instead', 'now', 'not', 'make', 'actually', 'only');
  if (isEditCued) return about;
  const changesFirst =
    !fresh.isEvident || plain.reading.dateAssumed === true || twin.day === draftOf(plain).day;
  const options = changesFirst
    ? [...change.options, ...fresh.options]
    : [...fresh.options, ...change.options];
  return instruction(options, { doubt: `${twin.name} is in the book already.` });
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
    const { dateAssumed } = scan.reading;
    const party = editOf(
      made,
      { ...draftOf(scan), ...(dateAssumed && { day: undefined }) },
      scan.reading,
    );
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
