import { isCreation, isEdit, rowOf } from '../commands.js';
import type { Extracted } from '../extract/extract-all.js';
import type { Verb } from '../extract/verbs.js';
import type { Reading } from '../reading.js';
import { cues, type Phrase } from '../scan/phrase.js';
import { is } from '../scan/token.js';
import { wordList } from '../words/word-list.js';
import { hasPronoun } from './subject.js';
import { isHedged } from './evidence.js';

const ASKS = cues(
  'can|could|do|does|is|are|will|would|have|has we|you|there|i|it|u',
  'how|what about',
  'any chance',
);
const ASKS_FOR_FACTS = cues(
  'what|which time|table|day|night|number|name',
  'how many|big',
  'who|whos|whove|when|whens|wheres|whats|whose',
  'remind|tell me',
  'do|did we',
);
const QUESTION_WORDS = wordList(
  'any anything anyone anybody is are did does has have was why what how which where',
);
const REQUESTS_TABLE = cues('can|could|may we|i please? get|have a table !free|open|available');
const WANTS_TABLE = cues('get|have|like|want|need a table !free|open|available');

/** `fact`: it asks how things stand. `open`: it may also be a polite request. */
export function findQuestion(phrase: Phrase): 'fact' | 'open' | undefined {
  const [first, second] = phrase.tokens;
  const opens =
    is(first, ...QUESTION_WORDS) && !is(second, 'it', 'about', 'chance', '#number', 'going');
  if (opens || phrase.says(ASKS_FOR_FACTS)) return 'fact';
  return phrase.has('?') || phrase.says(ASKS) ? 'open' : undefined;
}

/** What a later word may make of an opening verb, as in "book Ana on the waitlist". */
const OVERRULES: Record<string, string[] | undefined> = {
  book: ['waitlist', 'walk-in'],
  seat: ['walk-in'],
  show: ['waitlist', 'availability'],
  list: ['waitlist'],
  find: ['availability'],
};

/** The verb that counts: the opening one, else the likeliest that is not negated. */
export function chooseVerb(
  opening: Verb | undefined,
  verbs: Verb[],
  resizes: boolean,
): Verb | undefined {
  const said = verbs.filter(({ isNegated }) => !isNegated);
  if (opening?.intent === 'cancel' && resizes)
    return { ...opening, kind: 'hint', intent: 'change' };
  if (opening)
    return said.find(({ intent }) => OVERRULES[opening.intent]?.includes(intent)) ?? opening;
  // These verbs' words are common, so any sign of a change to a booking goes before them.
  const isWeak = ({ intent }: Verb) => intent === 'book' || intent === 'find';
  const first = said.find((verb) => !isWeak(verb)) ?? said[0];
  // "Drop 2 from Ana's" takes two guests off, and cancels nothing.
  return resizes && first?.intent !== 'move'
    ? { from: 0, to: 0, kind: 'sign', intent: 'change' }
    : first;
}

/** The intent of a line with no verb and no known booking, from the fields that it gives. */
function inferIntent(phrase: Phrase, found: Extracted, hasNotes: boolean): Reading['intent'] {
  const { numbers, codes, contact, question, topic } = found;
  const sized = numbers.ways.some(({ sizes }) => sizes.length > 0) || numbers.open.length > 0;
  const counts = sized || numbers.ways.some(({ times }) => times.length > 0);
  const dated = numbers.ways.some(({ days }) => days.length > 0);
  const named = found.names.length > 0 && !(found.isGuess && (question ?? (topic && !counts)));
  if (codes.length > 0)
    return (counts || dated || hasNotes || found.tables.length > 0) && !question
      ? 'change'
      : 'show';
  // A guest who asks for a table is asking politely, not in doubt.
  const asks = question && !phrase.says(named ? WANTS_TABLE : REQUESTS_TABLE);
  if (asks && named && !sized) return 'find';
  if (
    asks &&
    !named &&
    ((question === 'fact' && !sized) || found.tables.length > 0 || (topic && !counts))
  )
    return 'list';
  if (counts) return asks ? 'availability' : 'book';
  if (topic && !named && phrase.unclaimed('#unknown', '#everyday').length <= 2) return 'list';
  if (dated) return named ? 'book' : phrase.has('table') ? 'availability' : 'list';
  if (contact.phone ?? contact.email) return named ? 'book' : 'find';
  if (phrase.tokens.length === 0 || (phrase.has('#booking', 'table') && found.tables.length === 0))
    return 'book';
  if (found.tables.length > 0 && !named) return 'list';
  if (phrase.has('help', 'hi', 'hello', 'hey') && !named) return 'help';
  return phrase.tokens.every((token) => is(token, '#filler', '#mark')) && !named
    ? 'none'
    : 'unknown';
}

export function chooseIntent(
  phrase: Phrase,
  found: Extracted,
  hasNotes: boolean,
): Reading['intent'] {
  const { verb, subject, question, opening } = found;
  const intent = verb?.intent;
  if (found.isRuledOut) return subject && subject.by !== 'memory' ? 'show' : 'none';
  const asksFact =
    question === 'fact' &&
    !opening &&
    !isCreation(intent) &&
    !(intent === 'cancel' && phrase.has('which'));
  // "Who is next?" is about the day, whatever was last on the screen.
  const isAboutDay =
    asksFact &&
    subject?.by === 'memory' &&
    !hasPronoun(phrase) &&
    (found.topic ?? intent ?? phrase.has('who', 'whos', 'whove', 'anyone'));
  if (subject && !opening && !isAboutDay) {
    const looks = intent === 'find' || intent === 'list';
    if (asksFact) return subject.by === 'description' && found.tables.length > 0 ? 'list' : 'show';
    const givesValues =
      hasNotes || found.numbers.ways.some(({ times, days }) => times.length + days.length > 0);
    if (verb?.kind === 'hint' && givesValues && intent !== 'late') return 'change';
    if (!intent || looks || intent === 'book' || intent === 'availability') return 'change';
  }
  if (!intent) return inferIntent(phrase, found, hasNotes);
  if (asksFact && rowOf(intent)?.writes)
    return found.names.length > 0 && !found.isGuess ? 'find' : 'list';
  if (intent === 'extend' && found.stayMinutes && phrase.has('to')) return 'change';
  const identified = found.codes.length + found.names.length > 0;
  const addsWish =
    is(phrase.tokens[0], 'add') && phrase.has('to') && !phrase.has('#number', '#clock');
  if (intent === 'book' && identified && (addsWish || (found.codes.length > 0 && hasNotes)))
    return 'change';
  if (
    intent === 'show' &&
    !identified &&
    !(subject && subject.by !== 'memory') &&
    !found.contact.phone &&
    !found.contact.email
  ) {
    const listed =
      found.topic ??
      (phrase.has('#booking') || found.numbers.ways.some(({ days }) => days.length > 0));
    return phrase.has('floor') ? 'floor' : phrase.has('mine') ? 'mine' : listed ? 'list' : 'show';
  }
  return intent;
}

/** Why a write that is otherwise complete should be confirmed first. */
export function findDoubt(phrase: Phrase, found: Extracted, intent: string): string | undefined {
  const { verb, verbs, opening, codes } = found;
  if (verb?.kind === 'slip') return `“${phrase.typed(verb)}” looks like “${verb.intent}”.`;
  if (
    isHedged(phrase) ||
    (found.question === 'fact' && !opening && !isCreation(intent)) ||
    verbs.some(({ isNegated }) => isNegated) ||
    (is(phrase.tokens.at(-1), '?') && (!isCreation(intent) || opening))
  ) {
    return 'That does not sound settled yet.';
  }
  const agrees = (other: string) =>
    other === intent ||
    other === opening?.intent ||
    (isEdit(intent) && (isEdit(other) || other === 'late')) ||
    (other === 'book' && intent !== 'cancel');
  const rival = verbs.find(
    (other) => other.kind !== 'hint' && rowOf(other.intent)?.writes && !agrees(other.intent),
  );
  if (rival && !found.resizes) return `That speaks of both “${intent}” and “${rival.intent}”.`;
  if (codes.length > (intent === 'swap' ? 2 : 1)) return 'That gives more than one code.';
  if (codes.length > 0 && isCreation(intent)) return 'That has the code of a booking that exists.';
  if (found.isGuess && isCreation(intent)) return `Is “${found.names[0]}” the guest’s name?`;
  const code = phrase.tokens.find(({ role }) => role === 'code');
  const part =
    code &&
    is(phrase.tokens[code.index + 1], '#number') &&
    !is(phrase.tokens[code.index + 2], '#meridiem');
  if (intent === 'cancel' && (part || phrase.says(PART)))
    return 'That may mean only a part. Cancel the whole booking?';
  return undefined;
}
const PART = cues('(#wish|#number|#occasion|#area) (for|from|of|off|on) the? (#code|#guest)');
