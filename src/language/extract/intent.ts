import type { Intent } from '../reading.js';
import { cues, type Phrase, type Rule } from '../scan/phrase.js';
import { is } from '../scan/token.js';
import type { Command } from './command.js';

export interface Aim {
  /** Absent when no word says what to do. */
  intent?: Intent;
  /** Why the intent needs confirming. */
  doubt?: string;
}

const ACT = 'book|reserve|cancel|move|change|seat|delete|extend|add|put|hold|make|rebook|confirm';
const GERUND = 'booking|reserving|cancelling|canceling|moving|changing';
const IT = 'it|that|this|them|him|her';

/** In order of precedence: the first with a match decides. */
const SIGNS: [Intent, Rule<object>[]][] = [
  [
    'none',
    cues(
      `dont|never|not|shouldnt|wont|cant|cannot|didnt|doesnt want|need|wish? to? actually|yet? ${ACT.replace('|make', '')}|${GERUND}`,
      `no need to ${ACT}`,
      'dont|doesnt|not want|need a|the|any|to? make? a? table|#booking',
      'no #booking|table for|needed',
      `hold off|on on? ${GERUND}?`,
      `stop|without ${GERUND}`,
      'never mind',
      'nevermind|nvm|ignore|disregard',
    ),
  ],
  [
    'no-show',
    cues(
      'noshow|noshows',
      'no showed',
      'didnt|never|not show|showed|turn|turned|come|came|arrive|arrived up?',
    ),
  ],
  [
    'cancel',
    cues(
      'cancel|cancels|cancelled|canceled|cancelling|canceling|cancellation|cancelation|unbook',
      `call|called|calling ${IT}? off`,
      'cant|cannot|wont|not|unable be? able? to? make|making it',
      'cant|cannot|wont|unable be? able? to? come|coming|attend',
      'no longer',
    ),
  ],
  [
    'move',
    cues(
      'move|moved|moving|reschedule|rescheduled|postpone|shift|push|pushed|bump',
      `bring ${IT}? forward`,
    ),
  ],
  [
    'change',
    cues(
      'change|changed|changing|modify|amend|update|edit|alter|adjust|switch|swap|rename|increase|reduce|decrease',
      'add|adding|remove|drop #number|a|an|another|some? more|extra? #people|#children|#adults|somebody|someone (to|from)',
      'add|adding|remove|drop #number more? (to|from)',
    ),
  ],
  [
    'cancel',
    cues(
      'not|isnt|arent coming',
      'remove|drop|scrap|scratch|delete',
      'take #unknown #unknown? off|out',
    ),
  ],
  ['waitlist', cues('waitlist|waitlisted|wl', 'waiting list')],
  ['walk-in', cues('walkin|walkins', 'walked|walking|walk in|ins')],
  ['seat', cues('arrived', 'is|are here !at|for', 'checked|check in')],
  ['done', cues('has|have|just left', 'is|are done|finished !under|for')],
  ['extend', cues('extend')],
  ['mine', cues('my bookings|reservations !for|under')],
  [
    'availability',
    cues(
      'availability|available|openings',
      'any|anything|whats|what free|open|room|space|tables|slots|times',
      'have|got|there any? room|space',
      'find me|us? a|an table|slot|time',
    ),
  ],
  [
    'list',
    cues(
      'whos|who is? coming|booked|in|due',
      'whats on|booked',
      'how many|busy',
      'all|any|the|#today bookings|reservations',
    ),
  ],
  [
    'find',
    cues(
      '<!to have|has|had|got|made|ive already? got|made? a|an|the? #daypart? #booking',
      'i|we|ive|weve|was|were|is|are|its|already|have|has|had|you|she|he|they already? booked|reserved',
      'table booked|reserved',
      'did|have you|we|i|#unknown book|booked',
      'there is|was? a #booking',
      'find|check|checking|look|confirm|locate on|up? my|our|the|a #booking',
      'look up',
      'running|runnin|be late',
      'when|where|time is|are|does (#unknown)',
    ),
  ],
  ['book', cues('book|reserve|rebook', 'make|like|want|need a|an #booking', 'put|pencil|add|hold')],
];

const HEDGES = cues(
  'maybe|might|perhaps|possibly|tentative|tentatively|provisional|provisionally|tbc|tbd|unless|unsure',
  'should|shall i|we',
  'not sure',
  'thinking of|about',
  'may (want|need|cancel|come|book|have)',
  'if !possible|you|so|that|its|it|there|available|we|i|ok|okay',
);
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

export function isQuestion(phrase: Phrase): boolean {
  const [first] = phrase.tokens;
  const marked = phrase.tokens.some(
    (token, index) => is(token, '?') && phrase.tokens[index - 1]?.role !== 'wish',
  );
  return marked || is(first, 'any', 'anything', 'is', 'are') || phrase.says(QUESTIONS);
}

/** What the phrase asks for, from its subcommand or else from the words of the sentence. */
export function extractIntent(phrase: Phrase, command: Command | undefined): Aim {
  if (command?.intent === 'unknown') return { intent: 'unknown' };
  const hedged = phrase.says(HEDGES);
  const asksAboutPast =
    phrase.has('?') &&
    is(phrase.tokens[0], ...QUESTION_WORDS) &&
    !is(phrase.tokens[1], 'it', 'there');
  const said = SIGNS.filter(([, signs]) => phrase.extract('intent', signs).length > 0).map(
    ([intent]) => intent,
  );
  const overruled = command && said.find((each) => OVERRULES[command.intent]?.includes(each));
  const intent = overruled ?? command?.intent ?? said[0];
  if (intent && !WRITES.includes(intent)) return { intent };

  const clash = said.find((other) => CLASHES[intent ?? 'book']?.includes(other));
  if (clash && intent) return { intent, doubt: `That speaks of both “${intent}” and “${clash}”.` };
  const unsure =
    hedged ||
    (asksAboutPast && intent !== undefined) ||
    (intent === 'book' && command && is(phrase.tokens.at(-1), '?'));
  return unsure ? { intent, doubt: 'That does not sound settled yet.' } : { intent };
}
