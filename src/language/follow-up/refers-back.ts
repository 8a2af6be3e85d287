import { isEdit } from '../commands.js';
import type { Scan } from '../read-phrase.js';
import type { Situation } from '../reading.js';
import { hasPronoun } from '../resolve/subject.js';
import { wordList } from '../words/word-list.js';

/** Words that mark a line as a correction of the one before. */
export const CORRECTS = wordList('actually sorry oops nah make instead meant mean wait correction');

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
