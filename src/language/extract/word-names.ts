import { rowOf } from '../commands.js';
import { isMinor } from '../resolve/combine-sizes.js';
import type { Finds } from '../resolve/numbers.js';
import { cues, type Phrase } from '../scan/phrase.js';
import { is, type Token } from '../scan/token.js';
import { isPlainEnglish } from '../words/english.js';
import { SHORT_NAMES } from '../words/ordinary.js';
import { wordList } from '../words/word-list.js';
import { capitalsTell, isCapitalised, release } from './name-words.js';
import type { Verb } from './verbs.js';

const namesGuest = (intent: string) => intent === 'find' || rowOf(intent)?.needs === 'booking';
/** Words that point at bookings, or answer a question, without naming a guest. */
const POINTERS = wordList(`#today #weekday #weekdays #month #daypart #unit #ordinal #booking
  #group #people #title noon midnight weekend nye christmas now later earlier last next previous it
  its that this these those them him her us me my mine our the a all any both each every everything
  everyone everybody anything something someone table tables name time date waitlist walkin walkins
  yes no not ok okay maybe again already thanks help what who which how for to at mine floor`);
const AFTER_NAME = wordList('to at #today #weekday #clock #digits');
/** The second 4 of "4 for 4 Seasons". */
const SECOND_COUNT = cues('(#number|#people) (for) #digits');

/** In "cancel Do" and "done Soon" nothing else can be the guest, however ordinary the word. */
export function releaseLoneName(phrase: Phrase, command: Verb | undefined): void {
  if (!command || !namesGuest(command.intent)) return;
  const [word, another] = phrase.tokens
    .slice(command.to)
    .filter((token) => !is(token, '#mark', 'please'));
  if (!word || word.role || !is(word, '#word')) return;
  if (word.text.length === 1 && another?.glued && is(another, '#digits')) return;
  const marked = capitalsTell(phrase) && isCapitalised(phrase, word);
  const endsThere = !another || (marked && is(another, ...AFTER_NAME) && !is(word, '#number'));
  const points = is(word, ...POINTERS, '#number');
  const standsOut = marked && (SHORT_NAMES.has(word.word) || is(word, '#number'));
  if (endsThere && (!points || (standsOut && !another))) release(word);
}

/** Whether the words up to this one could all be a name, and stand where a name does. */
function standsAsName(phrase: Phrase, word: Token): boolean {
  const lead = phrase.tokens
    .slice(0, word.index)
    .findLast((token) => token.role || !is(token, '#unknown', 'the'));
  return !lead || lead.role === 'intent' || is(lead, 'for', 'under', 'name', '#title');
}

/** "Four Smith" may be a party and its guest, but nobody is called Seasons. */
function leadsEnglish(phrase: Phrase, number: Token): boolean {
  const next = phrase.free(number.index + 1);
  return isCapitalised(phrase, next) && is(next, '#unknown') && isPlainEnglish(next.word);
}

/** Whether a new booking has its party and its time without this number. */
function isSpare(phrase: Phrase, word: Token, finds: Finds, marked: boolean): boolean {
  const others = phrase.unclaimed('#number').filter((token) => token !== word);
  const sized = finds.sizes.some((size) => !isMinor(size));
  // "4 for Six Pack monday" lacks a time, and must not get one from the name.
  const counted = sized || others.some(({ index }) => is(phrase.tokens[index + 1], 'for'));
  if (marked && (counted || leadsEnglish(phrase, word))) return true;
  return others.length >= Number(!sized) + Number(finds.times.length === 0);
}

/** Gives a name its number word: "4 for Four Seasons 7pm", "cancel Seven Lopez". */
export function releaseNumberNames(phrase: Phrase, finds: Finds, intent: string): void {
  for (const { from } of phrase.find(SECOND_COUNT)) {
    const digits = phrase.tokens[from];
    if (digits && leadsEnglish(phrase, digits)) release(digits);
  }
  for (const word of phrase.unclaimed('#spelled').slice(0, 4)) {
    const capital = is(word, '#capital');
    const joins = (token: Token | undefined) =>
      is(token, '#capital') === capital &&
      (is(token, '#unknown') || (capital && capitalsTell(phrase) && is(token, '#everyday')));
    const leads = joins(phrase.free(word.index + 1));
    if (!is(word, '#number') || !(leads || joins(phrase.free(word.index - 1)))) continue;
    const marked = capitalsTell(phrase) && isCapitalised(phrase, word);
    if (!marked && !standsAsName(phrase, word)) continue;
    const isName = namesGuest(intent)
      ? marked || (leads && phrase.tokens[word.index - 1]?.role === 'intent')
      : isSpare(phrase, word, finds, marked);
    if (isName) release(word);
  }
}
