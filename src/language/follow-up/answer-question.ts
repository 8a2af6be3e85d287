import { completeParty, sharedValues } from '../../domain/draft.js';
import { fold } from '../../domain/fold.js';
import { isCreation, isEdit, rowOf } from '../commands.js';
import { draftOf, instruction, type Instructions } from '../instruct-plainly.js';
import { scanLine, type Scan } from '../read-phrase.js';
import type { ReadingContext, Situation } from '../reading.js';
import { is } from '../scan/token.js';
import { wordList } from '../words/word-list.js';
import { CORRECTS } from './refers-back.js';

const YES = wordList('yes yep yeah yup y ok okay sure correct confirm confirmed right do go book');
const NO = wordList('no nope nah n nevermind nvm never mind leave forget dont cancel');
const WITH_ANSWER = wordList('#mark it that ahead please thanks thats one the');
const WITH_NAME = wordList('#title ok yes for at its it is thats works please name book the then');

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
