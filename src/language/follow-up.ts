import { addDays } from '../domain/calendar.js';
import type { Command, Intent } from '../domain/command.js';
import { completeParty, sharedValues } from '../domain/draft.js';
import { fold } from '../domain/fold.js';
import { isCreation, isEdit, rowOf } from './commands.js';
import { draftOf, instruction, type Instructions } from './instruct-plainly.js';
import { scanLine, type Scan } from './read-phrase.js';
import type { ReadingContext, Situation } from './reading.js';
import { hasPronoun } from './resolve/subject.js';
import { cues } from './scan/phrase.js';
import { is } from './scan/token.js';
import { wordList } from './words/word-list.js';

const YES = wordList('yes yep yeah yup y ok okay sure correct confirm confirmed right do go book');
const NO = wordList('no nope nah n nevermind nvm never mind leave forget dont cancel');
const WITH_ANSWER = wordList('#mark it that ahead please thanks thats one the');
const REGRETS = wordList('oops whoops wrong mistake nevermind nvm mind forget ignore');
const WITH_REGRET = wordList('#filler #mark #group #booking #people one wait bad');
const WITH_NAME = wordList('#title ok yes for at its it is thats works please name book the then');
const CORRECTS = wordList('actually sorry oops nah make instead meant mean wait correction');

/** "Yes", "no", or "the second one", after a proposal or a choice. */
export function answerChoice(
  { phrase }: Scan,
  { memory: { question } }: Situation,
): Instructions | undefined {
  const words = phrase.tokens.filter((token) => !is(token, ...WITH_ANSWER));
  const [first] = words;
  if (!question || !first || phrase.has('?')) return undefined;
  const { options, missing, isBatch, isProposal } = question;
  const isAboutBooking = options.some(({ id }) => id) && phrase.has('cancel');
  if (words.every((word) => is(word, ...NO)) && !isAboutBooking) return [];
  if (missing.length > 0) return undefined;
  if (words.length === 1 && is(first, '#ordinal') && !isBatch)
    return instruction(options.slice(first.value - 1, first.value));
  if (!words.every((word) => is(word, ...YES)) || !isProposal) return undefined;
  // A list is shown again, since only its button can be repeated safely after a crash part-way.
  return isBatch ? options.flatMap((one) => instruction([one])) : instruction(options);
}

/** "The friday one" or "John", after being asked which booking is meant. */
export function answerWhich(
  known: Scan,
  { memory }: Situation,
  about: Instructions,
): Instructions | undefined {
  const { subject, verb, question } = known.found;
  const [named, another] = subject?.bookings.filter(({ id }) => memory.seen.includes(id)) ?? [];
  const picked = memory.question?.options.filter(({ id }) => id === named?.id) ?? [];
  const addsNothing = verb ? verb.intent === picked[0]?.intent : !about[0]?.writes;
  const isClear =
    !another &&
    memory.seen.length > 1 &&
    addsNothing &&
    !question &&
    known.unexplained.length === 0;
  return isClear && picked[0] && !memory.question?.isBatch ? instruction(picked) : undefined;
}

/** More of a party that was asked about, refused, or looked for. */
export function addToParty(
  text: string,
  context: ReadingContext,
  { memory: { question } }: Situation,
): Instructions | undefined {
  const asked = question?.isBatch ? undefined : question?.options[0]?.intent;
  if (!question || !asked || !(isCreation(asked) || asked === 'availability')) return undefined;
  const base = sharedValues(question.options.map(({ party }) => party));
  const scan = scanLine(text, { ...context, anchorDay: base.day }, { expected: base });
  const { reading, found, unexplained } = scan;
  const verb = found.verb?.intent ?? 'book';
  const more = draftOf(scan);
  if (reading.dateAssumed && (base.day ?? more.minute === undefined)) delete more.day;
  if (found.isGuess && base.name) delete more.name;

  const isWhole = completeParty({ day: context.now.date, ...more }) !== undefined;
  const needsItsDay = !base.name && reading.dateAssumed && base.day !== context.now.date;
  const isOtherGuest =
    more.name &&
    base.name &&
    fold(more.name) !== fold(base.name) &&
    !(found.announced && !more.size);
  const isOtherCommand =
    found.isRuledOut ||
    found.question === 'fact' ||
    !(verb === 'book' || verb === 'waitlist' || isEdit(verb));
  const saysNothing =
    Object.keys(more).length === 0 && !found.verb && !scan.phrase.has('#number', '#clock');
  if ((isWhole && !needsItsDay) || isOtherGuest || isOtherCommand || saysNothing || reading.problem)
    return undefined;

  const party = {
    ...base,
    ...more,
    notes: [base.notes, more.notes].filter(Boolean).join(', ') || undefined,
  };
  if (asked === 'availability' && !party.name && !found.verb) {
    return unexplained.length > 0 ? undefined : instruction([{ intent: asked, party }]);
  }
  const intent = verb === 'waitlist' ? verb : asked === 'availability' ? 'book' : asked;
  const values = { name: party.name, size: party.size, date: party.day, time: party.minute };
  const missing = Object.entries(values).flatMap(([field, value]) =>
    value === undefined && String(rowOf(intent)?.needs).includes(field) ? field : [],
  );
  // A value that the line gives in two ways must not give way to the old one.
  const isAnotherParty =
    base.size &&
    more.size &&
    more.size !== base.size &&
    (more.minute ?? more.day) !== undefined &&
    !scan.phrase.has(...CORRECTS);
  const isInTalk =
    more.name &&
    !found.announced &&
    ((more.size && base.size) ??
      scan.phrase.unclaimed('#word').some((word) => !is(word, ...WITH_NAME)));
  const unclear =
    Boolean(isInTalk) ||
    Boolean(isAnotherParty) ||
    reading.choices.length > 0 ||
    (reading.doubt !== undefined && !reading.ask.includes('date'));
  const doubt =
    scan.doubt ??
    (isWhole
      ? 'Is that for the day that you asked about?'
      : unclear || found.question
        ? 'Is this right?'
        : undefined);
  return instruction([{ intent, party }], {
    isEvident: unexplained.length === 0 && !question.isProposal,
    doubt,
    missing,
  });
}

const SAME = cues('same (for|again|time|thing|day|night|booking)');

/** "Same for Lee" and "same time next week": a new party that is like the booking last seen. */
export function bookAlike(plain: Scan, { memory, bookings }: Situation): Instructions | undefined {
  const { phrase, found, reading } = plain;
  const model = bookings.find(({ id }) => id === memory.seen[0]);
  const isOtherCommand = found.isRuledOut || found.verbs.some(({ intent }) => intent !== 'book');
  if (!model || memory.seen.length > 1 || isOtherCommand || !phrase.says(SAME)) return undefined;
  const isNextWeek = /\b(next|following) week\b/i.test(phrase.text) && !phrase.has('#weekday');
  const given = draftOf(plain);
  const day = isNextWeek ? addDays(model.day, 7) : reading.dateAssumed ? undefined : given.day;
  const { name, phone, email, size, minute } = model;
  const isOtherGuest = given.name && !fold(name).includes(fold(given.name));
  const guest = isOtherGuest ? given : { phone, email, ...given, name };
  const party = { size, minute, ...guest, day: day ?? model.day };
  const doubt = `Like the booking for ${name}?`;
  if (isOtherGuest)
    return phrase.has('for') ? instruction([{ intent: 'book', party }], { doubt }) : undefined;
  if (!day) return undefined;
  const again: Command = { intent: 'book', party };
  if (found.verb ?? phrase.has('again', 'also', 'too')) return instruction([again], { doubt });
  // "Friday, same time" may as well be a move.
  const move: Command = { intent: 'change', id: model.id, party: { day } };
  const options = isNextWeek ? [again, move] : [move, again];
  return reading.intent === 'list'
    ? instruction(options, { doubt: 'Is that another booking, or a move?' })
    : undefined;
}

const INTENT_OF: Partial<Record<string, Intent>> = {
  seat: 'seat',
  finish: 'done',
  cancel: 'cancel',
  'no-show': 'no-show',
};

/** "Undo", "oops, wrong one", and "that was Bo, not Ana", which takes the same step for Bo. */
export function takeBack(known: Scan, { memory, bookings }: Situation): Instructions | undefined {
  const { phrase, found, reading } = known;
  const undoes = memory.done
    .toReversed()
    .map(({ id, version }): Command => ({ intent: 'undo', id, version, party: {} }));
  const [last] = undoes;
  const wasLastLine = !memory.question && last && memory.seen.includes(last.id ?? '');
  const changed = bookings.find(({ id }) => id === last?.id);
  const meant = found.mentions.find(
    (one) => !one.isSlip && !one.bookings.some((other) => other === changed),
  );
  if (meant) {
    const step = changed && INTENT_OF[memory.done.at(-1)?.action ?? ''];
    const [other, rival] = meant.bookings.filter(({ day }) => day === changed?.day);
    const corrects =
      phrase.has('meant', 'mean', 'wrong', 'undo') ||
      (phrase.has('that') && phrase.has('was') && phrase.has(...CORRECTS)) ||
      (phrase.has('not') &&
        found.mentions.length > 1 &&
        is(phrase.before(found.mentions[1] ?? meant), 'not'));
    const agrees = found.verbs.every(
      ({ intent, kind }) => kind === 'hint' || intent === 'undo' || intent === step,
    );
    if (
      !wasLastLine ||
      !corrects ||
      !agrees ||
      undoes.length > 1 ||
      memory.done[0]?.action === 'booked'
    )
      return undefined;
    if (!step || !other || rival)
      return reading.choices.length === 0 &&
        found.subject?.clues.length === 0 &&
        !phrase.has('#number', '#clock')
        ? instruction([last], { doubt: 'Take that back first?' })
        : undefined;
    const isEvident = phrase.unclaimed().every((token) => is(token, ...WITH_REGRET, ...REGRETS));
    return instruction(
      [
        {
          intent: step,
          id: other.id,
          party: {},
          undoes: { id: changed.id, version: last.version },
        },
      ],
      { isEvident },
    );
  }
  const [verb, that, more] = phrase.tokens.filter(
    (token) => !is(token, '#mark', ...CORRECTS, 'no', 'please'),
  );
  if (
    wasLastLine &&
    is(verb, 'cancel', 'scratch', 'scrap') &&
    is(that, 'that') &&
    !more &&
    memory.done[0]?.action !== 'booked'
  ) {
    // After a change, "that" may be the change or the booking.
    const cancel: Command[] = is(verb, 'cancel')
      ? [{ intent: 'cancel', id: last.id, party: {} }]
      : [];
    return instruction([last, ...cancel], {
      doubt: cancel[0] && 'Take back the change, or cancel the booking?',
    });
  }
  const regrets =
    wasLastLine &&
    phrase.has(...REGRETS) &&
    found.verbs.every(({ intent }) => intent === 'undo') &&
    phrase.tokens.every((token) => is(token, ...WITH_REGRET, ...REGRETS)) &&
    !found.question;
  const namesOther =
    (found.subject && found.subject.by !== 'memory') ??
    (found.opening && reading.name && !found.isGuess);
  if (!regrets && (reading.intent !== 'undo' || namesOther)) return undefined;
  if (!last)
    return found.opening ? instruction([{ intent: 'undo', party: {} }], { writes: false }) : [];
  const isEvident =
    Boolean(regrets) || (!memory.question?.isProposal && found.verb?.kind !== 'hint');
  return undoes.flatMap((one) => instruction([one], { isEvident, doubt: known.doubt }));
}

/**
 * How surely a line that names no guest is about the booking last seen. A line with the makings of
 * a new party is one, unless it says that it is a correction.
 */
export function refersBack(
  known: Scan,
  plain: Scan,
  { memory, isInThread }: Situation,
): 'surely' | 'maybe' | undefined {
  const { phrase, found, reading } = known;
  const { size, time, date, dateAssumed } = plain.reading;
  const hasVerb = found.verb && found.verb.kind !== 'hint' && found.verb.intent !== 'book';
  const corrects =
    hasVerb ||
    phrase.has(...CORRECTS) ||
    isInThread ||
    memory.question?.options[0]?.id !== undefined;
  const given = [
    size,
    time,
    dateAssumed ? undefined : date,
    phrase.has('#group', 'table') || undefined,
  ].filter((one) => one !== undefined);
  const isChoice = (found.subject?.clues.length ?? 0) > 0 && memory.seen.length > 1;
  if (
    !corrects &&
    given.length > 1 &&
    !phrase.has('now', 'no', 'only') &&
    !(hasPronoun(phrase) && phrase.has('want', 'wants'))
  )
    return undefined;
  if (memory.seen.length > 1 && !isChoice && !corrects && !hasPronoun(phrase)) return undefined;
  if (reading.newName && given.length > 0) return undefined;
  const hasName = reading.name !== undefined && !found.isGuess && !reading.newName;
  if (hasName)
    return !found.opening && (hasPronoun(phrase) || phrase.has('meant', 'make'))
      ? 'maybe'
      : undefined;
  if (hasVerb && !isEdit(reading.intent) && !hasPronoun(phrase) && !isInThread && !isChoice) {
    return given.length > 0 || known.unexplained.length > 1
      ? undefined
      : reading.intent === 'show' || reading.intent === 'late'
        ? 'surely'
        : 'maybe';
  }
  const isDetail =
    (reading.phone ??
      reading.email ??
      reading.allergies ??
      reading.sizeChange ??
      reading.newName) !== undefined || known.isLabelled;
  if (
    corrects ||
    isChoice ||
    isDetail ||
    hasPronoun(phrase) ||
    phrase.has(
      'also',
      'too',
      'another',
      'now',
      'no',
      'only',
      'add',
      'note',
      'plus',
      'later',
      'earlier',
    )
  )
    return 'surely';
  return plain.reading.intent === 'list' || known.unexplained.length > 0 ? undefined : 'maybe';
}
