import type { Intent, Reading } from '../reading.js';
import { isMinor } from '../resolve/combine-sizes.js';
import { assignNumbers, type Assignment, type Finds } from '../resolve/numbers.js';
import { cues, type Phrase } from '../scan/phrase.js';
import { byPlace, is } from '../scan/token.js';
import { extractAnnouncedNames } from './announced-name.js';
import { extractCommand, type Command } from './command.js';
import { extractContact, type Contact } from './contact.js';
import { applyCorrections } from './corrections.js';
import { releaseDateNames, releaseTitledNames } from './date-names.js';
import { extractDays } from '../dates/date.js';
import { extractCodes, extractMistypedCodes, extractNewName, extractReason } from './existing.js';
import { extractFramedNames } from './framed-name.js';
import { extractIntent, isEdit, type Aim } from './intent.js';
import { extractNames } from './name.js';
import { extractSizeChange } from './size-change.js';
import { extractImpliedSizes, extractLetteredSizes, extractSizes } from './size.js';
import { extractExtension, extractStay, takeEndTime } from './stay.js';
import { extractTables } from './tables.js';
import { extractTimeZone } from '../dates/time-zone.js';
import { extractCompactTimes, extractNow, extractTimes } from '../dates/time.js';
import { extractWishes, type Wishes } from './wishes.js';
import { releaseLoneName, releaseNumberNames } from './word-names.js';

export interface Extracted extends Pick<
  Reading,
  'stayMinutes' | 'sizeChange' | 'reason' | 'newName'
> {
  command: Command | undefined;
  aim: Aim;
  codes: string[];
  contact: Contact;
  names: string[];
  tables: string[];
  wishes: Wishes;
  numbers: Assignment;
  /** A time zone, as typed. */
  zone: string | undefined;
}

export const CREATES: readonly (Intent | undefined)[] = ['book', 'waitlist', 'walk-in'];
/** These may name a party by its table: "done P1". */
const AT_TABLE: readonly (Intent | undefined)[] = [
  'seat',
  'done',
  'extend',
  'cancel',
  'no-show',
  'show',
];
/** Good wishes name a holiday without asking for its date. */
const GREETINGS = cues(
  'happy new year|years !eve|day',
  'happy|merry christmas|easter|thanksgiving|halloween|valentines|holidays !eve|day',
);

/** Whether "add 2" or "one less" would be about a booking that exists. */
function speaksOfExisting(phrase: Phrase, command: Command | undefined, codes: string[]): boolean {
  if (command) return isEdit(command.intent);
  const addsTo = phrase.has('add', 'adding', 'remove', 'drop') && phrase.has('to', 'from');
  return (
    codes.length > 0 ||
    addsTo ||
    phrase.has('change', 'more', 'less', 'fewer', 'extra', 'additional')
  );
}

function extractFinds(phrase: Phrase, intent: Intent | undefined, named: boolean): Finds {
  const stated = extractSizes(phrase);
  const plainTimes = extractTimes(phrase);
  stated.push(...extractLetteredSizes(phrase));
  const days = named ? extractDays(phrase) : releaseDateNames(phrase, extractDays(phrase));
  const times = [...plainTimes, ...extractCompactTimes(phrase)].toSorted(byPlace);
  if (times.length + days.length === 0 && CREATES.includes(intent))
    times.push(...extractNow(phrase));
  const counted =
    stated.some((size) => !isMinor(size)) ||
    phrase.unclaimed('#number').some((token) => is(phrase.tokens[token.index - 1], 'for'));
  const sizes = [...stated, ...(counted ? [] : extractImpliedSizes(phrase))].toSorted(byPlace);
  return { sizes, times, days };
}

/**
 * Runs the extractors, surest first. Each sees only the tokens that are left, so the order is part
 * of the meaning: "Dec 24 10 people" has no year because the size is claimed before the date.
 */
export function extractAll(phrase: Phrase): Extracted {
  const codes = extractCodes(phrase);
  const contact = extractContact(phrase);
  const command = extractCommand(phrase);
  if (command && !CREATES.includes(command.intent)) codes.push(...extractMistypedCodes(phrase));
  // "find 0143" is the end of a phone number, not a time.
  if (command?.intent === 'find' && phrase.unclaimed().length === 1) {
    for (const token of phrase.unclaimed('#digits')) token.role = 'other';
  }
  const newName = extractNewName(phrase);
  const zone = extractTimeZone(phrase);
  releaseTitledNames(phrase);
  releaseLoneName(phrase, command);
  const framed = extractFramedNames(phrase);
  const announced = extractAnnouncedNames(phrase);
  announced.names.push(...framed);
  phrase.extract('other', GREETINGS);
  const cancels = command?.intent === 'cancel' || phrase.has('cancel');
  const reason = cancels ? extractReason(phrase, command !== undefined) : undefined;
  const stay =
    extractStay(phrase) ?? (command?.intent === 'extend' ? extractExtension(phrase) : undefined);
  const sizeChange = speaksOfExisting(phrase, command, codes)
    ? extractSizeChange(phrase)
    : undefined;
  const aim = extractIntent(phrase, command, sizeChange !== undefined || newName !== undefined);
  const tables = extractTables(
    phrase,
    AT_TABLE.includes(command?.intent) ? command?.to : undefined,
  );
  const wishes = extractWishes(phrase);
  const intent = aim.intent ?? (codes.length > 0 ? 'change' : 'book');
  const typed = extractFinds(phrase, intent, announced.names.length + codes.length > 0);
  const finds = CREATES.includes(intent) ? applyCorrections(phrase, typed) : typed;
  if (codes.length === 0) releaseNumberNames(phrase, finds, intent);
  const names = extractNames(phrase, announced);
  const numbers = assignNumbers(phrase, finds, intent);
  const [only, another] = numbers.ways;
  const stayMinutes =
    stay ??
    (only && !another && CREATES.includes(intent) ? takeEndTime(phrase, only.times) : undefined);
  // That there are children is worth knowing when the table is laid.
  for (const size of finds.sizes.filter(isMinor)) phrase.claim('note', size);
  return {
    command,
    aim,
    codes,
    contact,
    names,
    tables,
    wishes,
    numbers,
    zone,
    stayMinutes,
    sizeChange,
    reason,
    newName,
  };
}
