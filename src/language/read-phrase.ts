import { isCreation, isEdit, rowOf } from './commands.js';
import { extractAll, type Extracted } from './extract/extract-all.js';
import { splitLabelled } from './extract/labelled.js';
import { splitNoteErrand } from './extract/note-errand.js';
import type { Field, Reading, ReadingContext, Situation } from './reading.js';
import { chooseIntent, findDoubt } from './resolve/choose-intent.js';
import { findUnexplained } from './resolve/evidence.js';
import type { Expected } from './resolve/numbers.js';
import { findExcess, readDetails } from './resolve/read-details.js';
import { readSlots } from './resolve/read-slots.js';
import { cues, Phrase } from './scan/phrase.js';
import { tidyText } from './scan/tidy-text.js';
import { withoutGaps } from '../domain/draft.js';
import { refuseIfTooLong } from './scan/tidy-text.js';

/** A reading, with the evidence for it. */
export interface Scan {
  reading: Reading;
  phrase: Phrase;
  found: Extracted;
  /** The words that its command does not account for. */
  unexplained: string[];
  /** Why its command should be confirmed, whatever its fields. */
  doubt: string | undefined;
  /** It has a label such as "note:". */
  isLabelled?: boolean;
}

const LEAVES_WAITLIST = cues(
  'from|off the|our? waitlist',
  'waitlist remove|cancel|delete|drop',
  'remove|cancel|delete|drop the? waitlist',
);

/** "Move it back" and "move it up" go different ways for different people. */
function directionOf(phrase: Phrase): 1 | -1 | undefined {
  const pushes =
    phrase.has('push', 'pushed', 'pushing', 'bump', 'bumped') && !phrase.has('up', 'forward');
  const later =
    phrase.has('later', 'delay', 'postpone', 'postponed') || (pushes && !phrase.has('earlier'));
  const earlier =
    phrase.has('earlier', 'sooner') || (phrase.has('bring', 'pull') && phrase.has('forward', 'up'));
  return later === earlier || phrase.has('or', 'not') ? undefined : later ? 1 : -1;
}

interface ScanOptions {
  /** Reads the line as being about a booking of this book, if it can be. */
  situation?: Situation;
  /** Reads it as more of a party that is being booked, which has these values already. */
  expected?: Expected;
}

export function scanLine(
  text: string,
  context: ReadingContext,
  { situation, expected }: ScanOptions = {},
): Scan {
  const tooLong = refuseIfTooLong(text);
  const tidy = tooLong ? '' : tidyText(text);
  const split = splitNoteErrand(tidy) ?? splitLabelled(tidy);
  const phrase = new Phrase(split.rest, context);
  // The waitlist's own list has the Remove buttons. Read on, this would cancel a booking.
  const leavesWaitlist = phrase.says(LEAVES_WAITLIST);
  const found = extractAll(phrase, situation, expected);
  if (tooLong || leavesWaitlist) {
    const reading: Reading = {
      intent: tooLong ? 'unknown' : 'waitlist',
      ask: [],
      choices: [],
      ...(tooLong && { problem: tooLong }),
    };
    return {
      reading,
      phrase,
      found: { ...found, subject: undefined },
      unexplained: [],
      doubt: undefined,
    };
  }
  const hasNotes = Object.keys(split.labelled).length > 0 || found.wishes.allergies !== undefined;
  const addsNote = split.adds && !found.verb && !phrase.has('#number', '#clock');
  const intent = expected ? 'book' : addsNote ? 'change' : chooseIntent(phrase, found, hasNotes);

  const direction =
    found.shift &&
    isEdit(intent) &&
    found.numbers.ways.every(({ times, days }) => times.length + days.length === 0) &&
    directionOf(phrase);
  const asked: Field[] =
    (found.shift && isEdit(intent) && !direction) || found.zone ? ['time'] : [];
  const reading: Reading = {
    intent,
    ...readSlots(phrase, found, intent, asked, split.onlyNotes),
    ...readDetails(phrase, found, intent, split),
    timeChange: direction && found.shift ? direction * found.shift : undefined,
  };
  if (found.zone)
    reading.doubt = `“${found.zone}” looks like a time zone. What time is that at the restaurant?`;
  reading.problem ??= findExcess(reading);
  // A plain word by itself is more likely a command that we don't have than a guest.
  if (intent === 'unknown' && (found.isGuess || /^\p{Ll}+$/u.test(reading.name ?? '')))
    reading.name = undefined;

  const writes =
    rowOf(intent)?.writes &&
    (intent !== 'waitlist' || reading.name !== undefined || reading.size !== undefined);
  const unexplained = writes
    ? findUnexplained(phrase, found, intent).map((token) => token.text)
    : [];
  const doubt = writes ? findDoubt(phrase, found, intent) : undefined;
  const isSettled = reading.ask.length === 0 || (doubt && !found.isGuess);
  if ((doubt ?? unexplained[0]) && (isSettled || !isCreation(intent)))
    reading.ask = ['intent', ...reading.ask];
  return {
    reading,
    phrase,
    found,
    unexplained,
    doubt,
    isLabelled: Object.keys(split.labelled).length > 0,
  };
}

/** Reads what follows `/reserve` against an empty book. It never throws: what it can't read, it asks about. */
export function readPhrase(text: string, context: ReadingContext): Reading {
  const { intent, ask, choices, ...rest } = scanLine(text, context).reading;
  return { intent, ...withoutGaps(rest), ask, choices };
}

/** Pays for the first use of chrono, the phone metadata and the patterns before a host is waiting. */
export function warmUp(): void {
  const context = { now: { date: '2026-01-01', minute: 0 }, locale: 'en-US', dayStart: 300 };
  // Node compiles a pattern again for text outside Latin-1, hence the curly apostrophe.
  readPhrase('it’s for 2', context);
  for (const date of ['Dec 24', '12/24', '2026-12-24', 'tomorrow'])
    readPhrase(`book 4 for Ana at 7:15 ${date} 202-555-0143`, context);
}
