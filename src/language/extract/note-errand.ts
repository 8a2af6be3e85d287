import { is, type Token } from '../scan/token.js';
import { tokenise } from '../scan/tokenise.js';
import { isPlainEnglish } from '../words/english.js';
import { ALSO_NAMES } from '../words/ordinary.js';
import { splitLabelled, type Split } from './labelled.js';
import { isParticle } from './name-words.js';

const OPENING =
  /^(?:(?:please|pls) )?(?:(?:(change|edit|update|set|replace)|add|append|put|leave|make|also) (?:(?:a|an|another|the) )?)?notes? (?:(to|for|on) )?(?=[^\s:=])/i;
const DIVIDER = /:(?!\d\d)| [-–—] /;
const GUEST_LAST = /^(\p{Ll}+)(.*) (?:to|for) ((?:\p{Lu}\S* ?){1,4})$/u;
const LEAD_IN = /^(?:[\s,:–—-]+|(?:saying|that) )+/i;

/** Where the code or name that a text starts with ends. It is 0 if the text starts with neither. */
function endOfGuest(text: string): number {
  const tokens = tokenise(text).filter((token) => !is(token, '#title', '.'));
  const [first] = tokens;
  if (!first) return 0;
  if (is(first, '#code', '#quoted')) return first.end;
  const capital = is(first, '#capital');
  const isName = (token: Token, position: number) => {
    if (position > 0 && isParticle(token)) return is(tokens[position + 1], '#unknown');
    if (is(token, '#capital') !== capital) return false;
    if (is(token, '#unknown')) return position === 0 || capital || !isPlainEnglish(token.word);
    const doubles = ALSO_NAMES.has(token.word) || is(token, '#month');
    return doubles && (position === 0 || (position === 1 && capital && !is(token, '#wish')));
  };
  const count = tokens.findIndex((token, position) => !isName(token, position));
  return count < 0 ? text.length : (tokens[count - 1]?.end ?? 0);
}

/** Turns "cake to Joe Kay" round. In "joe cake for Ana", the guest is first already. */
function putGuestFirst(text: string): string {
  const [, first = '', more = '', guest] = GUEST_LAST.exec(text) ?? [];
  return guest && isPlainEnglish(first) ? `${guest}: ${first}${more}` : text;
}

/**
 * "Add note to Joe Kay: cake" and "note Joe Kay cake at 9" change a note and nothing else, so the
 * words after the guest are cut off before a time can be read in them.
 */
export function splitNoteErrand(text: string): Split | undefined {
  const [opening, replaces, link] = OPENING.exec(text) ?? [];
  if (!opening) return undefined;
  const body = text.slice(opening.length);
  const { rest, labelled } = splitLabelled(link ? body : putGuestFirst(body));
  const [divider, guestEnd] = [rest.search(DIVIDER), endOfGuest(rest)];
  const end = divider > 0 && (link || guestEnd > 0) ? divider : guestEnd;
  if (end === 0) return undefined;
  const typed = rest.slice(end).replace(replaces ? /^ to / : /^/, '');
  const notes = [typed.replace(LEAD_IN, ''), labelled.notes].filter(Boolean).join('; ');
  return {
    rest: `change ${rest.slice(0, end)}`,
    labelled: notes ? { ...labelled, notes } : labelled,
    adds: !replaces,
    onlyNotes: true,
  };
}
