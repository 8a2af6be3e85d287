import type { Intent, Reading } from '../reading.js';
import { assignNumbers, type Assignment } from '../resolve/numbers.js';
import { cues, type Phrase } from '../scan/phrase.js';
import { is } from '../scan/token.js';
import { extractAnnouncedNames } from './announced-name.js';
import { extractCommand, type Command } from './command.js';
import { extractContact, type Contact } from './contact.js';
import { releaseDateNames } from './date-names.js';
import { extractDays } from './date.js';
import { extractIntent, type Aim } from './intent.js';
import { extractNames } from './name.js';
import { combineSizes, extractImpliedSizes, extractSizeChange, extractSizes } from './size.js';
import { extractStay } from './stay.js';
import { extractTables } from './tables.js';
import { extractCompactTimes, extractNow, extractTimes } from './time.js';
import { extractWishes, type Wishes } from './wishes.js';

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
}

const REASON = cues('because|bc|cos|cause|reason of?', 'due to');
const RENAME = cues('name to', 'to (#unknown|#quoted|#literal|#capital)');

export function isEdit(intent: Intent | undefined): boolean {
  return intent === 'change' || intent === 'move';
}

function extractCodes(phrase: Phrase): string[] {
  const codes = phrase.unclaimed('#code').map((token) => {
    token.role = 'code';
    return `${token.text.slice(0, 4)}-${token.text.slice(-5)}`.toUpperCase();
  });
  return [...new Set(codes)];
}

/** Claims the rest of the phrase from a token on, as free text. */
function takeRest(phrase: Phrase, cueFrom: number, from: number): string | undefined {
  const stop = phrase.tokens.find(
    (token) => token.index >= from && (token.role === 'code' || token.role === 'name'),
  );
  const to = stop?.index ?? phrase.tokens.length;
  phrase.claim('other', { from: cueFrom, to });
  return phrase.typed({ from, to }).replace(/^[\s,:;-]+|[\s,.]+$/g, '') || undefined;
}

/** Why a booking is cancelled: what follows "because", or follows its code. */
function extractReason(phrase: Phrase, command: Command | undefined): string | undefined {
  const [cue] = phrase.find(REASON);
  if (cue) return takeRest(phrase, cue.from, cue.to);
  const code = phrase.tokens.findLast((token) => token.role === 'code');
  if (
    !code ||
    !command ||
    is(phrase.tokens[code.index + 1], 'and', 'then', '?', 'if', 'unless', 'please')
  )
    return undefined;
  return takeRest(phrase, code.index + 1, code.index + 1);
}

function extractNewName(phrase: Phrase): string | undefined {
  const renames =
    phrase.has('rename') ||
    phrase.tokens.some(
      (token, at) =>
        is(token, 'name') && !is(phrase.tokens[at - 1], 'under', 'my', 'the', 'in', 'on'),
    ) ||
    phrase.says(THE_NAME);
  const cue =
    renames && phrase.has('rename', 'change', 'update', 'edit')
      ? phrase.find(RENAME).at(-1)
      : undefined;
  if (!cue) return undefined;
  for (const token of phrase.unclaimed('name')) token.role = 'other';
  return takeRest(phrase, cue.from, cue.to)?.replace(/^["“](.*)["”]$/, '$1');
}
const THE_NAME = cues('change|update|edit the|my name');

/**
 * Runs the extractors, surest first. Each sees only the tokens that are left, so the order is part
 * of the meaning: "Dec 24 10 people" has no year because the size is claimed before the date.
 */
export function extractAll(phrase: Phrase): Extracted {
  const codes = extractCodes(phrase);
  const contact = extractContact(phrase);
  const command = extractCommand(phrase);
  const newName = extractNewName(phrase);
  const announced = extractAnnouncedNames(phrase);
  const cancels = command?.intent === 'cancel' || phrase.has('cancel');
  const reason = cancels ? extractReason(phrase, command) : undefined;
  const adjusts =
    isEdit(command?.intent) ||
    codes.length > 0 ||
    (!command &&
      (phrase.has('change', 'more', 'less', 'fewer') ||
        (phrase.has('add', 'adding', 'remove', 'drop') && phrase.has('to', 'from'))));
  const stayMinutes = extractStay(phrase);
  const sizeChange =
    adjusts && command?.intent !== 'extend' ? extractSizeChange(phrase) : undefined;
  const said = extractIntent(phrase, command);
  const aim: Aim =
    sizeChange &&
    !command &&
    (said.intent !== 'cancel' || !cancels) &&
    said.intent !== 'none' &&
    said.intent !== 'move'
      ? { intent: 'change' }
      : said;

  const tables = extractTables(phrase);
  const wishes = extractWishes(phrase);
  const stated = extractSizes(phrase);
  const times = extractTimes(phrase);
  const days = releaseDateNames(
    phrase,
    extractDays(phrase),
    announced.names.length > 0 || codes.length > 0,
  );
  times.push(...extractCompactTimes(phrase));
  if (times.length + days.length === 0 && (aim.intent ?? 'book') === 'book' && codes.length === 0)
    times.push(...extractNow(phrase));
  const counted =
    stated.length > 0 ||
    phrase.unclaimed('#number').some((token) => is(phrase.tokens[token.index - 1], 'for'));
  const sizes = counted ? combineSizes(phrase, stated) : extractImpliedSizes(phrase);
  const names = extractNames(phrase, announced);
  const numbers = assignNumbers(
    phrase,
    { sizes, times: times.sort((a, b) => a.from - b.from), days },
    aim.intent,
  );
  return {
    command,
    aim,
    codes,
    contact,
    names,
    tables,
    wishes,
    numbers,
    stayMinutes,
    sizeChange,
    reason,
    newName,
  };
}
