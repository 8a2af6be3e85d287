import type { Intent } from '../reading.js';
import type { Phrase } from '../scan/phrase.js';
import { is, type Token } from '../scan/token.js';
import { slips, suggest } from '../suggest.js';
import { LOOKALIKE_NAMES } from '../words/ordinary.js';
import { wordList } from '../words/word-list.js';

/** The words that give an intent when they come first. Mistypings are matched to the first of each. */
const COMMANDS: [Intent, string][] = [
  ['book', 'book reserve new bk res resy reso rez resv rsv rsvn rsvp bkg'],
  ['change', 'change edit update modify amend rename chg'],
  ['move', 'move reschedule mv'],
  ['cancel', 'cancel scrap scratch unbook kill nix void'],
  ['confirm', 'confirm'],
  ['seat', 'seat seated arrived'],
  ['done', 'done finish finished complete completed'],
  ['no-show', 'noshow ns'],
  ['extend', 'extend'],
  ['undo', 'undo restore reinstate uncancel'],
  ['delete', 'delete erase'],
  ['availability', 'availability available openings slots times'],
  ['find', 'find search lookup'],
  ['show', 'show view details history'],
  ['list', 'list bookings reservations ls agenda'],
  ['mine', 'mine'],
  ['waitlist', 'waitlist wl'],
  ['walk-in', 'walkin walkins wi'],
  ['guest', 'guest profile'],
  ['floor', 'floor floorplan timeline'],
  ['help', 'help commands usage ?'],
];

const INTENTS = new Map(
  COMMANDS.flatMap(([intent, words]) => wordList(words).map((word) => [word, intent] as const)),
);
const SUGGESTED = [
  ...COMMANDS.map(([intent]) => intent.replace('-', '')),
  ...wordList('reserve reschedule search update'),
];
const HYPHENATED: Record<string, string> = { noshow: 'no-show', walkin: 'walk-in' };

export interface Command {
  intent: Intent;
  /** The token after the command. */
  to: number;
  suggestion?: string;
}

/** Whether a word that is close to a command is more likely a guest. */
function isName(phrase: Phrase, first: Token, meant: string): boolean {
  const [, second, third, fourth] = phrase.tokens;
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

/** "Cancle Ana 7pm" must not book Cancle Ana, and "Sean 4 7pm" must not seat anyone. */
function readMistyped(phrase: Phrase): Command | undefined {
  const [first] = phrase.tokens;
  if (!first || !is(first, '#unknown')) return undefined;
  const meant = suggest(first.word.replace('-', ''), SUGGESTED);
  if (!meant) return undefined;
  if (isName(phrase, first, meant)) return undefined;
  first.role = 'intent';
  const suggestion = (HYPHENATED[meant] ?? meant) + phrase.text.slice(first.end);
  return { intent: 'unknown', to: 1, suggestion };
}

/** The subcommand that a phrase starts with. */
export function extractCommand(phrase: Phrase): Command | undefined {
  const first = phrase.tokens.find((token) => !is(token, 'please', ',', '/'));
  const intent = first && INTENTS.get(first.word);
  if (!first || !intent) return readMistyped(phrase);

  const next = phrase.tokens[first.index + 1];
  const isOrdinaryUse =
    (is(first, 'new') && is(next, 'year', 'years')) ||
    (is(first, 'guest') &&
      is(next, '#filler', '#mark', '#everyday') &&
      !is(next, '#capital', 'will', 'may', 'hope', '+', '(')) ||
    (is(first, 'help') && is(next, 'me', 'us'));
  if (isOrdinaryUse) return undefined;
  first.role = 'intent';
  return { intent, to: first.index + 1 };
}
