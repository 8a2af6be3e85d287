import { extractAll } from './extract/extract-all.js';
import { isEdit } from './extract/intent.js';
import { splitLabelled } from './extract/labelled.js';
import { splitNoteErrand } from './extract/note-errand.js';
import type { Field, Reading, ReadingContext } from './reading.js';
import { decideIntent } from './resolve/decide-intent.js';
import { findExcess, readDetails } from './resolve/read-details.js';
import { readSlots } from './resolve/read-slots.js';
import { readTimeChange } from './resolve/time-change.js';
import { cues, Phrase } from './scan/phrase.js';
import { refuseIfTooLong, tidyText } from './scan/tidy-text.js';

const LEAVES_WAITLIST = cues(
  'from|off the|our? waitlist',
  'waitlist remove|cancel|delete|drop',
  'remove|cancel|delete|drop the? waitlist',
);

function withoutBlanks({ intent, ask, choices, ...rest }: Reading): Reading {
  const given = Object.entries(rest).filter(([, value]) => value !== undefined);
  return { intent, ...Object.fromEntries(given), ask, choices };
}

/** Reads what follows `/reserve`. It never throws: what it can't read, it asks about. */
export function readPhrase(text: string, context: ReadingContext): Reading {
  const tooLong = refuseIfTooLong(text);
  if (tooLong) return { intent: 'unknown', ask: [], choices: [], problem: tooLong };

  const tidy = tidyText(text);
  const split = splitNoteErrand(tidy) ?? splitLabelled(tidy);
  const { rest } = split;
  const phrase = new Phrase(rest, context);
  // The waitlist's own list has the Remove buttons. Read on, this would cancel a booking.
  if (phrase.says(LEAVES_WAITLIST)) return { intent: 'waitlist', ask: [], choices: [] };
  const found = extractAll(phrase);
  const { intent, doubt } = decideIntent(phrase, found, split);
  const asked: Field[] = doubt ? ['intent'] : [];
  // "30 min later" counts from the booking's own time, which only the book knows.
  const shifts =
    isEdit(intent) &&
    found.stayMinutes &&
    (intent === 'move' || phrase.has('later', 'earlier', 'sooner'));
  const timeChange = shifts ? readTimeChange(phrase, found) : undefined;
  if (shifts) found.stayMinutes = undefined;
  if ((shifts && !timeChange) || found.zone) asked.push('time');
  const reading: Reading = {
    intent,
    ...readSlots(phrase, found, intent, asked, split.onlyNotes),
    ...readDetails(phrase, found, intent, split),
    timeChange,
  };
  const zoneDoubt =
    found.zone && `“${found.zone}” looks like a time zone. What time is that at the restaurant?`;
  reading.doubt = doubt ?? zoneDoubt ?? reading.doubt;
  reading.problem ??= findExcess(reading);
  if (found.command?.suggestion)
    reading.suggestion = found.command.suggestion + tidy.slice(rest.length);
  // A plain word by itself is more likely a command that we don't have than a guest.
  else if (intent === 'unknown' && /^\p{Ll}+$/u.test(reading.name ?? '')) reading.name = undefined;
  else if (intent === 'unknown' && reading.name) reading.suggestion = `find ${reading.name}`;
  return withoutBlanks(reading);
}

/** Pays for the first use of chrono, the phone metadata and the patterns before a host is waiting. */
export function warmUp(): void {
  const context = { now: { date: '2026-01-01', minute: 0 }, locale: 'en-US', dayStart: 300 };
  // Node compiles a pattern again for text outside Latin-1, hence the curly apostrophe.
  readPhrase('it’s for 2', context);
  for (const date of ['Dec 24', '12/24', '2026-12-24']) {
    readPhrase(`book 4 for Ana at 7:15 ${date} 202-555-0143`, context);
  }
}
