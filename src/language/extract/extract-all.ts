import type { Topic } from '../../domain/topics.js';
import { toSeating } from '../../domain/calendar.js';
import { matchTables } from '../../domain/name-tables.js';
import { isCreation, isEdit, rowOf } from '../commands.js';
import { extractDays } from '../dates/date.js';
import { extractTimeZone } from '../dates/time-zone.js';
import { extractCompactTimes, extractNow, extractTimes } from '../dates/time.js';
import type { KnownBooking, Reading, Situation } from '../reading.js';
import { chooseVerb, findQuestion } from '../resolve/choose-intent.js';
import { isMinor } from '../resolve/combine-sizes.js';
import { assignNumbers, type Assignment, type Finds, type Expected } from '../resolve/numbers.js';
import { findSubject, hasPronoun, type Subject } from '../resolve/subject.js';
import { cues, type Phrase } from '../scan/phrase.js';
import { byPlace, is, type Span } from '../scan/token.js';
import { extractAnnouncedNames } from './announced-name.js';
import { extractContact, type ContactFinds } from './contact.js';
import { applyCorrections } from './corrections.js';
import { releaseDateNames, releaseTitledNames } from './date-names.js';
import {
  extractCodes,
  extractMistypedCodes,
  extractNewName,
  extractReason,
  extractShift,
  extractSizeChange,
} from './existing.js';
import { extractFramedNames } from './framed-name.js';
import { findMentions, type Mention } from './known-guests.js';
import { extractNames } from './name.js';
import { extractImpliedSizes, extractLetteredSizes, extractSizes } from './size.js';
import { extractStay, takeEndTime } from './stay.js';
import { extractTables } from './tables.js';
import { extractOpeningVerb, extractVerbs, findTopic, isRefusal, type Verb } from './verbs.js';
import { extractWishes, type Wishes } from './wishes.js';
import { releaseLoneName, releaseNumberNames } from './word-names.js';

/** What a line holds, before anything is decided about it. */
export interface Extracted extends Pick<
  Reading,
  'stayMinutes' | 'sizeChange' | 'reason' | 'newName'
> {
  opening: Verb | undefined;
  verbs: Verb[];
  /** The one that counts. */
  verb: Verb | undefined;
  isRuledOut: boolean;
  resizes: boolean;
  question: ReturnType<typeof findQuestion>;
  topic: Topic | undefined;
  codes: string[];
  contact: ContactFinds;
  mentions: Mention[];
  subject: Subject | undefined;
  names: string[];
  announced: boolean;
  /** The name may as well be a place, a dish or a thing. */
  isGuess: boolean;
  tables: string[];
  wishes: Wishes;
  numbers: Assignment;
  /** Minutes by which a booking moves or is late, with no direction yet. */
  shift: number | undefined;
  /** A time zone, as typed. */
  zone: string | undefined;
}

/** Good wishes name a holiday without asking for its date. */
const GREETINGS = cues(
  'happy new year|years !eve|day',
  'happy|merry christmas|easter|thanksgiving|halloween|valentines|holidays !eve|day',
  'hang|hold on !to|booking|reserving',
  'my bad|mistake',
  'just so you know',
  'heads up',
  'after all',
  'with a|an|two|one|double a|b|c|d|e|f|g|h|i|j|k|l|m|n|p|r|s|t|v|w|y|z|ms|ls|ns|ts|ss|es|rs',
  '(new) one (:|,|-)',
);

function extractFinds(phrase: Phrase, creates: boolean, named: boolean): Finds {
  const stated = extractSizes(phrase);
  const plainTimes = extractTimes(phrase);
  stated.push(...extractLetteredSizes(phrase));
  const days = named ? extractDays(phrase) : releaseDateNames(phrase, extractDays(phrase));
  const times = [...plainTimes, ...extractCompactTimes(phrase)].toSorted(byPlace);
  if (times.length + days.length === 0 && creates) times.push(...extractNow(phrase));
  const counted =
    stated.some((size) => !isMinor(size)) ||
    phrase.unclaimed('#number').some((token) => is(phrase.tokens[token.index - 1], 'for'));
  const sizes = [...stated, ...(counted ? [] : extractImpliedSizes(phrase))].toSorted(byPlace);
  return applyCorrections(phrase, { sizes, times, days }, creates);
}

/** A bare number is a table after "on", and wherever a party in the room is spoken of by nothing else. */
function tableTest(
  phrase: Phrase,
  situation: Situation | undefined,
  verb: Verb | undefined,
  mentions: Mention[],
) {
  const inRoom = ['seat', 'done', 'extend'].includes(verb?.intent ?? '');
  const hours = mentions.flatMap(({ bookings }) =>
    bookings.map(({ minute }) => Math.floor(minute / 60) % 12),
  );
  return (name: Span) => {
    const [first, lead] = [phrase.tokens[name.from], phrase.before(name)];
    if (!situation)
      return (
        verb?.kind === 'opens' &&
        verb.to === name.from &&
        !isCreation(verb.intent) &&
        first?.text.length === 1 &&
        is(first, '#word')
      );
    if (matchTables(situation.restaurant.tables, phrase.typed(name)).length === 0) return false;
    const followsTable =
      is(lead, 'to', '>', '→') &&
      phrase.tokens.some(({ role, index }) => role === 'table' && index < name.from);
    if (is(first, '#word') || is(lead, 'on', 'onto') || followsTable) return true;
    if (mentions.length > 0 || hasPronoun(phrase))
      return (
        verb?.intent === 'seat' &&
        is(lead, 'at', '@', 'to') &&
        !hours.includes((first?.value ?? 0) % 12)
      );
    return (
      (inRoom && (!lead || lead.role === 'intent' || is(lead, '#mark', 'and', 'ok'))) ||
      (is(phrase.after(name), 'free', 'open', 'is') && (!lead || is(lead, 'is')))
    );
  };
}

/**
 * Runs the extractors, surest first. Each sees only the tokens that are left, so the order is part
 * of the meaning: "Dec 24 10 people" has no year because the size is claimed before the date.
 * With a `situation`, the line is read as being about a booking that exists, if it can be.
 */
export function extractAll(phrase: Phrase, situation?: Situation, expected?: Expected): Extracted {
  const topic = findTopic(phrase);
  const question = findQuestion(phrase);
  const codes = extractCodes(phrase);
  const contact = extractContact(phrase);
  const newName = extractNewName(phrase, question ? undefined : situation);
  const mentions = situation && codes.length === 0 ? findMentions(phrase, situation.bookings) : [];
  const opening = extractOpeningVerb(phrase);
  if (opening && !isCreation(opening.intent)) codes.push(...extractMistypedCodes(phrase));
  // "find 0143" is the end of a phone number, not a time.
  if (opening?.intent === 'find' && phrase.unclaimed().length === 1) {
    for (const token of phrase.unclaimed('#digits')) token.role = 'other';
  }
  for (const mention of mentions) phrase.claim('name', mention);
  const identified = codes.length + mentions.length > 0;
  const zone = extractTimeZone(phrase);
  releaseTitledNames(phrase);
  if (!identified) releaseLoneName(phrase, opening);
  const framed = identified ? [] : extractFramedNames(phrase);
  const announced = extractAnnouncedNames(phrase);
  announced.names.push(...framed);
  phrase.extract('other', GREETINGS);

  const cancels = opening?.intent === 'cancel' || phrase.has('cancel');
  const reason = cancels ? extractReason(phrase, opening !== undefined) : undefined;
  const mayExist = opening ? isEdit(opening.intent) : identified || situation !== undefined;
  const sizeChange = extractSizeChange(phrase, mayExist, opening !== undefined);
  const refuses = isRefusal(phrase);
  const resizes = sizeChange !== undefined || newName !== undefined;
  // "Sat" is a verb only where it can be about a party of today's.
  const today = toSeating(phrase.context.now, phrase.context.dayStart).day;
  const mayBeDue =
    mentions[0]?.bookings.some(({ day }) => day === today) ??
    (hasPronoun(phrase) || phrase.has('the', 'table', 't', 'just', 'whos', 'who'));
  const verbs = extractVerbs(phrase, situation !== undefined && !opening, mayBeDue);
  const verb = chooseVerb(opening, verbs, resizes);
  // Words that only hint at the verb are explained by it: "paid and gone".
  for (const hint of verbs)
    if (hint.kind === 'hint' && verb?.kind !== 'hint' && hint.intent === verb?.intent)
      phrase.claim('intent', hint);
  const intent = verb?.intent ?? (identified || situation ? 'change' : 'book');
  const isShift = isEdit(intent)
    ? intent === 'move' || phrase.has('later', 'earlier', 'sooner', 'back')
    : intent === 'late' || intent === 'extend';
  const shift = isShift ? extractShift(phrase, isEdit(intent)) : undefined;
  const stay = extractStay(phrase);
  const tables = extractTables(phrase, tableTest(phrase, situation, verb, mentions));
  const isMeant = ({ id, code }: KnownBooking) =>
    identified ? code === codes[0] : situation?.memory.seen.join() === id;
  phrase.anchor((mentions[0]?.bookings[0] ?? situation?.bookings.find(isMeant))?.day);
  const wishes = extractWishes(phrase);

  const creates = isCreation(intent) && !mentions[0];
  const typed = extractFinds(phrase, creates, announced.names.length > 0 || identified);
  const edits = isEdit(intent) || intent === 'book' || intent === 'late' || verb?.kind === 'hint';
  const looksAtDay = !identified && (intent === 'availability' || opening?.intent === 'list');
  const subject =
    situation && !looksAtDay
      ? findSubject(phrase, situation, {
          codes,
          mentions,
          contact,
          finds: typed,
          tables,
          edits,
          verb,
        })
      : undefined;
  const isNew = (find: Span) => !subject?.clues.includes(find);
  const finds = {
    sizes: typed.sizes.filter(isNew),
    times: typed.times.filter(isNew),
    days: typed.days.filter(isNew),
  };
  for (const clue of subject?.clues ?? []) phrase.claim('clue', clue);
  phrase.anchor(subject?.bookings[0]?.day);

  if (!identified) releaseNumberNames(phrase, finds, intent);
  const { names, isGuess } = mentions[0]
    ? { names: [phrase.typed(mentions[0])], isGuess: false }
    : extractNames(phrase, announced, creates && !subject);
  const booking = subject && (edits || !rowOf(intent)?.writes) ? subject.bookings[0] : undefined;
  const numbers = assignNumbers(
    phrase,
    finds,
    subject && intent === 'book' ? 'change' : intent,
    booking ?? expected,
  );
  const [only, another] = numbers.ways;
  const stayMinutes =
    intent === 'extend'
      ? shift
      : (stay ?? (only && !another && creates ? takeEndTime(phrase, only.times) : undefined));
  // That there are children is worth knowing when the table is laid.
  for (const size of finds.sizes.filter(isMinor)) phrase.claim('note', size);

  const isRuledOut =
    (refuses &&
      verb?.intent !== 'undo' &&
      (!opening || rowOf(opening.intent)?.writes === true) &&
      !reason) ||
    (!verb && verbs.some(({ kind }) => kind !== 'hint'));
  const keepsTables = question === 'fact' && !mentions[0];
  return {
    opening,
    verbs,
    verb,
    isRuledOut,
    resizes,
    question,
    topic,
    codes,
    contact,
    mentions,
    subject,

    names,
    announced: announced.names.length + announced.starts.length > 0,
    isGuess,
    wishes,
    numbers,

    tables: tables.filter((table) => keepsTables || isNew(table)).map(({ name }) => name),
    shift: intent === 'extend' ? undefined : shift,
    zone,
    stayMinutes,
    sizeChange,
    reason,
    newName,
  };
}
