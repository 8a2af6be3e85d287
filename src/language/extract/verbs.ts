import type { Intent } from '../../domain/command.js';
import { TOPICS, type Topic } from '../../domain/topics.js';
import { COMMANDS, TOPIC_SIGNS } from '../commands.js';
import { cues, type Phrase } from '../scan/phrase.js';
import { is, spanOf, type Span, type Token } from '../scan/token.js';
import { slips, suggest } from '../suggest.js';
import { LOOKALIKE_NAMES } from '../words/ordinary.js';
import { wordList } from '../words/word-list.js';

export interface Verb extends Span {
  intent: Intent;
  /** `opens`: it is the line's first word. `hint` and `slip`: it is only a guess. */
  kind: 'opens' | 'sign' | 'hint' | 'slip';
  isNegated?: boolean;
}

const patterns = (sources = '') => cues(...sources.split(';').filter((one) => one.trim()));
const ROWS = COMMANDS.map((row) => ({
  ...row,
  signs: patterns(row.signs),
  hints: patterns(row.hints),
}));
const OPENERS = new Map(
  COMMANDS.flatMap((row) => wordList(row.opens).map((word) => [word, row.intent])),
);
const SUGGESTED =
  wordList(`book change move cancel confirm seat done noshow extend undo delete availability
  find show list mine waitlist walkin guest floor help reserve reschedule search update`);
const TOPIC_RULES = Object.entries(TOPIC_SIGNS).map(([name, signs]) => ({
  name,
  signs: patterns(signs),
}));

/** Whether a word that is close to a command is more likely a guest. */
function isName(phrase: Phrase, first: Token, meant: string): boolean {
  const [, second, third, fourth] = phrase.tokens;
  if (is(first, '#guest')) return true;
  const booksAnother =
    meant === 'book' && is(second, '#number') && is(third, 'for') && is(fourth, '#unknown');
  if (phrase.has('#code') || booksAnother) return false;
  if (LOOKALIKE_NAMES.has(first.word)) return true;
  const capital = is(first, '#capital');
  // Commands have many names as neighbours. A slip of the finger seldom brings in a new letter.
  const newLetter = Array.from(first.word).some((letter) => !`${meant}-`.includes(letter));
  if (slips(first.word.replace('-', ''), meant) > 1) {
    return first.word[0] !== meant[0] || ((capital || newLetter) && meant.length < 9);
  }
  return meant.length <= 5 && newLetter && (capital || (meant !== 'book' && is(second, '#number')));
}

const NO_VERBS = cues(
  'new year|years|number|phone|time|email|cell|name',
  'help me|us',
  'new (#unknown|#everyday)',
  'book|list|floor (is|was|says|looks|needs|has)',
  'late (#daypart|#booking|table)',
);

/** The verb that a line starts with. "Cancle Ana" has one, mistyped, and "Sean 4 7pm" has none. */
export function extractOpeningVerb(phrase: Phrase): Verb | undefined {
  const first = phrase.tokens.find((token) => !is(token, 'please', ',', '/'));
  if (!first) return undefined;
  const next = phrase.tokens[first.index + 1];
  const slip =
    is(first, '#unknown') &&
    !OPENERS.has(first.word) &&
    suggest(first.word.replace('-', ''), SUGGESTED);
  const intent = OPENERS.get(slip && !isName(phrase, first, slip) ? slip : first.word);
  const isOrdinaryUse =
    phrase.find(NO_VERBS).some(({ from }) => from === first.index) ||
    (is(first, 'seating') && !is(next, '#guest', 'the', 'them')) ||
    (is(first, 'guest') &&
      is(next, '#filler', '#mark', '#everyday') &&
      !is(next, '#capital', 'an', 'will', 'may', 'hope', '+', '('));
  if (!intent || isOrdinaryUse) return undefined;
  first.role = 'intent';
  return { intent, kind: slip ? 'slip' : 'opens', ...spanOf(first) };
}

const NEGATIONS = wordList(
  'not dont never shouldnt wont cant cannot didnt doesnt isnt hasnt havent arent without stop',
);
const REFUSALS = cues(
  'dont|doesnt|not want|need a|the|any|to? make? a? table|#booking',
  'no #booking|table for|needed',
  'no need',
  'hold off|on on? (booking|reserving)',
  'stop|without|not booking|reserving',
  'never mind',
  'nevermind|nvm|ignore|disregard',
);

/** Whether the line calls off whatever it speaks of. */
export const isRefusal = (phrase: Phrase) => phrase.says(REFUSALS);

function isNegated(phrase: Phrase, { from }: Span): boolean {
  const lead = phrase.tokens.slice(Math.max(0, from - 3), from);
  return is(
    lead.findLast((token) => !token.role && is(token, '#mark', ...NEGATIONS)),
    ...NEGATIONS,
  );
}

/** The verbs inside a line, the likeliest first. Hints count only where `known` guests can be meant. */
export function extractVerbs(phrase: Phrase, known: boolean, mayBeDue: boolean): Verb[] {
  const isSlip = ({ word }: Token) =>
    word.startsWith('c') &&
    !LOOKALIKE_NAMES.has(word) &&
    ['cancel', 'canceled'].some((one) => slips(word, one) === 1);
  const mistyped = phrase
    .unclaimed('#unknown')
    .filter((token) => isSlip(token) && !is(token, '#guest'))
    .map(spanOf);
  for (const span of mistyped) phrase.claim('intent', span);
  const verbs = (intent: Intent, kind: Verb['kind'], spans: Span[]): Verb[] =>
    spans.map((span) => ({ ...span, intent, kind, isNegated: isNegated(phrase, span) }));
  return [
    ...verbs('cancel', 'slip', mistyped),
    ...ROWS.flatMap(({ intent, signs }) => verbs(intent, 'sign', phrase.extract('intent', signs))),
    ...(known && mayBeDue ? verbs('seat', 'sign', phrase.extract('intent', SAT)) : []),
    ...(known
      ? ROWS.flatMap(({ intent, hints }) => verbs(intent, 'hint', phrase.find(hints)))
      : []),
  ];
}

const SAT = cues(
  '<!to|on|for|this|next|until|from|its|meant|mean|the sat !#hour|#clock|#compact|#daypart|#booking|is|instead|one|#ordinal down?',
);

export function findTopic(phrase: Phrase): Topic | undefined {
  const found = TOPIC_RULES.find(({ signs }) => phrase.says(signs));
  return TOPICS.find((topic) => topic === found?.name);
}
