import { isCreation, isEdit } from '../commands.js';
import type { Extracted } from '../extract/extract-all.js';
import { cues, rule, type Phrase } from '../scan/phrase.js';
import { is, type Token } from '../scan/token.js';
import { wordList } from '../words/word-list.js';

// A write needs evidence, so these lists say which words do no harm. Any other word is unexplained.

/** Grammar and courtesy that changes the meaning of no command. */
const NEUTRAL =
  wordList(`#mark #title #booking #group #people #daypart #meridiem #about a an the it its that thats them they
  theyre their he hes him his she shes her one ones is are has have just now please thanks thank you thx ty cheers ok okay yes yep yeah nah yo omg so n and for at
  on of in with w to table all both too also btw fyi hi hey oh sorry oops whoops actually called phoned rang texted says name under oclock lot x`);

/** What else goes with a new party, with an edit, and with a change of status. */
const WITH_PARTY =
  wordList(`wants want needs need would like id i im we were us me my our can could get be will there this here do new total
  tbl phone number email morning hello regards best make down plus incl including inc eve sharp kind dear from right yeah um uh ta comma much come coming works`);
const WITH_EDIT =
  wordList(`wants want needs need would like id shed theyd can could we i do be will theyll shell make put add as from instead only up down
  back by later earlier sooner forward not no wait meant mean my bad new number phone cell mobile email time same day size go going gonna
  coming come rather than then likes prefer prefers correct should requested correction lets more us em note spelled spelt its got theyve ive has bringing still hes wrong # re`);
const WITH_STEP = wordList(
  'mark marking marked as finally i ive we weve got been up down out off hang wait early need needs wants can be will by a bit little few until',
);

const HEDGES = cues(
  'maybe|might|perhaps|possibly|tentative|tentatively|provisional|provisionally|unless|unsure|unconfirmed|probably',
  '<!time tbc|tbd',
  'should|shall i|we',
  'not sure|confirmed|definite|certain',
  'thinking of|about',
  'may (want|need|cancel|come|book|have)',
  'scratch|scrap that',
);
const COURTESIES = wordList(
  'possible poss can could ok okay available room space free have so works',
);

/** "If it rains" is a condition, but "if possible" and "patio if dry" leave the booking standing. */
const CONDITIONS = [
  rule('<!#area if', ({ phrase, to }) =>
    phrase.tokens.slice(to, to + 4).some((token) => is(token, ...COURTESIES)) ? undefined : {},
  ),
];

export const isHedged = (phrase: Phrase) => phrase.says(HEDGES) || phrase.says(CONDITIONS);

/** Words that put a request in the past, in someone else's mouth, or the other way round. */
const DOUBTING = wordList(
  'not no dont didnt doesnt wont isnt never was had already but asked said told thought',
);

/** The "boxes" of "4 boxes". */
function countsThings({ tokens }: Phrase, { index }: Token): boolean {
  return tokens[index - 1]?.role === 'size' && is(tokens[index - 1], '#number');
}

/** The words of a new party that may make it something else. A note may trail it. */
function strangeToParty(phrase: Phrase, { announced, verbs }: Extracted): Token[] {
  const fields = phrase.tokens.filter(
    ({ role }) => role === 'name' || role === 'size' || role === 'time' || role === 'date',
  );
  const end = fields.at(-1)?.index ?? 0;
  const asksForTable = verbs.length > 0 || announced || phrase.has('table', '#booking');
  return phrase.unclaimed().filter((token) => {
    if (is(token, 'in', 'on') && !asksForTable && phrase.has('bar') && token.index < end)
      return true;
    if (is(token, 'has', 'is', 'are') && !asksForTable && token.index < end) return true;
    if (is(token, ...NEUTRAL, ...WITH_PARTY, '#companion', '#companions')) return false;
    if (is(token, ...DOUBTING)) return true;
    if (asksForTable && is(token, '#filler')) return false;
    return token.index < end
      ? !(asksForTable && announced)
      : countsThings(phrase, token) || !(asksForTable || is(token, '#everyday', '#filler'));
  });
}

/** The words that the command does not account for. With an opening verb, only a few can matter. */
export function findUnexplained(phrase: Phrase, found: Extracted, intent: string): Token[] {
  const opens = found.opening?.kind === 'opens';
  if (isCreation(intent)) {
    // "Book a cab for Ana" books something else. Any later spare word is a note.
    const start =
      phrase.tokens.find(
        ({ role }) => role && role !== 'intent' && role !== 'wish' && role !== 'note',
      )?.index ?? 0;
    const isObject = (token: Token) =>
      is(token, '#unknown') && (token.index < start || countsThings(phrase, token));
    return opens
      ? phrase
          .unclaimed()
          .filter(
            (token) => isObject(token) || (is(token, 'dont') && !phrase.tokens[token.index + 1]),
          )
      : strangeToParty(phrase, found);
  }
  const harmless = [...NEUTRAL, ...(isEdit(intent) ? WITH_EDIT : WITH_STEP)];
  // A wish is a new value for an edit. To any other command it is something else that is spoken of.
  const isSpare = ({ role }: Token) => !role || (role === 'note' && !isEdit(intent));
  const strange = phrase.tokens.filter((token) => isSpare(token) && !is(token, ...harmless));
  const named = phrase.tokens.findLast(({ role }) => role === 'name' || role === 'code');
  if (!opens || !named) return strange;
  // What trails the guest is a remark. "Cancel the cab for Ana" and "cancel Ana's cab" are not about her table.
  return strange.filter(
    (token) =>
      token.index < named.index ||
      (token.index === named.index + 1 && intent !== 'tag' && named.role === 'name') ||
      is(
        token,
        'dont',
        'but',
        'when',
        'once',
        'after',
        'before',
        'soon',
        'later',
        'jk',
        'was',
        'wait',
      ),
  );
}
