import { rule, type Phrase } from '../scan/phrase.js';
import { is, type Span, type Token } from '../scan/token.js';
import {
  capitalsTell,
  isAbbreviationDot,
  isCapitalised,
  isParticle,
  nameIn,
} from './name-words.js';

interface Announcement {
  /** "First name Ana, last name Silva" is one name in two halves. */
  half?: 'first' | 'last';
  /** "I'm Ana" announces a name, and "I'm hungry" does not. */
  needsCapital?: boolean;
}

const LINK = 'is|was|of|be|:|-|=|,? is|under|:? i? think|believe?';
const ANNOUNCEMENTS = [
  rule<Announcement>(`first|given name|names ${LINK}`, () => ({ half: 'first' })),
  rule<Announcement>(`last|family|second name|names ${LINK}`, () => ({ half: 'last' })),
  rule<Announcement>(`surname|lastname ${LINK}`, () => ({ half: 'last' })),
  rule<Announcement>('name on|for|of the|my #booking|table is|was', () => ({})),
  rule<Announcement>('name will|would|should be', () => ({})),
  rule<Announcement>(`name|names|named ${LINK}`, () => ({})),
  rule<Announcement>('under|u/n :? i? think|believe?', () => ({})),
  rule<Announcement>('go|goes by', () => ({})),
  rule<Announcement>('call me', () => ({ needsCapital: true })),
  rule<Announcement>('behalf of', () => ({})),
  rule<Announcement>('this|it is', () => ({ needsCapital: true })),
  rule<Announcement>('i am', () => ({ needsCapital: true })),
  rule<Announcement>('im|its|myself', () => ({ needsCapital: true })),
];

const LONGEST_NAME = 6;
const NEVER = [
  '#today',
  '#meridiem',
  'nye',
  'christmas',
  'at',
  'for',
  'on',
  'and',
  'please',
  'thanks',
  'thank',
];

/** Whether a word with a capital starts a date or a size instead: "Friday", "May 4", "Party of". */
function startsSomethingElse(phrase: Phrase, token: Token, position: number): boolean {
  const next = phrase.tokens[token.index + 1];
  if (is(token, ...NEVER)) return true;
  if (is(token, '#weekday')) return position > 0 || !is(next, '#unknown');
  if (is(token, '#month')) {
    return is(next, '#day') && !is(phrase.tokens[token.index + 2], '#people') && position > 0;
  }
  if (is(token, '#group', 'table', 'next', 'this') && is(next, 'of', 'for', '#number', '#weekday'))
    return true;
  return !is(token, '#unknown') && (position > 1 || is(token, '#wish', '#number', '#occasion'));
}

/** The words with capitals from `from` on. After an announcement they may be any words at all. */
function readCapitals(phrase: Phrase, from: number): Span {
  const telling = capitalsTell(phrase);
  let to = from;
  for (let at = from; at - from < LONGEST_NAME; at++) {
    const token = phrase.free(at);
    if (
      at > from &&
      (isAbbreviationDot(phrase, token) || (isParticle(token) && !is(token, '#capital')))
    )
      continue;
    if (!isCapitalised(phrase, token) || startsSomethingElse(phrase, token, at - from)) break;
    if (!telling && !is(token, '#unknown', '#month')) break;
    to = at + 1;
  }
  return { from, to };
}

/** Steps over "Mrs." or "Dr". "Princess Lee" keeps her first name. */
export function skipTitle(phrase: Phrase, at: number): number {
  const title = phrase.free(at);
  if (!is(title, '#title')) return at;
  const next = is(phrase.free(at + 1), '.') ? at + 2 : at + 1;
  const isFirstName = is(title, 'prince', 'princess') && is(title, '#capital');
  if (isFirstName && !is(phrase.free(next + 1), '#unknown')) return at;
  return is(phrase.free(next), 'and', '&') ? skipTitle(phrase, next + 1) : next;
}

export interface AnnouncedNames {
  names: string[];
  /** Where a name was announced that has no capital to mark its end. */
  starts: number[];
  /** The names are only the writer's own, who may be booking for someone else. */
  introduced: boolean;
}

/**
 * Names that the phrase announces: "under Ana Silva", "this is Ana". They are claimed first, so
 * that a guest called September Noon is not read as a date and a time.
 */
export function extractAnnouncedNames(phrase: Phrase): AnnouncedNames {
  const found: (Announcement & { name: string })[] = [];
  const starts: number[] = [];
  for (const cue of phrase.find(ANNOUNCEMENTS)) {
    const from = skipTitle(phrase, cue.to);
    const span = is(phrase.free(from), '#quoted')
      ? { from, to: from + 1 }
      : readCapitals(phrase, from);
    const next = phrase.free(span.to);
    // The number of "under Fab Four" is the name's only if the party has another.
    const numbered = is(next, '#spelled') && is(next, '#capital') && span.to > from;
    const runsOn = numbered || (span.to - from === 1 && is(next, '#unknown', '#literal'));
    const doubtful =
      cue.needsCapital && span.to - from === 1 && !is(phrase.free(from), '#unknown', '#month');
    if (span.to > from && !runsOn && !doubtful) {
      found.push({ ...cue, name: nameIn(phrase, span) });
      phrase.claim('name', { from: cue.from, to: span.to });
    } else if (!cue.needsCapital || runsOn) starts.push(from);
  }
  const introduced = found.every((each) => each.needsCapital);
  return {
    names: joinHalves(found.filter((each) => introduced || !each.needsCapital)),
    starts,
    introduced,
  };
}

function joinHalves(found: (Announcement & { name: string })[]): string[] {
  const [a, b, third] = found;
  if (!a || !b || third || a.half === b.half) return found.map(({ name }) => name);
  const [first, last] =
    a.half === 'last' || b.half === 'first' ? [b.name, a.name] : [a.name, b.name];
  return [first.includes(last) ? first : last.includes(first) ? last : `${first} ${last}`];
}
