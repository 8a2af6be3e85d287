import type { Extracted } from '../extract/extract-all.js';
import { isQuestion, type Aim } from '../extract/intent.js';
import type { Split } from '../extract/labelled.js';
import { styleOf } from '../extract/name-runs.js';
import type { Intent } from '../reading.js';
import { cues, type Phrase } from '../scan/phrase.js';
import { is } from '../scan/token.js';

const REQUESTS_TABLE = cues('can|could|may we|i please? get|have a table !free|open|available');
const WANTS_TABLE = cues('get|have|like|want|need a table !free|open|available');
/** Still unclaimed, it has corrected nothing. */
const TAKES_BACK = cues('scratch|scrap that');

function givesSlots({ numbers }: Extracted): boolean {
  const given = numbers.ways.flatMap(({ sizes, times, days }) => [...sizes, ...times, ...days]);
  return given.length + numbers.open.length > 0;
}

/** A first word that is not the name may be a command that we don't have: "bin Ana 4 7pm". */
function doubtFirstWord(phrase: Phrase): string | undefined {
  const first = phrase.free(0);
  const strange =
    first && is(first, '#unknown') && !is(phrase.tokens[1], '#mark') && !styleOf(phrase).prose;
  return strange ? `“${first.text.slice(0, 40)}” is not a command.` : undefined;
}

/** The intent of a phrase that has no word for one, from the fields that it gives. */
function inferIntent(
  phrase: Phrase,
  found: Extracted,
  hasNotes: boolean,
): Aim & { intent: Intent } {
  const [finds] = found.numbers.ways;
  const counts =
    found.numbers.ways.some(({ sizes, times }) => sizes.length + times.length > 0) ||
    found.numbers.open.length > 0;
  const dated = (finds?.days.length ?? 0) > 0;
  const named = found.names.length > 0;
  if (found.codes.length > 0) {
    const edits = counts || dated || hasNotes || found.tables.length > 0;
    if (!edits || isQuestion(phrase)) return { intent: 'show' };
    const plain = hasNotes || phrase.has('to', 'make', 'now');
    return {
      intent: 'change',
      doubt: plain ? undefined : 'That gives a code, but not what to do with it.',
    };
  }
  // A guest who asks for a table is asking politely, not in doubt.
  const asks = isQuestion(phrase) && !phrase.says(named ? WANTS_TABLE : REQUESTS_TABLE);
  if (asks && named && !counts) return { intent: 'find' };
  if (counts)
    return asks
      ? { intent: 'availability' }
      : { intent: 'book', doubt: found.aim.doubt ?? doubtFirstWord(phrase) };
  if (dated) return { intent: named ? 'book' : phrase.has('table') ? 'availability' : 'list' };
  if (found.contact.phone ?? found.contact.email) return { intent: named ? 'book' : 'find' };
  if (phrase.tokens.length === 0) return { intent: 'book' };
  if (phrase.has('#booking', 'table')) return { intent: 'book' };
  if (phrase.has('help', 'hi', 'hello', 'hey') && !named) return { intent: 'help' };
  const courtesy =
    phrase.tokens.every((token) => is(token, '#filler', '#mark')) && phrase.has('#word') && !named;
  return { intent: courtesy ? 'none' : 'unknown' };
}

/** "Cancel the cake for ANNA-12345" and "cancel ANNA-12345 2 people" leave the booking standing. */
function namesPart({ tokens }: Phrase): boolean {
  const code = tokens.findIndex(({ role }) => role === 'code');
  if (code < 0) return false;
  if (is(tokens[code + 1], '#number') && !is(tokens[code + 2], '#meridiem')) return true;
  const part = tokens[code - 2];
  const isWhole = part?.role === 'intent' || is(part, '#booking', 'table', '#mark');
  return part !== undefined && !isWhole && is(tokens[code - 1], 'for', 'from', 'of', 'off', 'on');
}

export function decideIntent(
  phrase: Phrase,
  found: Extracted,
  { labelled, adds }: Split,
): Aim & { intent: Intent } {
  const { intent, doubt } = found.aim;
  const hasNotes = Object.keys(labelled).length > 0;
  if (phrase.says(TAKES_BACK))
    return { intent: intent ?? 'book', doubt: 'It is not clear what is taken back.' };
  if (!intent && adds && !givesSlots(found)) return { intent: 'change' };
  if (!intent) return inferIntent(phrase, found, hasNotes);
  if (found.codes.length > 1)
    return { intent, doubt: 'That gives more than one code. Send one at a time.' };
  if (intent === 'cancel' && namesPart(phrase))
    return { intent, doubt: 'That may mean only a part. Cancel the whole booking?' };
  if (intent === 'extend' && found.stayMinutes && phrase.has('to'))
    return { intent: 'change', doubt };
  const identified = found.codes.length > 0 || found.names.length > 0;
  const addsWish =
    is(phrase.tokens[0], 'add') && phrase.has('to') && phrase.has('#wish') && !givesSlots(found);
  if (intent === 'book' && identified && addsWish) return { intent: 'change', doubt };
  if (found.codes.length > 0 && intent === 'book') {
    return hasNotes || found.wishes.allergies
      ? { intent: 'change' }
      : { intent, doubt: 'That has the code of a booking that exists.' };
  }
  if (intent === 'show' && !identified && !found.contact.phone && !found.contact.email) {
    const listed = phrase.has('#booking') || found.numbers.ways.some(({ days }) => days.length > 0);
    return {
      intent: phrase.has('floor')
        ? 'floor'
        : phrase.has('mine')
          ? 'mine'
          : listed
            ? 'list'
            : 'show',
    };
  }
  return { intent, doubt };
}
