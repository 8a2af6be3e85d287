import type { Intent } from '../reading.js';
import { cues, rule, type Phrase } from '../scan/phrase.js';
import { is } from '../scan/token.js';
import { slips } from '../suggest.js';
import { LOOKALIKE_NAMES } from '../words/ordinary.js';
import type { Command } from './command.js';
import { SIGNS } from './intent-signs.js';

export interface Aim {
  /** Absent when no word says what to do. */
  intent?: Intent;
  /** Why the intent needs confirming. */
  doubt?: string;
}

const HEDGES = cues(
  'maybe|might|perhaps|possibly|tentative|tentatively|provisional|provisionally|unless|unsure',
  '<!time tbc|tbd',
  'should|shall i|we',
  'not sure|confirmed|definite|certain',
  'unconfirmed',
  'be|is|are|#minutes late',
  'thinking of|about',
  'may (want|need|cancel|come|book|have)',
);
const COURTESIES = [
  'possible',
  'poss',
  'can',
  'could',
  'ok',
  'okay',
  'available',
  'room',
  'space',
  'free',
  'have',
  'so',
  'works',
];
/** "If it rains" is a condition, but "if possible" and "patio if dry" leave the booking standing. */
const CONDITIONS = [
  rule('<!#area if', ({ phrase, to }) =>
    phrase.tokens.slice(to, to + 4).some((token) => is(token, ...COURTESIES)) ? undefined : {},
  ),
];
const QUESTIONS = cues(
  'can|could|do|does|is|are|will|would|have|has we|you|there|i|it|u',
  'how|what about',
  'any chance',
);
const QUESTION_WORDS = ['did', 'has', 'have', 'was', 'is', 'why', 'who', 'when', 'what', 'how'];
const WRITES: Intent[] = [
  'book',
  'cancel',
  'change',
  'move',
  'seat',
  'done',
  'no-show',
  'extend',
  'delete',
  'waitlist',
  'walk-in',
  'confirm',
  'undo',
];
/** What a later word may make of a command, as in "book Ana on the waitlist". */
const OVERRULES: Partial<Record<Intent, Intent[]>> = {
  book: ['none', 'waitlist', 'walk-in'],
  seat: ['walk-in'],
  show: ['waitlist', 'availability'],
  list: ['waitlist'],
  find: ['availability'],
};
const CLASHES: Partial<Record<Intent, Intent[]>> = {
  book: ['cancel', 'move', 'change', 'no-show'],
  cancel: ['book', 'move'],
  move: ['cancel'],
  change: ['cancel'],
};

export function isEdit(intent: Intent | undefined): boolean {
  return intent === 'change' || intent === 'move';
}

function isSlipForCancel(word: string): boolean {
  return (
    word.startsWith('c') &&
    !LOOKALIKE_NAMES.has(word) &&
    ['cancel', 'canceled'].some((known) => slips(word, known) === 1)
  );
}

/** In "Ana 4 7pm, will drop off a cake", a verb that follows a whole booking may be just a note. */
function comesAfterBooking(phrase: Phrase): boolean {
  const verb = phrase.tokens.find((token) => token.role === 'intent' || token.role === 'size');
  if (!verb || /^(?:cancel|noshow|waitlist|walkin)/.test(verb.word)) return false;
  return (
    phrase.tokens.slice(0, verb.index).filter((token) => is(token, '#number', '#clock')).length >= 2
  );
}

export function isQuestion(phrase: Phrase): boolean {
  const [first] = phrase.tokens;
  const marked = phrase.tokens.some(
    (token, index) => is(token, '?') && phrase.tokens[index - 1]?.role !== 'wish',
  );
  return marked || is(first, 'any', 'anything', 'is', 'are') || phrase.says(QUESTIONS);
}

/** What the phrase asks for, from its subcommand or else from the words of the sentence. */
export function extractIntent(phrase: Phrase, command: Command | undefined, edits: boolean): Aim {
  if (command?.intent === 'unknown') return { intent: 'unknown' };
  const slip = phrase.unclaimed('#unknown').find((token) => isSlipForCancel(token.word));
  if (slip && !command) {
    slip.role = 'intent';
    return { intent: 'cancel', doubt: `“${slip.text}” looks like “cancel”.` };
  }
  const hedged = slip !== undefined || phrase.says(HEDGES) || phrase.says(CONDITIONS);
  const asksAboutPast =
    phrase.has('?') &&
    is(phrase.tokens[0], ...QUESTION_WORDS) &&
    !is(phrase.tokens[1], 'it', 'there');
  const said = SIGNS.filter(([, signs]) => phrase.extract('intent', signs).length > 0).map(
    ([intent]) => intent,
  );
  // "Drop 2 from Ana's" takes two guests off, and cancels nothing.
  const adjusts = edits && said[0] !== 'none' && said[0] !== 'move' && !phrase.has('cancel');
  const overruled = command && said.find((each) => OVERRULES[command.intent]?.includes(each));
  const intent = overruled ?? command?.intent ?? (adjusts ? 'change' : said[0]);
  if (intent && !WRITES.includes(intent)) return { intent };

  if (intent && intent !== 'book' && !command && comesAfterBooking(phrase)) {
    return { intent, doubt: 'That could be a new booking with a note.' };
  }
  const clash = !adjusts && said.find((other) => CLASHES[intent ?? 'book']?.includes(other));
  if (clash && intent) return { intent, doubt: `That speaks of both “${intent}” and “${clash}”.` };
  const unsure =
    hedged ||
    (asksAboutPast && intent !== undefined) ||
    (intent === 'book' && command && is(phrase.tokens.at(-1), '?'));
  return unsure ? { intent, doubt: 'That does not sound settled yet.' } : { intent };
}
