import { isCreation, rowOf } from './commands.js';
import type { Scan } from './read-phrase.js';

/** The surer a separator, the earlier it is tried. */
const SEPARATORS = [
  /\n+/,
  /;/,
  /(?<=[.!]) (?=\D)|,? (?:and then|and also|and|then|also|&|but) /i,
  /,|(?<=[.!]) | \/ | and | \+ /i,
];
const MOST_PARTS = 30;
const LONGEST_PART = 300;

type Reader = (text: string) => Scan;

/** `whole`: an instruction by itself. `bare`: a guest or table that shares its neighbour's verb. */
function kindOf(text: string, plainly: Reader, withBook: Reader, isLine: boolean) {
  const known = withBook(text);
  const { reading, found } = plainly(text);
  // "…, seating her at table 2" goes on about the same party.
  if (
    !isLine &&
    known.phrase.has('her', 'him', 'them', 'they', 'theyre') &&
    known.found.mentions.length === 0
  )
    return undefined;
  if (known.found.subject && known.reading.intent !== 'book') {
    const { size, time, date, dateAssumed, sizeChange, timeChange, allergies, phone } =
      known.reading;
    const hasValue =
      (size ??
        time ??
        sizeChange ??
        timeChange ??
        allergies ??
        phone ??
        (dateAssumed ? undefined : date)) !== undefined;
    if (
      hasValue ||
      known.reading.choices.length > 0 ||
      (known.found.verb &&
        (known.found.verb.kind !== 'hint' || known.found.subject.by === 'name') &&
        rowOf(known.reading.intent)?.writes)
    )
      return 'whole';
    if (known.unexplained.length === 0) return 'bare';
  }
  if (/^(?:tables? )?\d\d?$/i.test(text.trim())) return 'bare';
  const given = [!found.isGuess && reading.name, reading.size, reading.time].filter(
    (value) => value !== undefined && value !== false,
  );
  const isParty =
    isCreation(reading.intent) &&
    (given.length >= (isLine ? 2 : 3) || (reading.intent === 'walk-in' && reading.size));
  return isParty ||
    (isLine && reading.choices.length > 1 && reading.name) ||
    (found.opening && rowOf(reading.intent)?.needs === 'booking' && (reading.code ?? reading.name))
    ? 'whole'
    : undefined;
}

/** The text without its guest or table: the "both sat" of "Kowalski both sat". */
function verbOf({ phrase }: Scan): string {
  return phrase.tokens
    .filter(
      ({ role, word }) => role !== 'name' && role !== 'code' && role !== 'clue' && word !== 'both',
    )
    .map(({ text, glued }) => (glued ? text : ` ${text}`))
    .join('')
    .trim();
}

/** The instructions in a line, or in a pasted list. Mostly there is one, and it is the whole text. */
export function splitInstructions(text: string, plainly: Reader, withBook: Reader): string[] {
  const { reading, found } = plainly(text);
  const isOneParty =
    isCreation(reading.intent) &&
    reading.size &&
    reading.time !== undefined &&
    found.names.length === 1;
  for (const [level, separator] of SEPARATORS.slice(0, isOneParty ? 2 : undefined).entries()) {
    const pieces = text
      .split(separator)
      .map((piece) => piece.replace(/^\s*(?:[-•*]|\d[.)]) /, '').trim())
      .filter(Boolean);
    const isLabelled =
      level > 0 && /\b(?:notes?|allerg\w+|reason) ?:/i.test(text.split(separator)[0] ?? '');
    if (
      pieces.length < 2 ||
      pieces.length > MOST_PARTS ||
      isLabelled ||
      /^\W*swap/i.test(text) ||
      pieces.some(({ length }) => length > LONGEST_PART)
    )
      continue;
    const kinds = pieces.map((piece) => kindOf(piece, plainly, withBook, level === 0));
    const first = kinds.findIndex(Boolean);
    if (kinds.filter(Boolean).length < 2 || !kinds.includes('whole')) continue;
    const lead = pieces.slice(0, first).join(' ');
    const parts: string[] = [];
    for (const [index, piece] of pieces.entries()) {
      const model =
        pieces[kinds.indexOf('whole', index)] ?? pieces[kinds.lastIndexOf('whole')] ?? '';
      const shared = kinds[index] === 'bare' ? verbOf(withBook(model)) : '';
      const leads = withBook(model).found.opening !== undefined;
      // A heading such as "tomorrow:" holds for every line under it.
      if (kinds[index])
        parts.push(
          [
            level === 0 || parts.length === 0 ? lead : '',
            ...(leads ? [shared, piece] : [piece, shared]),
          ]
            .join(' ')
            .trim(),
        );
      else if (index > first && level === 0) parts.push(piece);
      else if (index > first) parts.push(`${parts.pop()}, ${piece}`);
    }
    const subjects = parts.map((part) => withBook(part).found.subject?.bookings[0]?.id ?? part);
    if (level < 2 || new Set(subjects).size > 1) return parts;
  }
  return [text];
}
