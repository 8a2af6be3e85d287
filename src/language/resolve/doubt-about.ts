import { isOpen } from '../../domain/booking.js';
import { fold } from '../../domain/fold.js';
import { seatingAt } from '../../domain/restaurant.js';
import { isPremature, refuseStep } from '../../domain/status.js';
import { isEdit, type CommandRow } from '../commands.js';
import { spellingsOf } from '../extract/known-guests.js';
import type { Scan } from '../read-phrase.js';
import type { KnownBooking, Situation } from '../reading.js';
import { is, type Token } from '../scan/token.js';
import { slips } from '../suggest.js';
import { wordList } from '../words/word-list.js';

/** Whether a command applies to a booking as it stands. */
export function suits(
  { applies }: CommandRow,
  booking: KnownBooking,
  situation: Situation,
): boolean {
  const today = seatingAt(situation.restaurant, situation.now).day;
  if (!applies) return true;
  if (applies === 'open' || applies === 'today')
    return isOpen(booking) && (applies === 'open' ? booking.day >= today : booking.day === today);
  // A party that was given up on may still come.
  const canStep =
    !refuseStep(booking, applies) || (applies === 'seat' && booking.status === 'no-show');
  return booking.day >= today && canStep && !isPremature(situation, booking, applies);
}

const ASKS_FOR_CHANGE =
  wordList(`to now instead not only make be wants want needs need like prefers requested note also
  add put meant sorry actually oops no total coming come do later earlier down up just`);

/** Whether the verb may be about a thing or some of the guests: "move Ana's cake", "one of them left". */
function mayMeanPart({ phrase, found }: Scan, intent: string): boolean {
  const firstValue = phrase.tokens.find(
    ({ role }) => role === 'time' || role === 'date' || role === 'size' || role === 'other',
  );
  const isThing = (token: Token) => {
    const namesParty =
      phrase.tokens
        .slice(Math.max(0, token.index - 2), token.index)
        .some((one) => is(one, 'with')) ||
      is(phrase.tokens[token.index + 1], '#group', '#booking', 'table', 'one', 'people');
    return (
      is(token, '#wish', '#allergen', '#occasion') &&
      token.role !== 'other' &&
      !namesParty &&
      token.index < (firstValue?.index ?? Infinity)
    );
  };
  const hasVerb = found.verb !== undefined && found.verb.intent !== 'book' && found.verb.to > 0;
  const takesWishes = intent === 'tag' || (isEdit(intent) && firstValue === undefined);
  const isPartitive = phrase.tokens.some(
    (token) =>
      is(token, 'one') &&
      (is(phrase.tokens[token.index + 1], 'of') ||
        (!token.role && is(phrase.tokens[token.index + 1], 'from', 'for'))),
  );
  return hasVerb && ((!takesWishes && phrase.tokens.some(isThing)) || isPartitive);
}

/** With no verb, "Ana called at 7" gives no new time, nor does "Ana wants the cake at 9". */
function isUnasked({ reading, found, phrase, isLabelled }: Scan): boolean {
  const { size, time, date, dateAssumed, notes, occasion, area, tables, stayMinutes } = reading;
  const value = size ?? time ?? (dateAssumed ? undefined : date);
  const isBare = phrase
    .unclaimed('#word')
    .every((word) => is(word, 'at', 'for', 'on', 'ok', 'then', 'please'));
  const isAnswer = found.subject?.by === 'memory' && (value === undefined || isBare);
  const isAsked =
    isLabelled ||
    isAnswer ||
    phrase.has(...ASKS_FOR_CHANGE) ||
    (value === size && phrase.has('is', 'are', 'theyre', 'its'));
  if (found.question !== undefined || stayMinutes !== undefined) return true;
  if (value !== undefined && phrase.has('#wish', '#occasion')) return true;
  return (value ?? notes ?? occasion ?? area ?? tables) !== undefined && !isAsked;
}

/** Why the line may be about someone else than this guest. */
function doubtName(
  { reading, found, phrase }: Scan,
  booking: KnownBooking,
  isFinal: boolean,
): string | undefined {
  const { subject, verb, mentions } = found;
  const lastWord = (name = '') => fold(name).split(' ').at(-1) ?? '';
  const isSurname = spellingsOf(lastWord(reading.name)).some(
    (word) => slips(lastWord(booking.name), word) <= 1,
  );
  // One letter turns many a first name into another, and seldom a long surname.
  if (
    subject?.by === 'slip' &&
    (!isSurname || lastWord(reading.name).length < 5 || !verb || isFinal)
  ) {
    return `Nobody in the book is spelled “${reading.name}”.`;
  }
  // Staff go by first names too: "move John to 5, he's opening".
  if (mentions[0] && !isSurname && phrase.unclaimed('#unknown').length > 0)
    return 'Do you mean this guest?';
  const namesOthers = mentions.some(({ bookings }) => !bookings.includes(booking));
  return namesOthers && reading.intent !== 'swap' && !reading.newName
    ? 'That names more than one guest.'
    : undefined;
}

/** Why a command about this booking should be confirmed, though the line's words are explained. */
export function doubtAbout(
  scan: Scan,
  row: CommandRow,
  booking: KnownBooking,
  situation: Situation,
): string | undefined {
  const { subject, verb, opening } = scan.found;
  const { size, time, date, dateAssumed, area } = scan.reading;
  const { intent, applies } = row;
  const isFinal = intent === 'cancel' || intent === 'no-show';
  const stray = (intent === 'seat' ? undefined : size) ?? time ?? (dateAssumed ? undefined : date);
  if (applies !== 'open' && applies !== 'today' && stray !== undefined)
    return 'That size, date or time is not this booking’s.';
  if (isFinal && scan.phrase.has('until', 'before')) return 'They may only be coming later.';
  const isAwaited = booking.status === 'confirmed' && intent !== 'confirm';
  if (isAwaited && subject?.by !== 'code' && !suits(row, booking, situation))
    return 'This party is not due yet.';
  if (isAwaited && intent === 'done' && !opening) return 'The book does not have them seated.';
  const isByTable = subject?.by === 'description' && subject.tables.length > 0;
  if (isByTable && (isFinal || (isAwaited && intent !== 'seat')))
    return 'Do you mean this booking?';
  if (mayMeanPart(scan, intent)) return 'That may not mean the whole booking.';
  const isLoose =
    verb && verb.intent !== 'book'
      ? verb.kind === 'hint' || (intent === 'seat' && area !== undefined)
      : isUnasked(scan);
  return doubtName(scan, booking, isFinal) ?? (isLoose ? 'Is this what you mean?' : undefined);
}
